using CppHardware.Planner.Plans;
using CppHardware.Planner.Routing;

namespace CppHardware.Planner.Metrics;

/// <summary>Routes a plan's protected connections as plain 1+1, under the same risks and limits.</summary>
internal static class OnePlusOne
{
    public static Network ProtectedDemandsOf(Plan plan)
    {
        var members = plan.Connections.Where(connection => connection.Group is not null);
        return new Network(plan.Nodes, plan.Links, [.. members.Select(DemandNames.DemandOf)]) { Risks = plan.Risks };
    }

    /// <summary>The same connections in the same order, each in a group of its own, with no channels.</summary>
    public static Plan Of(Plan plan, CostModel costs)
    {
        var split = new DemandSplit(ProtectedDemandsOf(plan), new Tariff(plan.Links, costs));
        var pairs = CheapestPairs(split);
        var router = new Router(split.Topology);
        var connections = new List<Connection>();
        var groups = new List<CodingGroup>();
        foreach (var connection in plan.Connections.Select(connection => connection with { Channel = null }))
        {
            if (connection.Group is null)
            {
                connections.Add(connection);
                continue;
            }

            // A connection that is exposed to more than it must be may meet a limit that no safer pair does.
            var terms = split.Protectable[groups.Count].Terms;
            var (primary, protection) = terms.AllowsLatency(pairs[terms].LongerKm)
                ? pairs[terms]
                : OwnPaths(router, connection);
            var routed = connection with { Primary = primary.Links, Protection = protection.Links };
            connections.Add(routed with { Group = groups.Count });
            groups.Add(new CodingGroup([.. protection.Links.Order()]));
        }

        return split.Failures.WithExposures(plan with { Connections = connections, Groups = groups });
    }

    // Buffers and regenerators depend on whole paths, so the pair with the cheapest links need not be the cheapest.
    private static Dictionary<RouteTerms, RoutePair> CheapestPairs(DemandSplit split)
    {
        var tariff = split.Topology.Tariff;
        ProtectableDemand[] kinds = [.. split.Protectable.DistinctBy(demand => demand.Terms)];
        var routings = Routings.For(kinds.Length);
        RoutePair Cheapest(Router router, ProtectableDemand demand) => tariff.ChargesBuffers || tariff.ChargesReach
            ? routings.Of(router, demand).MinBy(pair => tariff.Priced(pair).Cost)!
            : demand.Pair;
        return kinds.Select(demand => demand.Terms).Zip(Router.Map(split.Topology, kinds, Cheapest)).ToDictionary();
    }

    /// <summary>Its own paths, without any loop that the protection path makes through a separation point.</summary>
    private static RoutePair OwnPaths(Router router, Connection connection)
    {
        var protection = router.ShortestWithin(connection.A, connection.B, connection.Protection.Contains);
        return router.Topology.PathsOf(connection) with { Protection = protection };
    }
}
