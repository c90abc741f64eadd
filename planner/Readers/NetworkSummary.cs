using CppHardware.Planner.Networks;

namespace CppHardware.Planner.Readers;

/// <summary>
/// The figures that tell a planner whether a network was read right, and what stands in the way of protecting it.
/// </summary>
/// <param name="Km">Total length of the links.</param>
/// <param name="EstimatedLinks">Links whose length is an estimate.</param>
/// <param name="ParallelLinks">Links beyond the first between the same two nodes.</param>
/// <param name="Components">Parts that no link joins.</param>
/// <param name="Bridges">The links whose cut splits the network.</param>
/// <param name="Unprotectable">Connections whose ends a bridge separates.</param>
/// <param name="Unreachable">Connections whose ends no path joins.</param>
internal sealed record NetworkSummary(
    double Km,
    int EstimatedLinks,
    int ParallelLinks,
    int Components,
    IReadOnlyList<int> Bridges,
    int Unprotectable,
    int Unreachable)
{
    public static NetworkSummary Of(Network network)
    {
        var (nodes, links, demands) = network;
        var whole = new Connectivity(nodes.Count, links);
        var withoutBridges = new Connectivity(nodes.Count, [.. links.Where((_, link) => !whole.IsBridge(link))]);
        int linkedPairs = links.DistinctBy(Graph.EndsOf).Count();
        var reachable = demands.Where(demand => whole.Joins(demand.A, demand.B)).ToList();
        return new NetworkSummary(
            Km: Math.Round(links.Sum(link => link.LengthKm), 6),
            EstimatedLinks: links.Count(link => link.Estimated),
            ParallelLinks: links.Count - linkedPairs,
            Components: whole.Components,
            Bridges: [.. Enumerable.Range(0, links.Count).Where(whole.IsBridge)],
            Unprotectable: reachable.Count(demand => !withoutBridges.Joins(demand.A, demand.B)),
            Unreachable: demands.Count - reachable.Count);
    }
}
