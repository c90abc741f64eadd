using System.Text.Json;
using System.Text.Json.Serialization;
using CppHardware.Model;
using CppHardware.Model.Design;
using CppHardware.Planner;
using CppHardware.Planner.Basics;
using CppHardware.Planner.Plans;
using CppHardware.Planner.Trails;
using static System.FormattableString;

namespace CppHardware.Codegen.Report;

/// <summary>
/// What the page's script shows when a group, a link, a risk or a node is chosen. Every figure is already text.
/// </summary>
internal sealed class PageData(HardwareDesign design, PlanMetrics metrics, Findings findings, Wording words)
{
    // The default encoder escapes < and &, so no name can end the script element that holds this.
    private static readonly JsonSerializerOptions Style = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    private readonly Plan plan = design.Plan;

    public string ToJson()
    {
        var outcomes = CutOutcome.AllOf(design, findings.Cuts);
        var riskOutcomes = findings.Risks is { } risks ? CutOutcome.AllOf(design, risks) : [];
        var data = new
        {
            Nodes = design.Nodes.Select(NodeData),
            Links = plan.Links.Select((link, index) => new
            {
                Name = words.Link(index),
                link.A,
                link.B,
                Length = Wording.Km(link.LengthKm),
                Cut = outcomes.GetValueOrDefault(index),
            }),
            Risks = plan.Risks.Select((risk, index) => new
            {
                Name = words.Risk(index),
                risk.Node,
                Links = design.Failures.LinksOf(index),
                Cut = riskOutcomes.GetValueOrDefault(index),
            }),
            Connections = plan.Connections.Select(ConnectionData),
            Groups = GroupTree.AllOf(plan).Select(GroupData),
        };
        return JsonSerializer.Serialize(data, Style);
    }

    private static string MemoryText(NodeMemory memory) => memory.Ports == 0
        ? ""
        : $" It keeps {Wording.Bytes(memory.OnChipBytes)} on chip and {Wording.Bytes(memory.ExternalBytes)} outside, "
            + $"with {Wording.Ports(memory.Ports, memory.ExternalGbps)}.";

    private static string StopText(TrailStop stop)
    {
        string ends = stop.Ends.Count == 0 ? "nothing" : string.Join("⊕", stop.Ends.Select(TrailDecomposition.NameOf));
        return stop switch
        {
            { JoinedTrail: { } trail } => $"{ends} ({TrailDecomposition.TrailName(trail).ToLowerInvariant()})",
            { Kind: StopKind.Spur } => $"{ends} (spur)",
            _ => ends,
        };
    }

    private object NodeData(NodeConfig node)
    {
        string cards = Excerpt.Count(node.Cards.Count, "line card");
        string buffers = Wording.Bytes(design.BufferBytesOf(node.Node));
        string ends = Excerpt.Count(node.Ends.Count(), "protected end");
        return new
        {
            Name = words.Node(node.Node),
            Summary = $"{cards} with {buffers} of buffers, and {ends}.{MemoryText(design.MemoryOf(node.Node))}",
            Cards = node.Cards.Select(card => CardDiagram.Of(design, card, words)),
        };
    }

    private object ConnectionData(Connection connection, int index) => new
    {
        Name = words.Connection(index),
        connection.A,
        connection.B,
        connection.Group,
        connection.Channel,
        connection.Primary,
        connection.Protection,
        Detail = connection.Group is null ? null : DetailOf(connection, index),
        Exposure = connection.Exposed.Count == 0
            ? null
            : $"Exposed to {string.Join("; ", connection.Exposed.Select(words.Risk))}.",
    };

    private string DetailOf(Connection connection, int index)
    {
        var latency = findings.Costs.Own.Latencies[index];
        return $"Primary {Length(connection.Primary)}, protection {Length(connection.Protection)}, "
            + $"restoration {Wording.Time(metrics.ConnectionRestorationMs[index])}. "
            + $"Hitless latency {Wording.Time(latency.AToBMs)}, and {Wording.Time(latency.BToAMs)} back. "
            + $"Down {Wording.Minutes(findings.Costs.Own.Downtimes[index].Minutes)} a year.";
    }

    private object GroupData(GroupTree tree, int index)
    {
        var group = plan.Groups[index];
        string members = Excerpt.Count(tree.Members.Count, "connection");
        string restoration = Wording.Time(tree.Members.Max(member => metrics.ConnectionRestorationMs[member]));
        var separations = group.SeparationPoints.Select(point => $" Separation point at {words.Node(point.Node)}.");
        return new
        {
            tree.Members,
            group.Tree,
            group.Channel,
            Summary = Invariant($"{members} on a tree of {Length(group.Tree)}, channel {group.Channel}. ")
                + $"Restoration {restoration}.{string.Concat(separations)}",
            Trails = TrailDecomposition.Of(tree, plan.Links).Select((trail, number) => new
            {
                Name = TrailDecomposition.TrailName(number),
                trail.Nodes,
                trail.Links,
                Spurs = trail.Stops.SelectMany(stop => stop.SpurLinks),
                Stops = string.Join("; ", trail.Stops.GroupBy(stop => stop.Node).Select(StopsText)),
            }),
        };
    }

    private string StopsText(IGrouping<int, TrailStop> stops) =>
        $"{words.Node(stops.Key)}: {string.Join(", ", stops.Select(StopText))}";

    private string Length(IEnumerable<int> links) => Wording.Km(links.Sum(link => plan.Links[link].LengthKm));
}
