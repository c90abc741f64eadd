using CppHardware.Planner;
using CppHardware.Planner.Paper.Cycles;
using CppHardware.Planner.Routing;

namespace CppHardware.Tests.Support;

/// <summary>
/// Plans under the relaxed rule whose one group covers the ring West-North-East-South. Whichever link were dropped, a
/// member would go round over its own primary, so cycle elimination separates West instead.
/// </summary>
public static class SeparatedPlans
{
    private static readonly Node[] Nodes =
        [new("West"), new("North"), new("East"), new("South"), new("Port"), new("Bay")];

    private static readonly Link[] Links =
        [new(0, 1, 14), new(1, 2, 22), new(2, 3, 11), new(3, 0, 17), new(0, 4, 9), new(0, 5, 12), new(5, 4, 13)];

    /// <summary>The smallest case: each of West's two cards has one link and one end.</summary>
    public static Plan Ring =>
        Eliminated(Nodes[..4], Links[..4], new(0, 2, [3, 2], [0, 1], null), new(1, 0, [0], [1, 2, 3], null));

    /// <summary>One of West's cards has an end, and the other only passes a protection path on to Port.</summary>
    public static Plan RingWithTail =>
        Eliminated(Nodes, Links, new(0, 2, [3, 2], [0, 1], null), new(1, 4, [0, 5, 6], [1, 2, 3, 4], null));

    private static Plan Eliminated(Node[] nodes, Link[] links, params Connection[] members)
    {
        var router = new Router(new Topology(nodes.Length, links));
        var result = CycleElimination.Run(router, members.Index().ToDictionary(), _ => new KeepOff([], []));
        return result.Groups.Single().ToPlan(GroupRule.Relaxed, nodes, links);
    }
}
