using CppHardware.Planner.Plans;
using CppHardware.Planner.Routing;

namespace CppHardware.Planner.Joint;

/// <summary>
/// Moves new connections into groups in service wherever that makes the plan cheaper. Members in service keep their
/// paths, and a tree keeps its channel, so it grows only where that channel is free.
/// </summary>
internal sealed class GroupJoiner
{
    private const int MostPasses = 4;

    private readonly JointProblem problem;
    private readonly Plan plan;
    private readonly Plan inService;
    private readonly WorkingPlan working;
    private readonly Inserter inserter;

    // The groups in service that may be joined, with their channels. A placement is named by its index in the plan.
    private readonly List<(WorkingGroup Group, int? Channel)> hosts = [];
    private readonly List<Placement> movers = [];

    private GroupJoiner(JointProblem problem, Plan plan, Plan inService)
    {
        this.problem = problem;
        this.plan = problem.Split.Failures.WithExposures(plan);
        this.inService = inService;
        working = new WorkingPlan(problem);
        inserter = new Inserter(working, timed: true);
        var members = Enumerable.Range(0, plan.Connections.Count).ToLookup(index => plan.Connections[index].Group);
        var newCandidates = Enumerable.Range(0, plan.Connections.Count)
            .Where(index => index >= inService.Connections.Count && plan.Connections[index].Group is not null)
            .Zip(problem.Connections)
            .ToDictionary();
        for (int group = 0; group < plan.Groups.Count; group++)
        {
            if (group >= inService.Groups.Count)
            {
                movers.AddRange(Load(members[group], newCandidates.GetValueOrDefault));
            }
            else if (MayHost(plan.Groups[group], [.. members[group].Select(index => plan.Connections[index])]))
            {
                AddHost(Load(members[group], _ => null)[0].Group!, plan.Groups[group].Channel);
            }
        }
    }

    /// <param name="problem">The new demands.</param>
    /// <param name="plan">The connections and groups in service, then the new ones, which have no channels yet.</param>
    /// <param name="inService">The first of those two parts.</param>
    /// <param name="stop">Ends the moves early.</param>
    public static Plan Improve(JointProblem problem, Plan plan, Plan inService, CancellationToken stop)
    {
        var joiner = new GroupJoiner(problem, plan, inService);
        bool improved = true;
        for (int pass = 0; pass < MostPasses && improved; pass++)
        {
            improved = joiner.TryAll(stop);
        }

        var joined = joiner.ToPlan();
        int Excess(Plan trial) => problem.Options.Channels is { } channels
            ? Math.Max(0, Wavelengths.ChannelsNeeded(Wavelengths.Assign(trial)) - channels)
            : 0;
        return Excess(joined) <= Excess(plan) ? joined : plan;
    }

    // The search knows only trees that are their members' protection paths, with one card at a node.
    private bool MayHost(CodingGroup group, Connection[] members) =>
        group.SeparationPoints.Count == 0
        && members.Length < problem.Options.MaxGroupSize
        && !group.Tree.Except(members.SelectMany(member => member.Protection)).Any();

    private Placement[] Load(IEnumerable<int> members, Func<int, Candidates?> candidatesOf)
    {
        var group = working.EmptyGroup();
        var placements = new List<Placement>();
        foreach (int index in members)
        {
            var connection = plan.Connections[index];
            var demand = DemandNames.DemandOf(connection);
            var terms = RouteTerms.Of(demand, problem.Topology, problem.Split.Failures);
            var guarded = (terms with { Exposed = [.. connection.Exposed] })
                .Guarded(problem.Topology.RouteOf([.. connection.Primary]));
            var primary = problem.Topology.Tariff.Priced(guarded);
            var placement = new Placement(index, candidatesOf(index) ?? new Candidates(terms, [primary], []));
            placement.SetPaths(primary, [.. connection.Protection]);
            working.Add(placement, group);
            placements.Add(placement);
        }

        return [.. placements];
    }

    private void AddHost(WorkingGroup group, int? channel)
    {
        hosts.Add((group, channel));
        var primaries = inService.Connections.Where(other => other.Channel == channel).Select(other => other.Primary);
        var trees = inService.Groups.Where(other => other.Channel == channel).Select(other => other.Tree);
        foreach (int link in primaries.Concat(trees).SelectMany(links => links))
        {
            group.Bars[link]++;
        }
    }

    /// <summary>Tries to move the new members of each group together, and then each by itself.</summary>
    private bool TryAll(CancellationToken stop)
    {
        var together = movers.GroupBy(mover => mover.Group).Select(group => group.ToArray());
        Placement[][] moves = [.. together, .. movers.Select(mover => new[] { mover })];
        bool improved = false;
        foreach (var move in moves.TakeWhile(_ => !stop.IsCancellationRequested))
        {
            improved |= TryMove(move);
        }

        return improved;
    }

    private bool TryMove(Placement[] moved)
    {
        long cost = working.Cost;
        var before = Array.ConvertAll(moved, mover => (mover.Group!, mover.Primary, mover.Protection.ToArray()));
        Array.ForEach(moved, working.Remove);
        foreach (var mover in moved.OrderByDescending(mover => mover.Candidates.LeastCost))
        {
            inserter.Insert(mover, budget: long.MaxValue, barred: null, respected: []);
        }

        if (working.Cost < cost && !moved.Any(TakesAnotherHostsChannel))
        {
            return true;
        }

        Array.ForEach(moved, working.Remove);
        foreach (var (mover, (group, primary, protection)) in moved.Zip(before))
        {
            mover.SetPaths(primary, protection);
            working.Add(mover, group);
        }

        return false;
    }

    // Two trees on one channel may both have grown onto a link that was free.
    private bool TakesAnotherHostsChannel(Placement mover)
    {
        int[] links = [.. mover.Protection];
        var rivals =
            from own in hosts
            where own.Group == mover.Group
            from other in hosts
            where other.Channel == own.Channel && other.Group != own.Group
            select other.Group;
        return rivals.Any(rival => links.Any(link => rival.TreeUse[link] > 0));
    }

    private Plan ToPlan()
    {
        Connection[] connections = [.. plan.Connections];
        List<CodingGroup> groups = [.. inService.Groups];
        foreach (var design in working.Designs().OrderBy(design => design.Members.Min(member => member.Connection)))
        {
            int[] tree = [.. GroupDesign.TreeOf(design.Members).Order()];
            var added = design.Members.Where(member => member.Connection >= inService.Connections.Count).ToList();
            int first = design.Members.Min(member => member.Connection);
            int group = added.Count == design.Members.Length ? groups.Count : connections[first].Group!.Value;
            if (group == groups.Count)
            {
                groups.Add(new CodingGroup(tree));
            }
            else if (added.Count > 0)
            {
                groups[group] = groups[group] with { Tree = tree };
            }

            foreach (var (index, primary, protection) in added)
            {
                var moved = connections[index] with { Primary = primary.Links, Protection = protection };
                connections[index] = moved with { Group = group };
            }
        }

        return plan with { Connections = connections, Groups = groups };
    }
}
