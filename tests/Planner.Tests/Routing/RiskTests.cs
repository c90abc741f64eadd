using CppHardware.Planner;
using CppHardware.Planner.Failures;
using CppHardware.Planner.Routing;

namespace CppHardware.Tests.Planner.Routing;

public class RiskTests
{
    private static readonly RandomNetworkOptions Tiny = new() { MinNodes = 5, MaxNodes = 6, Demands = 6 };

    public static TheoryData<PlanningMethod, GroupRule> MethodsAndRules => new()
    {
        { PlanningMethod.Joint, GroupRule.Strict },
        { PlanningMethod.Joint, GroupRule.Relaxed },
        { PlanningMethod.Paper, GroupRule.Strict },
        { PlanningMethod.Paper, GroupRule.Relaxed },
    };

    [Theory]
    [InlineData(ProtectionScope.Links)]
    [InlineData(ProtectionScope.Nodes)]
    public void AConnectionHasNoMoreExposuresThanItsBestPairOfPaths(ProtectionScope scope)
    {
        int exposed = 0;
        for (int seed = 0; seed < 30; seed++)
        {
            var network = RandomNetworks.Create(seed, Tiny).WithRisks(seed, count: 4);
            bool nodes = scope == ProtectionScope.Nodes;

            var plan = NetworkPlanner.Plan(network, new PlanningOptions { Protect = scope, Effort = 0.01 }).Plan;

            Assert.Empty(PlanChecker.FindProblems(plan));
            var fewest = network.Demands.Select(demand => BruteForce.Pairs(network, demand)
                .Min(pair => network.Exposures(demand, pair.Primary, pair.Protection, nodes)));
            Assert.Equal(fewest, plan.Connections.Select(connection => connection.Exposed.Count));
            exposed += PlanMetrics.Of(plan).Exposed;
        }

        Assert.InRange(exposed, 10, 170);
    }

    [Fact]
    public void TheSolverAloneFindsTheSafestPairThenTheCheapestOrTheFastest()
    {
        for (int seed = 0; seed < 25; seed++)
        {
            var network = RandomNetworks.Create(seed, Tiny).WithRisks(seed, count: 5);
            var demand = network.Demands[0];
            var topology = new Topology(network.Nodes.Count, network.Links);
            var terms = RouteTerms.Of(demand, topology, new FailureModel(network.Links, network.Risks));
            var program = new PairProgram(terms, CancellationToken.None);
            var safest = SafestPairs(network, demand);

            var cheapest = program.LeastExposed(topology, new Router(topology).DisjointPair(demand.A, demand.B)!);
            var fastest = program.Fastest(topology, cheapest);

            Assert.True(fastest.Proved);
            Assert.Equal(safest.Min(pair => pair.OneKm + pair.OtherKm), cheapest.Pair.LengthKm);
            Assert.Equal(safest.Min(pair => Math.Max(pair.OneKm, pair.OtherKm)), fastest.Pair.LongerKm);
        }
    }

    [Fact]
    public void ALatencyLimitIsRefusedOnlyIfNoneOfTheSafestPairsMeetsIt()
    {
        for (int seed = 0; seed < 40; seed++)
        {
            var network = RandomNetworks.Create(seed, Tiny with { Demands = 1 }).WithRisks(seed, count: seed % 5);
            double leastKm = SafestPairs(network, network.Demands[0]).Min(pair => Math.Max(pair.OneKm, pair.OtherKm));
            double leastMs = Math.Round(leastKm * Link.DelayMsPerKm, 3);
            var costs = new CostModel { Prices = new Prices(Km: 1, Port: seed % 2 * 300) };
            var options = new PlanningOptions { MaxLatencyMs = leastMs, Costs = costs };

            var plan = NetworkPlanner.Plan(network, options).Plan;
            var error = Assert.Throws<InputException>(
                () => NetworkPlanner.Plan(network, options with { MaxLatencyMs = leastMs - 0.001 }));

            Assert.Equal(leastMs, Latency.Of(plan)[0].WorstMs);
            Assert.Contains(FormattableString.Invariant($"could meet {leastMs} ms"), error.Message);
        }
    }

    [Fact]
    public void APairThatLiesBeyondAllThePathsTriedIsStillFound()
    {
        // Each of the 256 short paths shares a duct with every other path. The two long ones share none.
        const int Hops = 8;
        var ladder = Enumerable.Range(0, 2 * Hops).Select(rung => new Link(rung / 2, (rung / 2) + 1, 1));
        Link[] links = [.. ladder, new(0, Hops, 100), new(0, Hops, 200)];
        var network = new Network([.. Enumerable.Repeat(new Node("N"), Hops + 1)], links, [new(0, Hops)])
        {
            Risks = [new("west", [0, 1, 16]), new("east", [14, 15, 17])],
        };

        var connection = NetworkPlanner.Plan(network).Plan.Connections[0];

        Assert.Empty(connection.Exposed);
        Assert.Equal([16, 17], connection.Primary.Concat(connection.Protection));
    }

