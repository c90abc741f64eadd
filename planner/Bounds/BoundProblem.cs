using CppHardware.Planner.Failures;
using CppHardware.Planner.Networks;
using CppHardware.Planner.Plans;
using CppHardware.Planner.Routing;

namespace CppHardware.Planner.Bounds;

/// <summary>The coded connections between two nodes.</summary>
/// <param name="A">The lower node.</param>
/// <param name="B">The higher node.</param>
/// <param name="Count">How many connections there are.</param>
/// <param name="Exposed">The risks to which the plan leaves any of them exposed.</param>
internal sealed record NodePair(int A, int B, int Count, int[] Exposed);

/// <summary>
/// A plan's protected connections, without their routes. Lengths are the links' own km: the search's costs are rounded,
/// and may be rounded up.
/// </summary>
internal sealed class BoundProblem
{
    // The router rounds each link's cost by less than this many km, or this share of all links' km.
    private const double RouterRoundingKm = 2e-6;
    private const double RouterRoundingShare = 2e-13;

    private readonly Dictionary<(int, int), int> pairIndices;
    private readonly double[]?[] distancesKm;

    public BoundProblem(Plan plan, int maxGroupSize)
    {
        Topology = new Topology(plan.Nodes.Count, plan.Links);
        Failures = new FailureModel(plan);
        LinkKm = [.. plan.Links.Select(link => link.LengthKm)];
        UnitKm = LinkKm.Sum() > 0 ? LinkKm.Average() : 1;
        distancesKm = new double[plan.Nodes.Count][];

        // A kept group may be larger than new ones may be.
        var members = plan.Connections.Where(connection => connection.Group is not null).ToList();
        int largest = members.CountBy(member => member.Group ?? 0).Select(group => group.Value).DefaultIfEmpty().Max();
        MaxGroupSize = Math.Max(maxGroupSize, largest);
        bool IsPlain(Connection member) => MaxGroupSize == 1 || member.Service?.Class == ServiceClass.Dedicated;
        Pairs = [.. members
            .Where(member => !IsPlain(member))
            .GroupBy(member => Graph.Between(member.A, member.B))
            .Select(same => new NodePair(
                same.Key.Low, same.Key.High, same.Count(), [.. same.SelectMany(one => one.Exposed).Distinct()]))];
        pairIndices = Pairs.Index().ToDictionary(pair => (pair.Item.A, pair.Item.B), pair => pair.Index);
        var router = new Router(Topology);
        PlainKm = members.Where(IsPlain).Sum(member => LeastPairKm(router, member));
    }

    public Topology Topology { get; }

    public FailureModel Failures { get; }

    public int MaxGroupSize { get; }

    public double[] LinkKm { get; }

    /// <summary>The mean link. Solvers count in these, so that their tolerances suit any network.</summary>
    public double UnitKm { get; }

    /// <summary>The connections that may share a group.</summary>
    public NodePair[] Pairs { get; }

    /// <summary>The least km of the other connections, which are plain 1+1.</summary>
    public double PlainKm { get; }

    /// <summary>The index in <see cref="Pairs"/> of two nodes in either order, if they are there.</summary>
    public int? PairOf(int a, int b) => pairIndices.TryGetValue(Graph.Between(a, b), out int pair) ? pair : null;

    /// <summary>The km of the shortest path between a node and each other.</summary>
    public double[] DistancesKm(int node)
    {
        distancesKm[node] ??= new PathTree(Topology).Grow(node, LinkKm).Distances;
        return distancesKm[node]!;
    }

    /// <summary>Whether a pair's connections must be protected from a risk.</summary>
    public bool Guards(NodePair pair, int risk) =>
        !Failures.IsEnd(risk, pair.A, pair.B) && !pair.Exposed.Contains(risk);

    public double ShortestKm(int pair) => DistancesKm(Pairs[pair].A)[Pairs[pair].B];

    /// <summary>The sum over all coded connections, given a price for one connection of each pair.</summary>
    public double Total(double[] prices) => Pairs.Zip(prices, (pair, price) => pair.Count * price).Sum();

    private double LeastPairKm(Router router, Connection member)
    {
        var terms = RouteTerms.Of(DemandNames.DemandOf(member), Topology, Failures);
        double km = router.DisjointPair(member.A, member.B, terms.Avoided)?.LengthKm ?? 0;
        double roundingKm = Math.Max(RouterRoundingKm, RouterRoundingShare * UnitKm * LinkKm.Length);
        return Math.Max(0, km - (2 * roundingKm * LinkKm.Length));
    }
}
