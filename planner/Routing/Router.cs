using System.Diagnostics;
using CppHardware.Planner.Networks;

namespace CppHardware.Planner.Routing;

/// <summary>
/// Finds paths by A* over the topology's distances. It keeps scratch space, so each thread needs its own.
/// </summary>
internal sealed class Router(Topology topology)
{
    private const int Nowhere = -1;

    // Nodes to expand, by the cost of the cheapest whole path that could lead through them.
    private readonly PriorityQueue<int, long> open = new();

    // For each node, the cost of the cheapest way to it so far, and that way's last link.
    private readonly long[] reached = new long[topology.NodeCount];
    private readonly int[] via = new int[topology.NodeCount];

    // The links that the current search avoids.
    private readonly bool[] barred = new bool[topology.Links.Length];

    // For Suurballe's second search: the node from which the first path crosses each of its links.
    private readonly int[] crossedFrom = [.. topology.Links.Select(_ => Nowhere)];

    // Likewise, for each node that only one of the two paths may pass: the link by which the first path enters it.
    private readonly int[] enteredBy = [.. topology.Arcs.Select(_ => Nowhere)];

    // For each node, the link before its `via`, if the two were taken as one step.
    private readonly int[] viaBefore = new int[topology.NodeCount];

    public Topology Topology => topology;

