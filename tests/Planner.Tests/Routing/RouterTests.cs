using CppHardware.Planner;
using CppHardware.Planner.Networks;
using CppHardware.Planner.Routing;

namespace CppHardware.Tests.Planner.Routing;

public class RouterTests
{
    /// <summary>The shortest path from 0 to 3 takes links 0, 1 and 2, and leaves no second path.</summary>
    internal static readonly Network Trap = new(
        [new("S"), new("U"), new("V"), new("T")],
        [new(0, 1, 10), new(1, 2, 10), new(2, 3, 10), new(0, 2, 50), new(1, 3, 60)],
        [new(0, 3)]);

    private static readonly Network[] Awkward = [.. Enumerable.Range(0, 25).Select(AwkwardNetwork)];

    [Fact]
    public void ShortestPathsAreAllPathsOnceEachInOrderOfLength() => ForEachDemand((network, router, demand) =>
    {
        int[] avoided = [demand.A];
        var expected = BruteForce.Paths(network, demand.A, demand.B)
            .Where(path => !path.Intersect(avoided).Any())
            .ToList();

        var found = router.ShortestPaths(demand.A, demand.B, avoided).ToList();

        Assert.Equal(expected.Select(network.Km).Order(), found.Select(path => path.LengthKm));
        Assert.Equal(
            expected.Select(path => string.Join(' ', path)).Order(),
            found.Select(path => string.Join(' ', path.Links)).Order());
    });

    [Fact]
    public void DisjointPairIsTheCheapestThatExists() => ForEachDemand((network, router, demand) =>
    {
        var all = BruteForce.Pairs(network, demand);

        var found = router.DisjointPair(demand.A, demand.B);

        Assert.Equal(all.Min(pair => (double?)network.Km(pair.Primary.Concat(pair.Protection))), found?.LengthKm);
        if (found is not null)
        {
            Assert.Contains(all, pair =>
                pair.Primary.SequenceEqual(found.Primary.Links)
                && pair.Protection.SequenceEqual(found.Protection.Links));
        }
    });

    [Fact]
    public void PairThatMayShareOnlySomeNodesIsTheCheapestThatExists()
    {
        int dearer = 0;
        var shape = new RandomNetworkOptions { MinNodes = 7, MaxNodes = 8, MinKm = 1, ChordsPerNode = 0.6 };
        foreach (var network in Enumerable.Range(0, 30).Select(seed => RandomNetworks.Create(seed, shape)))
        {
            var router = new Router(new Topology(network.Nodes.Count, network.Links));
            foreach (var (a, b) in network.Demands)
            {
                static bool IsExclusive(int node) => node != 3;
                bool KeepApart(int[] one, int[] other) =>
                    !router.NodesOf(a, one)[1..^1].Intersect(router.NodesOf(a, other)).Any(IsExclusive);
                var allowed = BruteForce.Pairs(network, new(a, b)).Where(two => KeepApart(two.Primary, two.Protection));

                var found = router.DisjointPair(a, b, [], IsExclusive)!;

                Assert.True(KeepApart(found.Primary.Links, found.Protection.Links));
                Assert.Equal(allowed.Min(two => network.Km(two.Primary.Concat(two.Protection))), found.LengthKm);
                dearer += found.LengthKm > router.DisjointPair(a, b)!.LengthKm ? 1 : 0;
            }
        }

        Assert.NotEqual(0, dearer);
    }

    [Fact]
    public void FastestRoutingHasTheShortestProtectionPathThatLeavesAPrimary()
    {
        foreach (var network in Awkward.Append(Trap))
        {
            var split = new DemandSplit(network);
            Assert.All(split.Protectable, demand => Assert.Equal(
                BruteForce.Pairs(network, new Demand(demand.A, demand.B)).Min(pair => network.Km(pair.Protection)),
                RestorationLimit.Fastest(new Router(split.Topology), demand).Protection.LengthKm));
        }
    }

    [Fact]
    public void BridgesAreTheLinksWithNoWayRound()
    {
        foreach (var network in Awkward)
        {
            var topology = new Topology(network.Nodes.Count, network.Links);
            Assert.Equal(
                network.Links.Select(link => BruteForce.Paths(network, link.A, link.B).Count == 1),
                network.Links.Select((_, link) => topology.IsBridge(link)));
        }
    }

    [Fact]
    public void LongestAllowedChainDoesNotOverflowTheStack()
    {
        var chain = Enumerable.Range(1, InputLimits.Nodes - 1)
            .Select(node => new Link(node - 1, node, InputLimits.LinkKm));
        var topology = new Topology(InputLimits.Nodes, [.. chain]);

        Assert.True(topology.IsBridge(2500));
        Assert.Equal(4999 * InputLimits.LinkKm, new Router(topology).Shortest(0, 4999)!.LengthKm);
    }

    private static Network AwkwardNetwork(int seed) => RandomNetworks.Create(seed, new RandomNetworkOptions
    {
        MaxNodes = 6,
        MinKm = 1,
        MaxKm = seed % 2 == 0 ? 3 : 200,
        Awkward = true,
        Island = true,
    });

    private static void ForEachDemand(Action<Network, Router, Demand> check)
    {
        foreach (var network in Awkward)
        {
            var router = new Router(new Topology(network.Nodes.Count, network.Links));
            Assert.All(network.Demands, demand => check(network, router, demand));
        }
    }
}
