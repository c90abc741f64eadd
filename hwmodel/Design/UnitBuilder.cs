using CppHardware.Planner;
using CppHardware.Planner.Plans;

namespace CppHardware.Model.Design;

/// <summary>Turns a plan's groups and unprotected connections into traffic units, and sorts those by node.</summary>
internal sealed class UnitBuilder(Plan plan, HardwareOptions options, LineFormat format, Stretches stretches)
{
    private readonly Arrivals arrivals = new(plan, format, stretches);

    public IEnumerable<TrafficUnit> GroupUnits(int revision)
    {
        // The first revision coded a group of one like any other.
        bool mayBePlain = revision > HardwareRevision.First;
        foreach (var (group, tree) in GroupTree.AllOf(plan).Index())
        {
            var cards = CardBuilder.Build(plan, options, group, stretches.CardsOf(tree), arrivals, mayBePlain);
            yield return Unit(group, tree.Members, cards, plan.Groups[group].Tree, cards.Max(card => card.LateFrames));
        }
    }

    public IEnumerable<TrafficUnit> UnprotectedUnits() =>
        from index in Enumerable.Range(0, plan.Connections.Count)
        where plan.Connections[index].Group is null
        select Unit(null, [index], [], [], arrivals.TransitFrames(plan.Connections[index].Primary));

    public IReadOnlyList<NodeConfig> NodesOf(IEnumerable<TrafficUnit> units)
    {
        var cards = units.SelectMany(unit => unit.Cards).ToLookup(card => card.Node);
        var throughs = Throughs().ToLookup(item => item.Node, item => item.Through);
        return [.. plan.Nodes.Select((_, node) => new NodeConfig(node, [.. cards[node]], [.. throughs[node]]))];
    }

    private TrafficUnit Unit(
        int? group,
        IReadOnlyList<int> connections,
        IReadOnlyList<CardConfig> cards,
        IReadOnlyList<int> tree,
        int latencyFrames)
    {
        var primaries = connections.SelectMany(connection => plan.Connections[connection].Primary);
        var links = new SortedSet<int>(primaries.Concat(tree));
        var ends = connections.SelectMany(index => new[] { plan.Connections[index].A, plan.Connections[index].B });
        var nodes = stretches.IsOptical
            ? ends.Concat(cards.Select(card => card.Node))
            : links.SelectMany(link => new[] { plan.Links[link].A, plan.Links[link].B });
        return new TrafficUnit(group, connections, cards, links, new SortedSet<int>(nodes), latencyFrames);
    }

    private IEnumerable<(int Node, ThroughConfig Through)> Throughs()
    {
        var ofClients =
            from index in Enumerable.Range(0, plan.Connections.Count)
            let connection = plan.Connections[index]
            where connection.Group is null
            from node in new[] { connection.A, connection.B }
            let link = node == connection.A ? connection.Primary[0] : connection.Primary[^1]
            let lane = LaneConfig.Primary(index, link, connection.Channel!.Value)
            select (Node: node, Through: new ThroughConfig(LaneConfig.Client(index), lane));
        var passing = stretches.IsOptical ? [] : stretches.PassingPrimaries();
        return passing.Concat(ofClients).OrderBy(item => item.Through.Connection);
    }
}
