using CppHardware.Planner;
using CppHardware.Planner.Basics;
using CppHardware.Planner.Readers;
using static System.FormattableString;

namespace CppHardware.Cli.Output;

/// <summary>What <c>inspect --list</c> adds. The properties are the --json result.</summary>
internal sealed class NetworkListing(NetworkReading reading, NetworkSummary summary)
{
    public IReadOnlyList<Node> Nodes => reading.Network.Nodes;

    public IEnumerable<ListedLink> Links => reading.Network.Links.Select((link, index) =>
        new ListedLink(link.A, link.B, link.LengthKm, link.Estimated, summary.Bridges.Contains(index)));

    /// <summary>Uniform traffic is not spelled out.</summary>
    public IEnumerable<ListedPair> Pairs => reading.Traffic == TrafficSource.Uniform
        ? []
        : reading.Network.Demands
            .CountBy(demand => (demand.A, demand.B))
            .Select(pair => new ListedPair(pair.Key.A, pair.Key.B, pair.Value));

    public IReadOnlyList<Risk> Risks => reading.Network.Risks;

    /// <summary>The demands that have a name, a class or a limit.</summary>
    public IEnumerable<ListedService> Services => reading.Network.Demands
        .Where(demand => demand.Service is not null)
        .CountBy(demand => demand)
        .Select(order => new ListedService(order.Key.A, order.Key.B, order.Value, order.Key.Service!));

    public IEnumerable<string> Lines() =>
    [
        "",
        .. TextTable.Lines(["Node", "Name", "Latitude", "Longitude", ""], Nodes.Select(NodeRow), textColumns: 2),
        "",
        .. TextTable.Lines(["Link", "From", "To", "km", "", ""], Links.Select(LinkRow), textColumns: 3),
        .. Section(["Shared risk", "What fails"], Risks.Select(RiskRow), textColumns: 2),
        .. Section(["From", "To", "Connections"], Pairs.Select(PairRow), textColumns: 2),
        .. Section(
            ["Service", "From", "To", "Class", "Avoids", "Most ms", "Connections"],
            Services.Select(ServiceRow),
            textColumns: 5),
    ];

    private static string[] Section(string[] header, IEnumerable<string[]> rows, int textColumns) =>
        rows.ToList() is { Count: > 0 } all ? ["", .. TextTable.Lines(header, all, textColumns)] : [];

    private static string ClassName(ServiceClass serviceClass) =>
        PlanFile.ClassWords.First(known => known.Class == serviceClass).Word;

    private static string[] NodeRow(Node node, int index) =>
    [
        Invariant($"{index}"),
        node.Name,
        Invariant($"{node.Latitude:0.0000}"),
        Invariant($"{node.Longitude:0.0000}"),
        node.Estimated ? "estimated" : "",
    ];

    private string[] LinkRow(ListedLink link, int index) =>
    [
        Invariant($"{index}"),
        Nodes[link.A].Name,
        Nodes[link.B].Name,
        Invariant($"{link.Km:0.000}"),
        link.Estimated ? "estimated" : "",
        link.Bridge ? "bridge" : "",
    ];

    private string[] PairRow(ListedPair pair) =>
        [Nodes[pair.A].Name, Nodes[pair.B].Name, Invariant($"{pair.Connections}")];

    private string[] RiskRow(Risk risk) =>
        [risk.Name, risk.Node is { } node ? Places([node], []) : Places([], risk.Links)];

    private string[] ServiceRow(ListedService order) =>
    [
        order.Service.Name ?? "",
        Nodes[order.A].Name,
        Nodes[order.B].Name,
        ClassName(order.Service.Class),
        Places(order.Service.AvoidNodes, order.Service.AvoidLinks),
        Invariant($"{order.Service.MaxLatencyMs}"),
        Invariant($"{order.Connections}"),
    ];

    private string Places(IEnumerable<int> nodes, IEnumerable<int> links)
    {
        var ofLinks = links
            .Select(link => reading.Network.Links[link])
            .Select(link => $"{Nodes[link.A].Name} - {Nodes[link.B].Name}");
        return string.Join("; ", nodes.Select(node => Nodes[node].Name).Concat(ofLinks));
    }

    internal sealed record ListedService(int A, int B, int Connections, Service Service);

    internal sealed record ListedLink(int A, int B, double Km, bool Estimated, bool Bridge);

    internal sealed record ListedPair(int A, int B, int Connections);
}
