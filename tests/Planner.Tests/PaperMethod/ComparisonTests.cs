using CppHardware.Planner;
using CppHardware.Planner.Baselines;
using CppHardware.Planner.Routing;
using static CppHardware.Tests.PaperMethod.SmallProblems;

namespace CppHardware.Tests.PaperMethod;

public class ComparisonTests
{
    private static readonly ComparisonOptions Quick = new()
    {
        Planning = new PlanningOptions { Effort = 0.002, PrimaryCandidates = 2, ProtectionCandidates = 2 },
    };

    private static readonly string[] Baselines = ["1+1", "SPP1 (control plane)", "SPP2 (in-band)", "p-cycles"];

    [Fact]
    public void EveryFormulaGivesTheFigureWorkedOutOnPaper()
    {
        // The primary is A-B-C, 200 km in two hops. The protection path has 600 km, so d_sd = 3 ms, in three hops.
        var options = new ComparisonOptions
        {
            DetectionMs = 0.1,
            ProcessingMs = 0.02,
            PCycleProcessingMs = 0.3,
            SwitchingMs = [1, 5],
            Planning = new PlanningOptions { PrimaryCandidates = 1 },
        };
        var rows = SchemeComparison.Of(Drawn("A-B:100 B-C:100 C-D:200 D-E:200 E-A:200", "AC"), options).Rows;
        Assert.Equal([.. Baselines, "CPP (paper)", "CPP (joint)"], rows.Select(row => row.Scheme));
        Assert.Equal([300, 300, 300, 400, 300, 300], rows.Select(row => row.SpareCapacityPercent));
        double[][] expected =
        [
            [2.16, 2.16], // 0.1 + (3 - 1) + 3 x 0.02
            [7.22, 11.22], // 0.1 + 2 x 3 + 2 x 0.02 + X + 4 x 0.02
            [13.3, 29.3], // 0.1 + 3 + 2 x 0.02 + 4X + 2 x 3 + 2 x 4 x 0.02
            [6.1, 10.1], // 0.1 + X + 5 x 0.3 + 3.5
            [2.06, 2.06], // A group of one is plain 1+1: (3 - 1) + 3 x 0.02
        ];
        var roundedMs = rows.Take(5).Select(row => row.RestorationMs.Select(ms => Math.Round(ms!.Value, 9)).ToArray());
        Assert.Equal(expected, roundedMs);
        Assert.Equal([null, null, null, null, 2], rows.Take(5).Select(row => row.PlanRestorationMs));
        Assert.Equal([0, 0, 0, null, 0, 0], rows.Select(row => row.ContinuityExtraPercent));
    }

    [Fact]
    public void ALongWaitIsCutShortByTheSecondCodedFormula()
    {
        var paths = new RoutePair(new Route([0], 100, 0), new Route([1, 2], 200, 0));
        var formulas = new RestorationFormulas(new ComparisonOptions());
        Assert.Equal(0.01 + 2 + 0.01 + 0.03, formulas.Coded(paths, waitMs: 9), 1e-9);
    }

    // The expected figures come from an independent calculation on the same lengths.
    [Theory]
    [InlineData("cost239", 131.0)]
    [InlineData("nsfnet", 161.4)]
    public void OnePlusOneNeedsTheKnownCapacity(string name, double sparePercent)
    {
        var options = Quick with { Schemes = [ProtectionScheme.OnePlusOne] };
        var row = SchemeComparison.Of(NetworkReader.Read(name).Network, options).Rows.Single();
        Assert.Equal(sparePercent, row.SpareCapacityPercent!.Value, 0.05);
    }

    [Fact]
    public void OnePCycleProtectsTwoChannelsOfAStraddlingLink()
    {
        var network = Drawn("A-B:10 B-C:10 C-D:10 D-A:10 A-C:15", "AC", "AC", "AB", "CD");
        var (cycles, report) = PCycles.Solve(new DemandSplit(network), Limits);
        Assert.Equal([0, 1, 2, 3], Assert.Single(cycles).Links);
        Assert.Equal((1, true, "p-cycles, from all 3 cycles"), (cycles[0].Copies, report.Optimal, report.Problem));
    }

    // The known numbers of simple cycles in these two topologies.
    [Theory]
    [InlineData("cost239", 3531)]
    [InlineData("nsfnet", 139)]
    public void EveryCycleIsFoundOnce(string name, int count)
    {
        var network = NetworkReader.Read(name).Network;

        Assert.Equal(count, CandidateCycles.All(new Topology(network.Nodes.Count, network.Links))!.Count);
    }

