using CppHardware.Planner;
using CppHardware.Planner.Basics;
using CppHardware.Planner.Paper.Conversion;
using CppHardware.Planner.Paper.Cycles;
using CppHardware.Planner.Paper.Sharing;
using CppHardware.Planner.Pools;
using CppHardware.Planner.Routing;
using static CppHardware.Tests.PaperMethod.SmallProblems;

namespace CppHardware.Tests.PaperMethod;

public class CycleEliminationTests
{
    private const string Square = "A-B:10 B-C:20 C-D:30 D-A:40";

    [Fact]
    public void UnderTheStrictRuleTheLongestLinkOfACycleIsSaved()
    {
        var network = Drawn(Square + " A-E:1 E-C:1 B-F:1 F-A:1");
        var elimination = Eliminate(network, GroupRule.Strict, "AEC/ABC", "BFA/BCDA");
        Assert.Equal([EliminationStep.LongestLink], elimination.Steps);
        Assert.Equal(["ABC BA"], Paths(network, elimination));
    }

    [Fact]
    public void TheNextLongestLinkGoesWhenTheLongestWouldSendAMemberOverItsPrimary()
    {
        // Without D-A or C-D, the second member would use A-B.
        var network = Drawn(Square + " A-E:1 E-C:1");
        var elimination = Eliminate(network, GroupRule.Relaxed, "AEC/ABC", "BA/BCDA");
        Assert.Equal([EliminationStep.ShorterLink], elimination.Steps);
        Assert.Equal(["ADC BCDA"], Paths(network, elimination));
    }

    [Fact]
    public void ACycleThatCanLoseNoLinkIsOpenedAtASeparationPoint()
    {
        var network = Drawn(Square);
        var elimination = Eliminate(network, GroupRule.Relaxed, "ADC/ABC", "BA/BCDA");
        Assert.Equal([EliminationStep.SeparationPoint], elimination.Steps);
        Assert.Equal(["ABC BCDA"], Paths(network, elimination));
        var group = elimination.Groups[0].ToCodingGroup(network.Links, key => key + 10);
        var point = Assert.Single(group.SeparationPoints);
        Assert.Equal(0, point.Node);
        Assert.Equal(["0:10", "3:11"], point.Cards.Select(card => $"{card.Links.Single()}:{card.Ends.Single()}"));
    }

    [Fact]
    public void WithNoSeparationPointAMemberIsRerouted()
    {
        // Every node of the triangle passes a path on. The third member can keep B-A and reach C by E.
        var network = Drawn("A-B:10 B-C:30 C-A:20 A-E:5 E-C:16");
        var elimination = Eliminate(network, GroupRule.Relaxed, "AC/ABC", "BA/BCA", "BC/BAC");
        Assert.Equal(EliminationStep.Reroute, elimination.Steps[^1]);
        Assert.DoesNotContain(EliminationStep.OnePlusOne, elimination.Steps);
        Assert.Single(elimination.Groups);
    }

    [Fact]
    public void WithNoOtherRouteAMemberFallsBackToOnePlusOne()
    {
        var network = Drawn("A-B:10 B-C:30 C-A:20");
        var elimination = Eliminate(network, GroupRule.Relaxed, "AC/ABC", "BA/BCA", "BC/BAC");
        Assert.Contains(EliminationStep.OnePlusOne, elimination.Steps);
        Assert.Equal(["ABC BCA", "BAC"], Paths(network, elimination));
    }

    [Theory]
    [InlineData(GroupRule.Strict)]
    [InlineData(GroupRule.Relaxed)]
    public void AnyGroupBecomesValidTrees(GroupRule rule)
    {
        var steps = new HashSet<EliminationStep>();
        for (int seed = 0; seed < 150; seed++)
        {
            var network = RandomNetworks.Create(seed, new RandomNetworkOptions
            {
                MinNodes = 6,
                MaxNodes = 12,
                ChordsPerNode = 1,
                Awkward = true,
                Demands = 30,
            });
            var members = RandomGroup(network, rule, seed);
            var elimination = Checked(network, rule, members);
            steps.UnionWith(elimination.Steps);
            if (elimination.Steps.All(step => step <= EliminationStep.ShorterLink))
            {
                var linksBefore = members.SelectMany(member => member.Protection).ToHashSet();
                Assert.Subset(linksBefore, elimination.Groups.SelectMany(group => group.Links).ToHashSet());
            }
        }

        var expected = rule == GroupRule.Strict ? [EliminationStep.LongestLink] : Enum.GetValues<EliminationStep>();
        Assert.Equal(expected, steps.Order());
    }

    [Fact]
    public void TheSeparatedPlansAreValidOnlyWithTheirSeparationPoint()
    {
        foreach (var plan in new[] { SeparatedPlans.Ring, SeparatedPlans.RingWithTail })
        {
            Assert.Empty(PlanChecker.FindProblems(plan));
            var joined = plan with { Groups = [plan.Groups[0] with { SeparationPoints = [] }] };
            Assert.Contains("closes a cycle", PlanChecker.FindProblems(joined)[0].Cause, StringComparison.Ordinal);
        }
    }

    /// <summary>Each connection on a random candidate, if the rule lets it join those before it.</summary>
    private static List<Connection> RandomGroup(Network network, GroupRule rule, int seed)
    {
        var split = new DemandSplit(network);
        var options = new PlanningOptions { PrimaryCandidates = 1, ProtectionCandidates = 6 };
        var sharing = SharingProblem.Of(split, options, CancellationToken.None);
        var random = new SeededRandom((ulong)seed);
        var pool = new CodedPool(sharing.LinkCosts, rule, 32);
        var members = new List<Connection>();
        foreach (var (demand, routes) in split.Protectable.Zip(sharing.Candidates))
        {
            var route = routes[random.Next(routes.Length)];
            if (pool.CostOfAdding(route) != Pool.Barred)
            {
                pool.Change(route, 1);
                members.Add(new Connection(demand.A, demand.B, route.Primary, route.Protection, null));
            }
        }

        return members;
    }

    private static Elimination Eliminate(Network network, GroupRule rule, params string[] members) =>
        Checked(network, rule, [.. members.Select(member => Routed(network, member))]);

    private static Elimination Checked(Network network, GroupRule rule, List<Connection> members)
    {
        var router = new Router(new Topology(network.Nodes.Count, network.Links));
        var elimination = CycleElimination.Run(router, members.Index().ToDictionary(), _ => new KeepOff([], []));
        var plans = elimination.Groups.Select(group => group.ToPlan(rule, network.Nodes, network.Links));
        Assert.All(plans, plan => Assert.Empty(PlanChecker.FindProblems(plan)));
        var primaries = elimination.Groups
            .SelectMany(group => group.Members)
            .OrderBy(member => member.Key)
            .Select(member => member.Value.Primary);
        Assert.Equal(members.Select(member => member.Primary), primaries);
        return elimination;
    }

    /// <summary>Each group's protection paths, as their nodes.</summary>
    private static IEnumerable<string> Paths(Network network, Elimination elimination)
    {
        var router = new Router(new Topology(network.Nodes.Count, network.Links));
        string Letters(Connection member) =>
            string.Concat(router.NodesOf(member.A, [.. member.Protection]).Select(node => network.Nodes[node].Name));
        return elimination.Groups.Select(group => string.Join(' ', group.Members.Values.Select(Letters)));
    }
}
