using CppHardware.Codegen.Report;
using CppHardware.Planner;
using CppHardware.Planner.Networks;
using static System.FormattableString;

namespace CppHardware.Cli.Output;

/// <summary>A path from a connection's first end to its second.</summary>
internal sealed record ListedPath(IReadOnlyList<string> Nodes, IReadOnlyList<int> Links, double Km, int? Channel);

/// <summary>A connection. Its class is what it got, so a coded one that is alone in its group is "1+1".</summary>
internal sealed record ListedRoute(
    int Connection,
    string? Name,
    string From,
    string To,
    string Class,
    int? Group,
    ListedPath Primary,
    ListedPath? Protection,
    Latency Latency,
    IReadOnlyList<string> ExposedTo,
    string? Reason);

/// <summary>A demand whose nodes no path joins.</summary>
internal sealed record ListedDemand(string? Name, string From, string To);

/// <summary>What <c>routes</c> prints. The properties are the --json result.</summary>
internal sealed class RouteListing
{
    private const string Hop = " > ";

    private static readonly string[] CsvHeader =
    [
        "connection", "name", "from", "to", "class", "group",
        "primary", "primary_links", "primary_km", "primary_channel",
        "protection", "protection_links", "protection_km", "protection_channel",
        "latency_forward_ms", "latency_back_ms", "exposed_to", "reason",
    ];

    private readonly Plan plan;
    private readonly Wording words;
    private readonly ILookup<int?, Connection> groups;

    // Those whose two nodes do not tell them from another link.
    private readonly HashSet<int> parallelLinks;

    public RouteListing(Plan plan, Transit transit)
    {
        this.plan = plan;
        words = new Wording(plan);
        groups = plan.Connections.ToLookup(connection => connection.Group);
        var bundles = plan.Links.Index().GroupBy(link => Graph.EndsOf(link.Item), link => link.Index);
        parallelLinks = [.. bundles.Where(bundle => bundle.Count() > 1).SelectMany(bundle => bundle)];
        Connections = [.. Latency.Of(plan, transit).Select(RouteOf)];
    }

    public IReadOnlyList<ListedRoute> Connections { get; }

    public IEnumerable<ListedDemand> Unreachable => plan.Unreachable
        .Select(demand => new ListedDemand(demand.Service?.Name, words.Node(demand.A), words.Node(demand.B)));

    public IEnumerable<string> Lines()
    {
        var unreachable = Unreachable.Select(demand => $"No path: {Title(demand.Name, demand.From, demand.To)}");
        return Connections.SelectMany(RouteLines).Concat(unreachable).DefaultIfEmpty("The plan has no connections.");
    }

    public IEnumerable<string> CsvLines() =>
        CsvTable.Lines(CsvHeader, Connections.Select(Cells).Concat(Unreachable.Select(Cells)));

    private static string Title(string? name, string from, string to) =>
        name is null ? $"{from} - {to}" : $"{name} ({from} - {to})";

    private static string[] Cells(ListedRoute route) =>
    [
        CsvTable.Number(route.Connection),
        route.Name ?? "",
        route.From,
        route.To,
        route.Class,
        CsvTable.Number(route.Group),
        .. Cells(route.Primary),
        .. Cells(route.Protection),
        CsvTable.Number(route.Latency.AToBMs),
        CsvTable.Number(route.Latency.BToAMs),
        string.Join("; ", route.ExposedTo),
        route.Reason ?? "",
    ];

    private static string[] Cells(ListedPath? path) =>
    [
        string.Join(Hop, path?.Nodes ?? []),
        string.Join(' ', path?.Links ?? []),
        CsvTable.Number(path?.Km),
        CsvTable.Number(path?.Channel),
    ];

    private static string[] Cells(ListedDemand demand)
    {
        string[] known = ["", demand.Name ?? "", demand.From, demand.To, "unreachable"];
        return [.. known, .. Enumerable.Repeat("", CsvHeader.Length - known.Length)];
    }

    private IEnumerable<string> RouteLines(ListedRoute route)
    {
        string kind = route.Group is { } group ? Invariant($"{route.Class}, group {group}") : route.Class;
        string reason = route.Reason is null ? "" : $": {route.Reason}";
        yield return Invariant($"{route.Connection}: {Title(route.Name, route.From, route.To)}; {kind}{reason}");
        yield return $"  primary     {Describe(route.Primary)}";
        if (route.Protection is not null)
        {
            yield return $"  protection  {Describe(route.Protection)}";
        }

        yield return $"  latency     {Wording.Time(route.Latency.AToBMs)} to {route.To}, "
            + $"{Wording.Time(route.Latency.BToAMs)} back";
        if (route.ExposedTo.Count > 0)
        {
            yield return $"  exposed to  {string.Join("; ", route.ExposedTo)}";
        }
    }

    private string Describe(ListedPath path)
    {
        string links = path.Links.Any(parallelLinks.Contains) ? $", links {string.Join(' ', path.Links)}" : "";
        return Invariant($"{string.Join(Hop, path.Nodes)} ({Wording.Km(path.Km)}, channel {path.Channel}{links})");
    }

    private ListedRoute RouteOf(Latency latency, int index)
    {
        var connection = plan.Connections[index];
        var group = connection.Group is { } number ? plan.Groups[number] : null;
        return new ListedRoute(
            index,
            connection.Name,
            words.Node(connection.A),
            words.Node(connection.B),
            ClassOf(connection),
            connection.Group,
            PathOf(connection.A, connection.Primary, connection.Channel),
            group is null ? null : PathOf(connection.A, connection.Protection, group.Channel),
            latency,
            [.. connection.Exposed.Select(words.Risk)],
            connection.Reason);
    }

    private string ClassOf(Connection connection) => connection.Group switch
    {
        null => "unprotected",
        var group when groups[group].Count() == 1 => "1+1",
        _ => "coded",
    };

    private ListedPath PathOf(int start, IReadOnlyList<int> links, int? channel)
    {
        int[] nodes = Graph.NodesAlong(plan.Links, start, [.. links]);
        double km = links.Sum(link => plan.Links[link].LengthKm);
        return new ListedPath([.. nodes.Select(words.Node)], links, km, channel);
    }
}
