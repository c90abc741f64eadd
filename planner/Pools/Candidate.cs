using CppHardware.Planner.Routing;
using CppHardware.Planner.Solving;

namespace CppHardware.Planner.Pools;

/// <summary>One way to route a connection, with its costs in the units of <see cref="SolverCosts"/>.</summary>
internal sealed class Candidate(RoutePair paths, Route shortest, long[] linkCosts, RouteTerms terms)
{
    public RoutePair Paths => paths;

    public int[] Primary { get; } = paths.Primary.Links;

    public int[] Protection { get; } = paths.Protection.Links;

    /// <summary>The links that the group's tree and other primaries keep off, under either rule.</summary>
    public int[] Shadow { get; } = paths.Primary.Shadow;

    /// <summary>The failures that call on the protection path, by their numbers in the failure model.</summary>
    public int[] Cuts { get; } =
        [.. paths.Primary.Links, .. paths.Primary.Risks.Select(risk => terms.Failures.FailureOf(risk))];

    /// <summary>The links that its own paths may not use.</summary>
    public int[] Avoided => terms.Avoided;

    /// <summary>Whether it may be in a coding group with others.</summary>
    public bool IsCoded { get; } = terms.Class == ServiceClass.Coded;

    /// <summary>What the primary costs beyond the shortest path, which counts as spare capacity.</summary>
    public long DetourCost { get; } = Math.Max(0, CostOf(paths.Primary, linkCosts) - CostOf(shortest, linkCosts));

    public long ProtectionCost { get; } = CostOf(paths.Protection, linkCosts);

    /// <summary>A size for arrays over the failures that any of these candidates has among its cuts.</summary>
    public static int CutCountOf(IEnumerable<Candidate> candidates, int linkCount) =>
        candidates.SelectMany(candidate => candidate.Cuts).Append(linkCount - 1).Max() + 1;

    /// <summary>The same primary with another protection path.</summary>
    public Candidate With(Route protection) => new(paths with { Protection = protection }, shortest, linkCosts, terms);

    private static long CostOf(Route route, long[] linkCosts) => route.Links.Sum(link => linkCosts[link]);
}
