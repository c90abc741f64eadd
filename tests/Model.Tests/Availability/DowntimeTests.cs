using CppHardware.Model;
using CppHardware.Model.Campaigns;
using CppHardware.Planner;
using CppHardware.Planner.Availability;
using CppHardware.Planner.Plans;
using static System.FormattableString;

namespace CppHardware.Tests.Model;

/// <summary>The planner's reasoning about double failures, against frames in the model and sums done by hand.</summary>
public class DowntimeTests
{
    private const double MinutesPerYear = 525_960;

    // Each km is cut for a millionth of the time.
    private static readonly FailureRates Rare = new() { CutRate = 1, RepairHours = 8.766 };

    [Theory]
    [InlineData(1, GroupRule.Strict)]
    [InlineData(1, GroupRule.Relaxed)]
    [InlineData(3, GroupRule.Strict)]
    [InlineData(3, GroupRule.Relaxed)]
    [InlineData(4, GroupRule.Strict)]
    [InlineData(4, GroupRule.Relaxed)]
    public void EveryPairOfLinksAndRisksTakesDownWhatTheModelLoses(int seed, GroupRule rule)
    {
        // The plan was made without these risks, so some connections are exposed to them.
        var plan = QuickPlans.Random(seed, rule);
        int[] linksAtHub = [.. plan.Links.Index().Where(link => link.Item.A == 1 || link.Item.B == 1).Select(Index)];
        Risk[] risks = [new("duct", [0, 2]), new("bridge", [1, 2, 4]), new("hub", linksAtHub) { Node = 1 }];

        AssertAgreesWithTheModel(plan, risks);

        static int Index((int Index, Link Item) link) => link.Index;
    }

