using CppHardware.Planner.Basics;
using CppHardware.Planner.Networks;
using CppHardware.Planner.Plans;

namespace CppHardware.Planner.Growth;

/// <summary>
/// Divides a network's demands into those that a plan in service carries and those to be planned, and afterwards gives
/// the whole its old indices.
/// </summary>
internal sealed class KeptPlan
{
    private readonly Plan kept;
    private readonly Renumbering fromKept;
    private readonly Matching demands;

    // The kept plan's indices of the connections and groups that stay, rising.
    private readonly int[] connections;
    private readonly int[] groups;
    private readonly List<string> warnings = [];

    /// <exception cref="InputException">The network lacks a link that a connection in service uses.</exception>
    public KeptPlan(Plan plan, Network network, bool removeUndemanded)
    {
        kept = Wavelengths.Assign(plan);
        (var aligned, fromKept) = AlignedNetwork.Of(network, kept);
        Connection[] all = [.. kept.Connections.Select(fromKept.Of)];
        demands = Match([.. all.Select(DemandNames.DemandOf)], aligned.Demands);
        connections = [.. Enumerable.Range(0, all.Length).Where(old => !removeUndemanded || IsDemanded(old))];
        groups = [.. connections.Select(old => all[old].Group).OfType<int>().Distinct().Order()];
        var staying = fromKept with
        {
            Connection = old => Math.Max(Renumbering.Gone, Array.BinarySearch(connections, old)),
            Group = old => Array.BinarySearch(groups, old),
        };
        Connection Staying(int old)
        {
            var connection = staying.Of(kept.Connections[old]);
            return IsDemanded(old)
                ? connection with { Service = aligned.Demands[demands.NewOfOld[old]].Service }
                : connection;
        }

        CodingGroup[] trees = [.. groups.Select(Pruned)];
        EnsureLinksExist(trees);
        var inService = new Plan(
            kept.Rule, aligned.Nodes, aligned.Links, [.. connections.Select(Staying)], [.. trees.Select(staying.Of)]);
        InService = KeptServices.WithinReach(inService with { Risks = aligned.Risks }, warnings);
        var unserved = aligned.Demands.Where((_, index) => demands.OldOfNew[index] == Renumbering.Gone);
        NewDemands = aligned with { Demands = [.. unserved] };
        WarnOfLostRisks(aligned);
    }

    /// <summary>The connections and groups that stay, in their order but numbered without gaps.</summary>
    public Plan InService { get; }

    /// <summary>The network, with only the demands that are not yet served.</summary>
    public Network NewDemands { get; }

    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>Gives the old indices to a plan that has <see cref="InService"/> first, then what is new.</summary>
    public (Plan Plan, GrowthReport Report) Finish(Plan grown)
    {
        static int[] IndicesOf(int[] old, int count) =>
            Matching.StableIndices([.. old, .. Enumerable.Repeat(Renumbering.Gone, count - old.Length)]);
        int[] connectionIndices = IndicesOf(connections, grown.Connections.Count);
        int[] groupIndices = IndicesOf(groups, grown.Groups.Count);
        var final = new Renumbering { Connection = at => connectionIndices[at], Group = at => groupIndices[at] };
        var plan = grown with
        {
            Connections = Matching.Arranged(grown.Connections.Select(final.Of), connectionIndices),
            Groups = Matching.Arranged(grown.Groups.Select(final.Of), groupIndices),
        };

        static IEnumerable<Renumbered> Moves(int[] old, int[] indices) =>
            old.Zip(indices, (from, to) => new Renumbered(from, to));
        var connectionMoves = Moves(connections, connectionIndices);
        var groupMoves = Moves(groups, groupIndices);
        var report = new GrowthReport
        {
            Kept = connections.Length,
            Added = [.. connectionIndices.Skip(connections.Length)],
            Undemanded = [.. connectionMoves.Where(move => !IsDemanded(move.From)).Select(move => move.To)],
            Removed = [.. Enumerable.Range(0, kept.Connections.Count).Except(connections)],
            RenumberedConnections = [.. connectionMoves.Where(move => move.From != move.To)],
            RenumberedGroups = [.. groupMoves.Where(move => move.From != move.To)],
            ChangedGroups = CardChanges.Between(kept, plan, groupMoves, fromKept.Node),
        };
        return (plan, report);
    }