    /// <summary>Maps the items on all cores, each with a router of its own. Results keep the items' order.</summary>
    public static TResult[] Map<T, TResult>(
        Topology topology,
        IReadOnlyList<T> items,
        Func<Router, T, TResult> map,
        CancellationToken cancellation = default)
    {
        var results = new TResult[items.Count];
        var options = new ParallelOptions
        {
            CancellationToken = cancellation,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        Parallel.For(
            0,
            items.Count,
            options,
            () => new Router(topology),
            (index, _, router) =>
            {
                results[index] = map(router, items[index]);
                return router;
            },
            _ => { });
        return results;
    }

    /// <summary>The shortest path that uses none of the <paramref name="avoided"/> links, if there is one.</summary>
    public Route? Shortest(int from, int to, ReadOnlySpan<int> avoided = default) =>
        Search(from, to, avoided, []) is { } links ? topology.RouteOf(links) : null;

    /// <summary>The shortest path over those links that are <paramref name="allowed"/>, which must have one.</summary>
    public Route ShortestWithin(int from, int to, Func<int, bool> allowed)
    {
        int[] others = [.. Enumerable.Range(0, topology.Links.Length).Where(link => !allowed(link))];
        return Shortest(from, to, others) ?? throw new InvalidOperationException("The links do not join the nodes.");
    }

    /// <summary>
    /// All paths that use none of the <paramref name="avoided"/> links, shortest first. Take as many as needed.
    /// </summary>
    public IEnumerable<Route> ShortestPaths(int from, int to, IReadOnlyCollection<int> avoided)
    {
        // Yen's method as Lawler partitions it. A branch is searched only once its lower bound is the least.
        var branches = new BranchQueue();
        branches.Add(new Branch([], 0, [], Solved: false), 0);
        while (branches.Take() is { } branch)
        {
            int[] nodes = NodesOf(from, branch.Links);
            if (branch.Solved)
            {
                yield return topology.RouteOf(branch.Links);
                Divide(branch, nodes, to, branches);
            }
            else if (Solve(branch, nodes, to, avoided) is { } solved)
            {
                branches.Add(solved, topology.RouteOf(solved.Links).Cost);
            }
        }
    }

    /// <summary>
    /// The two link-disjoint paths of least total cost (Suurballe), the cheaper as primary, if there are two.
    /// They also share no node between their ends for which <paramref name="isExclusive"/> holds.
    /// </summary>
    public RoutePair? DisjointPair(
        int from, int to, ReadOnlySpan<int> avoided = default, Func<int, bool>? isExclusive = null)
    {
        if (Search(from, to, avoided, []) is not { } first)
        {
            return null;
        }

        var firstSteps = first.Zip(NodesOf(from, first));
        foreach (var (link, node) in firstSteps)
        {
            crossedFrom[link] = node;
            int next = topology.Links[link].Other(node);
            enteredBy[next] = next != to && isExclusive?.Invoke(next) == true ? link : Nowhere;
        }

        int[]? second = Search(from, to, avoided, []);
        foreach (var (link, node) in firstSteps)
        {
            crossedFrom[link] = Nowhere;
            enteredBy[topology.Links[link].Other(node)] = Nowhere;
        }

        if (second is null)
        {
            return null;
        }

        // A link that the second path crosses backwards cancels out; what is left is two paths.
        var cancelled = first.Intersect(second).ToHashSet();
        IEnumerable<(int Link, int From)> steps = firstSteps.Concat(second.Zip(NodesOf(from, second)));
        var exits = steps
            .Where(step => !cancelled.Contains(step.Link))
            .GroupBy(step => step.From, step => step.Link)
            .ToDictionary(links => links.Key, links => new Queue<int>(links));
        var one = Follow(exits, from, to);
        var other = Follow(exits, from, to);
        Debug.Assert(!one.Links.Intersect(other.Links).Any(), "The two paths of a pair share no link.");
        return new RoutePair(one, other).ShorterFirst;
    }

    /// <summary>The nodes along a path, both ends included.</summary>
    public int[] NodesOf(int from, ReadOnlySpan<int> links) => Graph.NodesAlong(topology.Links, from, links);

    /// <summary>A path that leaves each node by the next of its <paramref name="exits"/>, which it uses up.</summary>
    private Route Follow(Dictionary<int, Queue<int>> exits, int from, int to)
    {
        var links = new List<int>();
        int node = from;
        while (node != to)
        {
            int link = exits[node].Dequeue();
            links.Add(link);
            node = topology.Links[link].Other(node);
        }

        return topology.RouteOf([.. links]);
    }

    /// <summary>The branch with its shortest path, if it has any path.</summary>
    private Branch? Solve(Branch branch, int[] nodes, int to, IReadOnlyCollection<int> avoided)
    {
        var passed = nodes.AsSpan(0, branch.Fixed);
        if (Search(nodes[branch.Fixed], to, [.. branch.Refused, .. avoided], passed) is not { } rest)
        {
            return null;
        }

        return branch with { Links = [.. branch.Links.AsSpan(0, branch.Fixed), .. rest], Solved = true };
    }

    /// <summary>
    /// Queues a solved branch's other paths: a new branch for each hop at which they may leave its shortest.
    /// </summary>
    private void Divide(Branch branch, int[] nodes, int to, BranchQueue branches)
    {
        long fixedCost = topology.RouteOf(branch.Links[..branch.Fixed]).Cost;
        for (int hop = branch.Fixed; hop < branch.Links.Length; hop++)
        {
            int link = branch.Links[hop];
            int[] refused = hop == branch.Fixed ? [.. branch.Refused, link] : [link];
            long least = LeastOnwardCost(nodes.AsSpan(0, hop + 1), refused, to);
            if (least < Topology.NoPath)
            {
                branches.Add(new Branch(branch.Links, hop, refused, Solved: false), fixedCost + least);
            }

            fixedCost += topology.LinkCosts[link];
        }
    }

    private long LeastOnwardCost(ReadOnlySpan<int> visited, ReadOnlySpan<int> refused, int to)
    {
        long[] remaining = topology.DistancesTo(to);
        long least = Topology.NoPath;
        foreach (var arc in topology.Arcs[visited[^1]])
        {
            if (!refused.Contains(arc.Link) && !visited.Contains(arc.To))
            {
                least = Math.Min(least, arc.Cost + remaining[arc.To]);
            }
        }

        return least;
    }

    private int[]? Search(int from, int to, ReadOnlySpan<int> avoidedLinks, ReadOnlySpan<int> avoidedNodes)
    {
        long[] remaining = topology.DistancesTo(to);
        if (remaining[from] == Topology.NoPath)
        {
            return null;
        }

        Array.Fill(reached, Topology.NoPath);
        foreach (int node in avoidedNodes)
        {
            // No way is cheaper than this, so none enters the node.
            reached[node] = -Topology.NoPath;
        }

        Bar(avoidedLinks, true);
        open.Clear();
        reached[from] = 0;
        open.Enqueue(from, remaining[from]);
        while (open.TryDequeue(out int node, out long estimate) && node != to)
        {
            // Any other entry is stale: a cheaper way to its node was found after it was queued.
            if (estimate == reached[node] + remaining[node])
            {
                Expand(node, remaining);
            }
        }

        Bar(avoidedLinks, false);
        return reached[to] == Topology.NoPath ? null : TraceBack(from, to);
    }

    private int[] TraceBack(int from, int to)
    {
        var links = new Stack<int>();
        int node = to;
        while (node != from)
        {
            int before = viaBefore[node];
            links.Push(via[node]);
            node = topology.Links[via[node]].Other(node);
            if (before != Nowhere)
            {
                links.Push(before);
                node = topology.Links[before].Other(node);
            }
        }

        return [.. links];
    }

    private void Expand(int node, long[] remaining)
    {
        foreach (var arc in topology.Arcs[node])
        {
            // The second search of a pair may cross the first path's links only backwards, which refunds them.
            bool refunded = crossedFrom[arc.Link] == arc.To;
            long cost = reached[node] + (refunded ? -arc.Cost : arc.Cost);
            if (barred[arc.Link] || crossedFrom[arc.Link] == node)
            {
                continue;
            }

            // Where it meets the first path at a node that they may not share, it must go on backwards along that path.
            int back = refunded ? Nowhere : enteredBy[arc.To];
            if (back == Nowhere)
            {
                Reach(arc.To, cost, Nowhere, arc.Link, remaining);
            }
            else
            {
                Reach(crossedFrom[back], cost - topology.LinkCosts[back], arc.Link, back, remaining);
            }
        }
    }

    private void Reach(int node, long cost, int linkBefore, int link, long[] remaining)
    {
        if (cost < reached[node])
        {
            reached[node] = cost;
            viaBefore[node] = linkBefore;
            via[node] = link;
            open.Enqueue(node, cost + remaining[node]);
        }
    }

    private void Bar(ReadOnlySpan<int> links, bool isBarred)
    {
        foreach (int link in links)
        {
            barred[link] = isBarred;
        }
    }

    /// <summary>
    /// The paths that start with the first <paramref name="Fixed"/> links and go on by none of the refused ones.
    /// </summary>
    /// <param name="Links">A path with that start.</param>
    /// <param name="Fixed">How many of its links all the paths share.</param>
    /// <param name="Refused">The links that may not come next.</param>
    /// <param name="Solved">Whether <paramref name="Links"/> is the shortest of the paths.</param>
    private sealed record Branch(int[] Links, int Fixed, int[] Refused, bool Solved);

    /// <summary>Gives out the cheapest branch, and the oldest among equals.</summary>
    private sealed class BranchQueue
    {
        private readonly PriorityQueue<Branch, (long Cost, int Age)> queue = new();
        private int added;

        public void Add(Branch branch, long cost)
        {
            queue.Enqueue(branch, (cost, added));
            added++;
        }

        public Branch? Take() => queue.TryDequeue(out var branch, out _) ? branch : null;
    }
}