    [Fact]
    public void AGroupThatNoTagCanHoldIsRefused()
    {
        const int members = CodingGroup.MaxMembers + 1;
        var parallel = Enumerable.Repeat(new Link(0, 1, 10), members + 1);
        var connections = Enumerable.Range(0, members).Select(link => new Connection(0, 1, [link], [members], 0));
        var plan = new Plan(GroupRule.Strict, [new("A"), new("B")], [.. parallel], [.. connections], [new([members])]);

        var error = Assert.Throws<InputException>(() => Downtime.Of(plan, Rare));
        Assert.Contains("groups[0] has 33 members", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void SeparationPointsAgreeWithTheModel() => AssertAgreesWithTheModel(SeparatedPlans.RingWithTail, []);

    [Theory]
    [InlineData(GroupRule.Strict, 61 + 25)]
    [InlineData(GroupRule.Relaxed, 36 + 25)]
    public void MutingSparesAMemberTheCutsOfOthersBranches(GroupRule rule, double fatalKm)
    {
        // A-B's primary is 20 km, its protection path 36, the whole tree 61, and the other primary 25.
        var downtime = Downtime.Of(QuickPlans.Butterfly with { Rule = rule }, Rare)[0];

        Assert.Equal(0, downtime.SingleFailureMinutes);
        AssertNear(20e-6 * fatalKm * 1e-6 * MinutesPerYear, downtime.DoubleFailureMinutes);
    }

    [Fact]
    public void OnePlusOneNeedsBothPathsCutAndAnUnprotectedConnectionOnlyOne()
    {
        var downtimes = Downtime.Of(QuickPlans.Kite, Rare);

        AssertNear(22e-6 * 32e-6 * MinutesPerYear, downtimes[2].Minutes);
        AssertNear(27e-6 * MinutesPerYear, downtimes[3].SingleFailureMinutes);
    }

    [Theory]
    [InlineData(null, 10)]
    [InlineData(2.0, 2)]
    public void ADuctIsAsLongAsItsShortestLinkUnlessToldOtherwise(double? sharedKm, double km)
    {
        var plan = QuickPlans.Butterfly with { Risks = [new("duct", [0, 2])] };

        var downtime = Downtime.Of(plan, Rare with { SharedRiskKm = sharedKm })[0];

        AssertNear(km * 1e-6 * MinutesPerYear, downtime.SingleFailureMinutes);
    }

    [Fact]
    public void ThereIsNoMoreDowntimeThanTheYearHas()
    {
        var downtimes = Downtime.Of(QuickPlans.Kite, new FailureRates { CutRate = 1000, RepairHours = 8000 });

        Assert.All(downtimes, downtime => Assert.InRange(downtime.Minutes, MinutesPerYear / 2, MinutesPerYear));
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    public void ARateThatIsNoneIsRefused(double rate)
    {
        var error = Assert.Throws<InputException>(() => Downtime.Of(QuickPlans.Kite, Rare with { CutRate = rate }));

        Assert.Contains("CutRate", error.Message);
    }

    private static void AssertNear(double expected, double actual) => Assert.Equal(expected, actual, expected / 1000);

    private static void AssertAgreesWithTheModel(Plan plan, Risk[] risks)
    {
        const double NodeFailuresPerYear = 0.05;
        const double NodeShare = 50e-6;
        double ShareOf(Risk risk) =>
            risk.Node is null ? 1e-6 * risk.Links.Min(link => plan.Links[link].LengthKm) : NodeShare;

        var design = Quick.Design(plan, frames: 2);
        Risk[] failures = [.. plan.Links.Select((_, link) => new Risk("", [link])), .. risks];
        HashSet<int>[] alone = [.. failures.Select(failure => DownInTheModel(design, failure.Links))];
        double[] singles = new double[plan.Connections.Count];
        double[] doubles = new double[plan.Connections.Count];
        foreach (var (index, first) in failures.Index())
        {
            bool EndsElsewhere(int down) =>
                first.Node != plan.Connections[down].A && first.Node != plan.Connections[down].B;
            foreach (int connection in alone[index].Where(EndsElsewhere))
            {
                singles[connection] += ShareOf(first) * MinutesPerYear;
            }

            foreach (var (earlier, second) in failures.Take(index).Index())
            {
                var down = DownInTheModel(design, first.Links.Union(second.Links));
                Assert.Equal(down.Where(IsProtected).Order(), DownByReasoning(plan, first, second).Order());
                foreach (int connection in down.Except(alone[index]).Except(alone[earlier]))
                {
                    doubles[connection] += ShareOf(first) * ShareOf(second) * MinutesPerYear;
                }
            }
        }

        var downtimes = Downtime.Of(plan with { Risks = risks }, Rare with { NodeFailureRate = NodeFailuresPerYear });
        Assert.Contains(doubles, minutes => minutes > 0);
        foreach (var (connection, downtime) in downtimes.Index())
        {
            AssertNear(singles[connection], downtime.SingleFailureMinutes);
            AssertNear(doubles[connection], downtime.DoubleFailureMinutes);
        }

        bool IsProtected(int connection) => plan.Connections[connection].Group is not null;
    }

    private static IEnumerable<int> DownByReasoning(Plan plan, Risk first, Risk second) =>
        from tree in GroupTree.AllOf(plan)
        let outages = new GroupOutages(plan, tree)
        let down = outages.DownUnder(outages.DamageOf(first.Links), outages.DamageOf(second.Links))
        from member in tree.Members.Index()
        where (down & GroupOutages.BitOf(member.Index)) != 0
        select member.Item;

    // The cuts last far longer than any buffer, so an outage cannot be taken for the frames lost as they begin.
    private static HashSet<int> DownInTheModel(HardwareDesign design, IEnumerable<int> links)
    {
        const int TimesTheBuffers = 8;
        long frames = TimesTheBuffers * TrialBuilder.FullCycle(design) / Quick.FrameWords;
        var result = design.Run(string.Join('+', links.Select(link => Invariant($"cut:{link},for={frames}frames"))));
        static long Missing(ConnectionResult connection) => connection.Frames.Lost + connection.Frames.Unprotected;

        // Both directions count, so an outage misses about twice the frames.
        var down = result.Connections.Where(connection => Missing(connection) > frames / 2).ToList();
        Assert.All(down, connection => Assert.True(Missing(connection) > 1.5 * frames, result.Scenarios[0].Name));
        return [.. down.Select(connection => connection.Connection)];
    }
}