    // Demands between the same nodes are told apart by name and then by class. One without a name may take one.
    private static Matching Match(Demand[] served, IReadOnlyList<Demand> wanted)
    {
        static (int, int) Ends(Demand demand) => Graph.Between(demand.A, demand.B);
        static (int, int)? EndsIfNameless(Demand demand) => demand.Service?.Name is null ? Ends(demand) : null;
        static ((int, int), string?) Named(Demand demand) => (Ends(demand), demand.Service?.Name);
        static (((int, int), string?), ServiceClass) Classed(Demand demand) =>
            (Named(demand), demand.Service?.Class ?? ServiceClass.Coded);
        return new Matching(served.Length, wanted.Count)
            .By<(((int, int), string?), ServiceClass)>(old => Classed(served[old]), now => Classed(wanted[now]))
            .By<((int, int), string?)>(old => Named(served[old]), now => Named(wanted[now]))
            .By(old => EndsIfNameless(served[old]), now => Ends(wanted[now]))
            .By(old => Ends(served[old]), now => EndsIfNameless(wanted[now]));
    }

    private bool IsDemanded(int old) => demands.NewOfOld[old] != Renumbering.Gone;

    /// <summary>A group without the branches that only its removed members needed.</summary>
    private CodingGroup Pruned(int group)
    {
        var coding = kept.Groups[group];
        var members = connections.Select(old => kept.Connections[old]).Where(member => member.Group == group).ToList();
        bool lostMembers = members.Count < kept.Connections.Count(member => member.Group == group);
        if (!lostMembers || coding.SeparationPoints.Count > 0)
        {
            return coding;
        }

        var needed = members.SelectMany(member => member.Protection).ToHashSet();
        var tree = coding.Tree.ToList();
        bool IsLeaf(int node) => tree.Count(link => kept.Links[link].A == node || kept.Links[link].B == node) == 1;
        bool IsLoose(int link) => !needed.Contains(link) && (IsLeaf(kept.Links[link].A) || IsLeaf(kept.Links[link].B));
        while (tree.FindIndex(IsLoose) is >= 0 and var loose)
        {
            tree.RemoveAt(loose);
        }

        return coding with { Tree = tree };
    }

    private void EnsureLinksExist(CodingGroup[] trees)
    {
        var used = connections.SelectMany(old => kept.Connections[old].Primary)
            .Union(trees.SelectMany(group => group.Tree));
        var missing = used
            .Where(link => fromKept.Link(link) == Renumbering.Gone)
            .Select(link => DemandNames.Of(kept.Nodes, new Demand(kept.Links[link].A, kept.Links[link].B)))
            .ToList();
        if (missing.Count > 0)
        {
            throw new InputException(
                $"the kept plan uses {Excerpt.Count(missing.Count, "link")} that the network lacks: "
                + $"{Excerpt.List(missing)}. Nodes are matched by name. Restore what is missing, or plan afresh.");
        }
    }

    private void WarnOfLostRisks(Network network)
    {
        var lost = kept.Risks
            .Where(risk => risk.Node is null || !kept.ProtectsAllNodes)
            .Select(risk => risk.Name)
            .Except(network.Risks.Select(risk => risk.Name))
            .Select(Excerpt.Quoted)
            .ToList();
        if (lost.Count > 0)
        {
            warnings.Add(
                $"the network lacks the kept plan's risks {Excerpt.List(lost)}. The new plan ignores them.");
        }
    }
}
