using CppHardware.Planner.Failures;
using CppHardware.Planner.Plans;

namespace CppHardware.Planner.Availability;

/// <summary>Finds the failures, and the pairs of them, that take each connection down, and weighs them.</summary>
internal sealed class DowntimeCount
{
    private readonly Plan plan;
    private readonly Failure[] failures;

    // For each connection, the chance that none of the single failures, and none of the pairs, found so far is there.
    private readonly double[] withoutSingles;
    private readonly double[] withoutPairs;

    public DowntimeCount(Plan plan, FailureRates rates)
    {
        this.plan = plan;
        var model = new FailureModel(plan);
        var cuts = plan.Links.Select((link, index) => new Failure([index], Node: null, rates.UnavailabilityOf(link)));
        var risks = plan.Risks.Select(
            (risk, index) => new Failure(model.LinksOf(index), risk.Node, rates.UnavailabilityOf(risk, plan.Links)));
        failures = [.. cuts, .. risks];
        withoutSingles = [.. plan.Connections.Select(_ => 1.0)];
        withoutPairs = [.. withoutSingles];
    }

    public Downtime[] OfAll(CancellationToken cancellation)
    {
        foreach (var (index, connection) in plan.Connections.Index().Where(entry => entry.Item.Group is null))
        {
            var fatal = FailuresOn(connection.Primary).Where(failure => !failure.IsEndOf(connection));
            withoutSingles[index] = fatal.Aggregate(1.0, (chance, failure) => chance * (1 - failure.Unavailability));
        }

        foreach (var (group, tree) in GroupTree.AllOf(plan).Index())
        {
            cancellation.ThrowIfCancellationRequested();
            CodingGroup.RequireRoom(group, tree.Members.Count);
            AddGroup(plan.Groups[group], tree);
        }

        return [.. withoutSingles.Zip(withoutPairs, DowntimeOf)];
    }

    private static Downtime DowntimeOf(double withoutSingle, double withoutPair) => new(
        (1 - withoutSingle) * Downtime.MinutesPerYear,
        withoutSingle * (1 - withoutPair) * Downtime.MinutesPerYear);

    private static void Charge(double[] chances, GroupTree tree, uint members, double unavailability)
    {
        for (int member = 0; member < tree.Members.Count; member++)
        {
            if ((members & GroupOutages.BitOf(member)) != 0)
            {
                chances[tree.Members[member]] *= 1 - unavailability;
            }
        }
    }

    private IEnumerable<Failure> FailuresOn(IEnumerable<int> links)
    {
        var used = links.ToHashSet();
        return failures.Where(failure => failure.Links.Any(used.Contains));
    }

    private void AddGroup(CodingGroup group, GroupTree tree)
    {
        var outages = new GroupOutages(plan, tree);
        var primaries = tree.Members.SelectMany(member => plan.Connections[member].Primary);
        List<Blow> earlier = [];
        foreach (var failure in FailuresOn(primaries.Concat(group.Tree)))
        {
            var damage = outages.DamageOf(failure.Links);
            uint downAlone = outages.DownUnder(damage);
            uint endingThere = MembersEndingAt(failure, tree);
            Charge(withoutSingles, tree, downAlone & ~endingThere, failure.Unavailability);

            var blow = new Blow(damage, downAlone | endingThere, failure.Unavailability);
            foreach (var other in earlier)
            {
                uint downTogether = outages.DownUnder(damage, other.Damage) & ~blow.DownAlone & ~other.DownAlone;
                Charge(withoutPairs, tree, downTogether, blow.Unavailability * other.Unavailability);
            }

            earlier.Add(blow);
        }
    }

    private uint MembersEndingAt(Failure failure, GroupTree tree) => tree.Members.Index()
        .Where(member => failure.IsEndOf(plan.Connections[member.Item]))
        .Aggregate(0u, (mask, member) => mask | GroupOutages.BitOf(member.Index));

    /// <summary>A link or a risk, with the share of the time for which it has failed.</summary>
    private sealed record Failure(int[] Links, int? Node, double Unavailability)
    {
        public bool IsEndOf(Connection connection) => Node == connection.A || Node == connection.B;
    }

    /// <summary>A failure as one group feels it, with the members that it takes down by itself.</summary>
    private sealed record Blow(GroupDamage Damage, uint DownAlone, double Unavailability);
}
