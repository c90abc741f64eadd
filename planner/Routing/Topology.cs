using QuikGraph;
using QuikGraph.Algorithms;
using QuikGraph.Algorithms.Search;
using QuikGraph.Algorithms.ShortestPath;

namespace CppHardware.Planner.Routing;

/// <summary>A link in one direction.</summary>
internal readonly record struct Arc(int Link, int To, long Cost);

/// <summary>A network's graph with its distances and bridges. Threads may share it.</summary>
internal sealed class Topology
{
    /// <summary>The distance between nodes that no path joins. A few of these can be added without overflow.</summary>
    public const long NoPath = long.MaxValue / 8;

    // Each link is two edges, tagged with its index.
    private readonly AdjacencyGraph<int, TaggedEdge<int, int>> graph = new(allowParallelEdges: true);

    // For each node, the distances to it, or null until they are asked for.
    private readonly long[]?[] distances;
    private readonly Lazy<bool[]> bridges;
    private readonly Lazy<Topology> byLength;

    public Topology(int nodeCount, IReadOnlyList<Link> links, Tariff? tariff = null)
    {
        Links = [.. links];
        Tariff = tariff ?? new Tariff(links, new CostModel());
        LinkCosts = Tariff.LinkCosts;
        byLength = new Lazy<Topology>(() => Tariff.IsLength ? this : new Topology(nodeCount, links));
        graph.AddVertexRange(Enumerable.Range(0, nodeCount));
        foreach (var (index, link) in links.Index())
        {
            graph.AddEdge(new TaggedEdge<int, int>(link.A, link.B, index));
            graph.AddEdge(new TaggedEdge<int, int>(link.B, link.A, index));
        }

        Arcs = [.. Enumerable.Range(0, nodeCount).Select(ArcsFrom)];
        distances = new long[nodeCount][];
        bridges = new Lazy<bool[]>(FindBridges);
    }

    public int NodeCount => Arcs.Length;

    public Link[] Links { get; }

    public Tariff Tariff { get; }

    /// <summary>The same graph with lengths as costs, in which the cheapest path is the fastest.</summary>
    public Topology ByLength => byLength.Value;

    /// <inheritdoc cref="Tariff.LinkCosts"/>
    public long[] LinkCosts { get; }

    /// <summary>The arcs that leave each node.</summary>
    public Arc[][] Arcs { get; }

    /// <summary>Whether cutting this link alone separates its two nodes.</summary>
    public bool IsBridge(int link) => bridges.Value[link];

    /// <summary>
    /// The cost of the cheapest path from each node to <paramref name="node"/>, or <see cref="NoPath"/>.
    /// </summary>
    public long[] DistancesTo(int node) => Volatile.Read(ref distances[node]) ?? FindDistances(node);

    public RoutePair PathsOf(Connection connection) =>
        new(RouteOf([.. connection.Primary]), RouteOf([.. connection.Protection]));

    public Route RouteOf(int[] links)
    {
        double lengthKm = 0;
        long cost = 0;
        foreach (int link in links)
        {
            lengthKm += Links[link].LengthKm;
            cost += LinkCosts[link];
        }

        return new Route(links, lengthKm, cost);
    }

    private Arc[] ArcsFrom(int node) =>
        [.. graph.OutEdges(node).Select(edge => new Arc(edge.Tag, edge.Target, LinkCosts[edge.Tag]))];

    private long[] FindDistances(int node)
    {
        var search = new DijkstraShortestPathAlgorithm<int, TaggedEdge<int, int>>(graph, edge => LinkCosts[edge.Tag]);
        search.Compute(node);
        long DistanceTo(int other) =>
            search.TryGetDistance(other, out double cost) && cost < NoPath ? (long)cost : NoPath;
        long[] found = [.. Enumerable.Range(0, NodeCount).Select(DistanceTo)];
        Volatile.Write(ref distances[node], found);
        return found;
    }

    // Robbins: direct a depth-first tree's links downwards and all others upwards. Only bridges then lie on no directed
    // cycle.
    private bool[] FindBridges()
    {
        var directed = new AdjacencyGraph<int, TaggedEdge<int, int>>(allowParallelEdges: true);
        directed.AddVertexRange(graph.Vertices);
        var treeLinks = new HashSet<int>();
        var search = new DepthFirstSearchAlgorithm<int, TaggedEdge<int, int>>(graph);
        search.TreeEdge += edge =>
        {
            treeLinks.Add(edge.Tag);
            directed.AddEdge(edge);
        };
        search.BackEdge += edge =>
        {
            if (!treeLinks.Contains(edge.Tag))
            {
                directed.AddEdge(edge);
            }
        };
        search.Compute();
        var parts = new Dictionary<int, int>();
        directed.StronglyConnectedComponents(parts);
        return [.. Links.Select(link => parts[link.A] != parts[link.B])];
    }
}