    [Fact]
    public void AnExposedConnectionIsNamedAndStaysProtectedFromAllElse()
    {
        Link[] links = [new(0, 1, 1), new(1, 2, 1), new(2, 0, 1), new(2, 3, 1), new(3, 4, 1), new(4, 2, 1)];
        var bowTie = new Network([new("A"), new("B"), new("Hub"), new("D"), new("E")], links, [new(0, 3)]);

        var result = NetworkPlanner.Plan(bowTie, new PlanningOptions { Protect = ProtectionScope.Nodes });

        Assert.Equal([2], result.Plan.Connections[0].Exposed);
        Assert.StartsWith("A - D is exposed to the failure of node Hub", Assert.Single(result.Warnings));
        var failures = new FailureModel(result.Plan);
        var spared = Enumerable.Range(0, 5).Select(node => failures.Spares(node, result.Plan.Connections[0]));
        Assert.Equal([false, true, false, false, true], spared);
    }

    [Theory]
    [MemberData(nameof(MethodsAndRules))]
    public void RisksServicesAndLimitsGiveValidPlansWithNoNeedlessExposure(PlanningMethod method, GroupRule rule)
    {
        int coded = 0;
        for (int seed = 0; seed < 14; seed++)
        {
            var shape = new RandomNetworkOptions
            {
                MinNodes = 7,
                MaxNodes = 9,
                ChordsPerNode = 1,
                Demands = 24,
                Awkward = seed % 3 == 0,
            };
            var network = RandomNetworks.Create(seed, shape).WithRisks(seed, count: seed % 4).WithServices(seed);
            var options = new PlanningOptions
            {
                Method = method,
                Rule = rule,
                Effort = 0.002,
                Protect = seed % 2 == 0 ? ProtectionScope.Nodes : ProtectionScope.Links,
            };
            var alone = NetworkPlanner.Plan(network, options with { MaxGroupSize = 1, Method = PlanningMethod.Joint });
            double? limitMs = seed % 3 == 1 ? Latency.Of(alone.Plan).Max(latency => latency.WorstMs) : null;

            var plan = NetworkPlanner.Plan(network, options with { MaxLatencyMs = limitMs }).Plan;

            Assert.Empty(PlanChecker.FindProblems(plan));
            Assert.Empty(PlanChecker.FindProblems(OnePlusOneComparison.Of(plan).OnePlusOnePlan));
            Assert.Equal(network.Demands.Select(Ordered), plan.Connections.Select(Served));
            Assert.Equal(ExposureCounts(alone.Plan), ExposureCounts(plan));
            Assert.All(Latency.Of(plan), latency => Assert.InRange(latency.WorstMs, 0, limitMs ?? double.MaxValue));
            coded += PlanMetrics.Of(plan).Protected - plan.Groups.Count;
        }

        Assert.True(coded > 30, $"only {coded} connections joined a group");
    }

    [Fact]
    public void ADemandThatAvoidsEveryPathIsNamed()
    {
        var demand = new Demand(0, 3) { Service = new Service { Name = "Bank", AvoidNodes = [1, 2] } };

        var error = Assert.Throws<InputException>(
            () => NetworkPlanner.Plan(RouterTests.Trap with { Demands = [demand] }));

        Assert.StartsWith("\"Bank\" (S - T) has no path that keeps off", error.Message);
    }

    [Fact]
    public void ADemandThatAvoidsEverySecondPathIsCarriedUnprotectedWithAWarning()
    {
        var demand = new Demand(0, 3) { Service = new Service { AvoidNodes = [1] } };

        var result = NetworkPlanner.Plan(RouterTests.Trap with { Demands = [demand] });

        Assert.Equal([3, 2], result.Plan.Connections[0].Primary);
        Assert.Contains("every path that it may take crosses link 3", Assert.Single(result.Warnings));
    }

    [Fact]
    public void SharedProtectionCannotShareBetweenPrimariesInOneDuct()
    {
        // A-B and C-D share the spare link E-F, unless their primaries fail together.
        var butterfly = QuickPlans.Butterfly;
        var network = new Network(butterfly.Nodes, butterfly.Links, [new(0, 1), new(2, 3)]);
        var options = new ComparisonOptions { Planning = new PlanningOptions { Effort = 0.01 } };
        IEnumerable<double?> Spare(Network compared) => SchemeComparison.Of(compared, options).Rows
            .Where(row => row.Scheme != "p-cycles")
            .Select(row => row.SpareCapacityPercent);
        double apart = 100.0 * 76 / 45;
        double shared = 100.0 * 61 / 45;

        Assert.Equal([apart, shared, shared, shared, shared], Spare(network));
        Assert.Equal([apart, apart, apart, apart, apart], Spare(network with { Risks = [new("duct", [0, 1])] }));
    }

    private static (string?, ServiceClass?) Ordered(Demand demand) => (demand.Service?.Name, demand.Service?.Class);

    private static (string?, ServiceClass?) Served(Connection connection) =>
        (connection.Name, connection.Service?.Class);

    private static IEnumerable<int> ExposureCounts(Plan plan) =>
        plan.Connections.Select(connection => connection.Exposed.Count);

    private static List<(double OneKm, double OtherKm)> SafestPairs(Network network, Demand demand) =>
    [
        .. BruteForce.Pairs(network, demand)
            .GroupBy(pair => network.Exposures(demand, pair.Primary, pair.Protection, nodes: false))
            .MinBy(pairs => pairs.Key)!
            .Select(pair => (network.Km(pair.Primary), network.Km(pair.Protection))),
    ];
}
