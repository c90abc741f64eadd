using CppHardware.Planner.Routing;

namespace CppHardware.Planner.Paper.Cycles;

/// <summary>The steps of the paper's section III-D. The strict rule needs only the first (III-A).</summary>
internal enum EliminationStep
{
    LongestLink = 1,
    ShorterLink,
    SeparationPoint,
    Reroute,
    OnePlusOne,
}

/// <summary>The trees that a coding group became, and the steps that this took, which tests check.</summary>
internal sealed record Elimination(IReadOnlyList<TreeGroup> Groups, IReadOnlyList<EliminationStep> Steps);

/// <summary>
/// Turns the protection paths of a coding group into trees. Each step drops a link or separates a node, so it ends.
/// </summary>
internal sealed class CycleElimination
{
    private readonly Link[] links;
    private readonly Func<int, KeepOff> keepOffOf;
    private readonly SortedDictionary<int, Connection> members;
    private readonly SortedDictionary<int, Connection> setAside = []; // Members that are to be routed anew.
    private readonly HashSet<int> separated = []; // Nodes.
    private readonly List<EliminationStep> steps = [];

    private CycleElimination(
        Link[] links, IEnumerable<KeyValuePair<int, Connection>> members, Func<int, KeepOff> keepOffOf)
    {
        this.links = links;
        this.keepOffOf = keepOffOf;
        this.members = new(members.ToDictionary());
    }

    /// <summary>Eliminates the cycles of connections that may be in one group. Primaries do not change.</summary>
    public static Elimination Run(
        Router router, IEnumerable<KeyValuePair<int, Connection>> members, Func<int, KeepOff> keepOffOf)
    {
        var elimination = new CycleElimination(router.Topology.Links, members, keepOffOf);
        int[] closedToTree = [.. elimination.members.Keys.SelectMany(key => keepOffOf(key).Tree)];
        while (elimination.FindCycle() is { } cycle)
        {
            elimination.Open(cycle);
        }

        var groups = TreeGroup.Divide(elimination.members);
        foreach (var (key, connection) in elimination.setAside)
        {
            elimination.steps.Add(Rerouting.Place(router, groups, key, connection, keepOffOf(key), closedToTree));
        }

        return new Elimination(groups, elimination.steps);
    }

    private List<Hop>? FindCycle() => new CardGraph(links, [.. members.Values], separated.Contains).FindCycle();

    private void Open(List<Hop> cycle)
    {
        var removals = Enumerable.Range(0, cycle.Count)
            .OrderByDescending(place => links[cycle[place].Link].LengthKm)
            .Select(place => DetoursWithout(cycle, place))
            .ToList();
        int harmless = removals.FindIndex(detours => !detours.Any(IsForbidden));
        if (harmless >= 0)
        {
            steps.Add(harmless == 0 ? EliminationStep.LongestLink : EliminationStep.ShorterLink);
            Apply(removals[harmless]);
        }
        else if (SeparationPointOn(cycle) is { } node)
        {
            steps.Add(EliminationStep.SeparationPoint);
            separated.Add(node);
        }
        else
        {
            // What is set aside may end as 1+1, so lose the least length of protection path.
            Apply(removals.MinBy(SetAsideKm)!);
        }
    }

    private double SetAsideKm(Dictionary<int, Connection> detours) => detours
        .Where(IsForbidden)
        .Sum(detour => members[detour.Key].Protection.Sum(link => links[link].LengthKm));

    /// <summary>Whether a member's protection path crosses its own primary, or a link that it avoids.</summary>
    private bool IsForbidden(KeyValuePair<int, Connection> member) =>
        member.Value.Protection.Intersect(member.Value.Primary.Concat(keepOffOf(member.Key).Own)).Any();

    private void Apply(Dictionary<int, Connection> detours)
    {
        foreach (var (key, detoured) in detours)
        {
            if (IsForbidden(new(key, detoured)))
            {
                setAside[key] = members[key];
                members.Remove(key);
            }
            else
            {
                members[key] = detoured;
            }
        }
    }

    // Data that two links do not share directly may still tie them together through a third link at the node.
    private int? SeparationPointOn(List<Hop> cycle)
    {
        var finest = CardGraph.Finest(links, [.. members.Values]);
        return cycle.Zip([.. cycle.Skip(1), cycle[0]])
            .Where(turn => finest.CardOf(turn.Second with { Link = turn.First.Link }) != finest.CardOf(turn.Second))
            .Select(turn => (int?)turn.Second.From)
            .FirstOrDefault();
    }

    /// <summary>The members that use one link of a cycle, sent round the rest of it.</summary>
    private Dictionary<int, Connection> DetoursWithout(List<Hop> cycle, int place)
    {
        var removed = cycle[place];
        int[] onwards = [.. cycle[(place + 1)..].Concat(cycle[..place]).Select(hop => hop.Link)];
        IEnumerable<int> Replaced(Hop hop)
        {
            if (hop.Link != removed.Link)
            {
                return [hop.Link];
            }

            return hop.From == removed.From ? onwards.Reverse() : onwards;
        }

        Connection Detoured(Connection member)
        {
            var walk = CardGraph.Walk(links, member.A, member.Protection).SelectMany(Replaced);
            return member with { Protection = WithoutLoops(member.A, walk) };
        }

        return members
            .Where(member => member.Value.Protection.Contains(removed.Link))
            .ToDictionary(member => member.Key, member => Detoured(member.Value));
    }

    private int[] WithoutLoops(int start, IEnumerable<int> walk)
    {
        var path = new List<Hop>();
        foreach (var hop in CardGraph.Walk(links, start, walk))
        {
            path.Add(hop);
            int revisited = path.FindIndex(earlier => earlier.From == links[hop.Link].Other(hop.From));
            if (revisited >= 0)
            {
                path.RemoveRange(revisited, path.Count - revisited);
            }
        }

        return [.. path.Select(hop => hop.Link)];
    }
}
