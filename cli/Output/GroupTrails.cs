using CppHardware.Planner;
using CppHardware.Planner.Basics;
using CppHardware.Planner.Networks;
using CppHardware.Planner.Trails;
using static System.FormattableString;

namespace CppHardware.Cli.Output;

/// <summary>One coding group as <c>trails</c> prints it. The properties are the --json result.</summary>
internal sealed class GroupTrails(Plan plan, int index, IReadOnlyList<int> members, IReadOnlyList<Trail> trails)
{
    public int Group => index;

    public IReadOnlyList<int> Members => members;

    /// <summary>In the order of the members; null for one that has none.</summary>
    public IEnumerable<string?> Names => members.Select(member => plan.Connections[member].Name);

    public IReadOnlyList<int> Tree => plan.Groups[index].Tree;

    public IReadOnlyList<SeparationPoint> SeparationPoints => plan.Groups[index].SeparationPoints;

    public IReadOnlyList<Trail> Trails => trails;

    public IEnumerable<string> Lines()
    {
        double treeKm = Tree.Sum(link => plan.Links[link].LengthKm);
        return
        [
            Invariant($"Group {index}: {Excerpt.Count(members.Count, "connection")} on a tree of {treeKm:0.0} km"),
            .. Table(["Ends", "Primary", "Protection path"], members.Select(MemberRow), textColumns: 3),
            "",
            .. Table(["Tree link", "From", "To", "Carries", "km"], Tree.Select(LinkRow), textColumns: 4),
            .. SeparationPoints.Select(SeparationLine),
            .. trails.SelectMany(TrailLines),
        ];
    }

    private static string Indented(string line) => "  " + line;

    private static IEnumerable<string> Table(string[] headings, IEnumerable<string[]> rows, int textColumns) =>
        TextTable.Lines(headings, rows, textColumns).Select(Indented);

    private static string JoinedTrail(TrailStop stop) =>
        TrailDecomposition.TrailName(stop.JoinedTrail!.Value).ToLowerInvariant();

    private string SeparationLine(SeparationPoint point)
    {
        var cards = point.Cards.Select(card => string.Join(", ", card.Links));
        return $"  Separation point at {Name(point.Node)}: links {string.Join(" | ", cards)}";
    }

    private IEnumerable<string> TrailLines(Trail trail, int number) =>
    [
        "",
        $"  {TrailDecomposition.TrailName(number)}: {Walk(trail.Nodes[0], trail.Links)}",
        .. Table(["At", "Stands for", "Joined"], trail.Stops.Select(StopRow), textColumns: 3).Select(Indented),
    ];

    private string[] MemberRow(int member)
    {
        var connection = plan.Connections[member];
        string name = connection.Name is null ? "" : $" ({connection.Name})";
        return
        [
            Invariant($"S{member} - T{member}{name}"),
            Walk(connection.A, connection.Primary),
            Walk(connection.A, connection.Protection),
        ];
    }

    private string[] LinkRow(int link) =>
    [
        Invariant($"{link}"),
        Name(plan.Links[link].A),
        Name(plan.Links[link].B),
        string.Join(", ", members.Where(member => plan.Connections[member].Protection.Contains(link))),
        Invariant($"{plan.Links[link].LengthKm:0.0}"),
    ];

    private string[] StopRow(TrailStop stop) =>
    [
        Name(stop.Node),
        stop.Ends.Count == 0 ? "nothing" : string.Join(" ^ ", stop.Ends.Select(TrailDecomposition.NameOf)),
        stop.Kind switch
        {
            StopKind.End => "on the trail",
            StopKind.Spur => $"by the spur {Walk(stop.Node, stop.SpurLinks)}",
            StopKind.Branch => $"branch point of {JoinedTrail(stop)}",
            _ => $"the rest of the tree, from {JoinedTrail(stop)}",
        },
    ];

    private string Name(int node) => plan.Nodes[node].Name;

    /// <summary>The nodes along some links, such as "A - E - F".</summary>
    private string Walk(int start, IReadOnlyList<int> links) =>
        string.Join(" - ", Graph.NodesAlong(plan.Links, start, [.. links]).Select(Name));
}