    [Theory]
    [InlineData(6, "all")]
    [InlineData(22, "a sample")]
    public void PCyclesOfferEveryCutLinkEnoughWaysRound(int nodes, string candidates)
    {
        var network = RandomNetworks.Create(nodes, new RandomNetworkOptions
        {
            MinNodes = nodes,
            MaxNodes = nodes,
            ChordsPerNode = 1,
            Awkward = true,
            Demands = 40,
        });
        var split = new DemandSplit(network);
        var (cycles, report) = PCycles.Solve(split, Limits with { Effort = 0.01 });
        int[] Ends(int link) => [network.Links[link].A, network.Links[link].B];
        Assert.Contains(candidates, report.Problem, StringComparison.Ordinal);
        IEnumerable<int> EndsOn(PCycle cycle) => cycle.Links.SelectMany(Ends);
        var degrees = cycles.SelectMany(cycle => EndsOn(cycle).CountBy(node => node));
        Assert.All(degrees, degree => Assert.Equal(2, degree.Value));
        var loads = split.Protectable.SelectMany(demand => demand.Shortest.Links).CountBy(link => link);
        foreach (var (link, working) in loads)
        {
            int waysRound = cycles
                .Where(cycle => !Ends(link).Except(EndsOn(cycle)).Any())
                .Sum(cycle => cycle.Copies * (cycle.Links.Contains(link) ? 1 : 2));
            Assert.True(waysRound >= working);
        }
    }

    [Fact]
    public void ThePaperRowIsThePlanOfThePaperMethodAndALimitBindsOnlyThat()
    {
        var network = RandomNetworks.Create(3, new RandomNetworkOptions { MinNodes = 7, Awkward = true });
        var options = Quick with { Schemes = [ProtectionScheme.Paper, ProtectionScheme.SharedPath] };
        var free = SchemeComparison.Of(network, options);
        double? limitMs = 0.8 * free.Rows[2].PlanRestorationMs;
        var limited = options with { Planning = options.Planning with { MaxRestorationMs = limitMs } };
        foreach (var given in new[] { options, limited })
        {
            var rows = SchemeComparison.Of(network, given).Rows;
            var plan = NetworkPlanner.Plan(network, given.Planning with { Method = PlanningMethod.Paper }).Plan;
            var metrics = PlanMetrics.Of(plan);
            Assert.Equal(metrics.SpareCapacityPercent, rows[2].SpareCapacityPercent);
            Assert.Equal(metrics.RestorationMs, rows[2].PlanRestorationMs);
            Assert.Equal(free.Rows[0].RestorationMs, rows[0].RestorationMs);
        }
    }

    [Fact]
    public void QuickBaselinesLeaveOutTheCodedSchemes()
    {
        var network = new Network(QuickPlans.Butterfly.Nodes, QuickPlans.Butterfly.Links, [new(0, 1), new(2, 3)]);
        var rows = SchemeComparison.Of(network, ComparisonOptions.QuickBaselines).Rows;
        Assert.Equal(Baselines, rows.Select(row => row.Scheme));
        Assert.Equal(100.0 * (36 + 40) / 45, rows[0].SpareCapacityPercent!.Value, 1e-9);
        Assert.Equal(100.0 * 61 / 45, rows[1].SpareCapacityPercent!.Value, 1e-9);
    }

    [Fact]
    public void WithNothingToProtectThereAreNoFigures() => Assert.All(
        SchemeComparison.Of(Drawn("A-B:5 B-C:5")).Rows,
        row => Assert.All([row.SpareCapacityPercent, row.ContinuityExtraPercent, .. row.RestorationMs], Assert.Null));

    [Fact]
    public void RowsThatNeedTooLargeAProgramAreLeftOutWithAWarning()
    {
        var network = RandomNetworks.Create(1, new RandomNetworkOptions { Demands = 5001 });
        var comparison = SchemeComparison.Of(network, ComparisonOptions.QuickBaselines);
        Assert.Equal("1+1", Assert.Single(comparison.Rows).Scheme);
        Assert.Contains("left out", Assert.Single(comparison.Warnings), StringComparison.Ordinal);
        var paperOnly = Quick with { Schemes = [ProtectionScheme.Paper] };
        Assert.Throws<InputException>(() => SchemeComparison.Of(network, paperOnly));
    }

    [Fact]
    public void CancellationAbandonsTheComparison()
    {
        using var cancellation = new CancellationTokenSource(TimeSpan.FromMilliseconds(200));
        var options = new ComparisonOptions { Planning = new PlanningOptions { Effort = 1000 } };
        var network = NetworkReader.Read("cost239").Network;
        Assert.ThrowsAny<OperationCanceledException>(
            () => SchemeComparison.Of(network, options, null, cancellation.Token));
    }

    [Fact]
    public void BadOptionsAndNetworksAreRefused()
    {
        Assert.Throws<InputException>(() => SchemeComparison.Of(Drawn("A-B:5", "AZ")));
        var notANumber = Quick with { DetectionMs = double.NaN };
        Assert.Throws<InputException>(() => SchemeComparison.Of(Drawn("A-B:5"), notANumber));
        Assert.Throws<InputException>(() => SchemeComparison.Of(Drawn("A-B:5"), Quick with { Schemes = [] }));
    }
}
