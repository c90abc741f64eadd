using CppHardware.Planner.Joint;
using CppHardware.Planner.Routing;

namespace CppHardware.Planner.Bounds;

/// <summary>Translates between the joint search's groups and the bound's.</summary>
internal sealed class GroupExchange(JointProblem search, BoundProblem bound)
{
    // Of a group whose pairs have several connections, each copy with others of them.
    private const int MostCopies = 4;

    /// <summary>Whether the search may use any group that pricing finds, which knows only some terms.</summary>
    public bool TakesAnyGroup =>
        search is { HasTimeLimits: false, Options: { Keep: null, Channels: null } }
        && search.Connections.All(
            connection => !connection.IsCoded || connection.Terms is { Avoided: [], Exposed: [] });

    public IEnumerable<Column> ColumnsOf(IEnumerable<GroupDesign> groups)
    {
        (int, int, IReadOnlyList<int>) PathOf(Member member) =>
            (search.Connections[member.Connection].A, search.Connections[member.Connection].B, member.Primary.Links);
        return groups
            .Select(group => Column.Of(bound, group.Members.Select(PathOf), GroupDesign.TreeOf(group.Members)))
            .OfType<Column>();
    }

    /// <summary>The groups with connections for their pairs, at the search's prices.</summary>
    public IReadOnlyList<GroupDesign> DesignsOf(IEnumerable<Column> columns)
    {
        var router = new Router(search.Topology);
        var connections = search.Connections.Index()
            .Where(connection => connection.Item.IsCoded)
            .ToLookup(connection => bound.PairOf(connection.Item.A, connection.Item.B), connection => connection.Index);
        var designs = new List<GroupDesign>();
        foreach (var column in columns)
        {
            int copies = Math.Min(MostCopies, column.Primaries.Max(path => bound.Pairs[path.Pair].Count));
            for (int copy = 0; copy < copies; copy++)
            {
                var members =
                    from same in column.Primaries.GroupBy(path => path.Pair)
                    from path in same.Index()
                    let turn = (copy + path.Index) % bound.Pairs[same.Key].Count
                    select MemberOf(router, connections[same.Key].ElementAt(turn), path.Item.Links, column.Tree);
                designs.Add(new GroupDesign([.. members], cost: 0));
            }
        }

        return new Draft(search, designs).For(search).Groups;
    }

    private Member MemberOf(Router router, int connection, ulong primary, ulong tree)
    {
        var ends = search.Connections[connection];
        Route PathOn(ulong links) => router.ShortestWithin(ends.A, ends.B, link => links.Has(link));
        return new Member(connection, ends.Terms.Guarded(PathOn(primary)), PathOn(tree).Links);
    }
}
