using System.Security.Cryptography;
using System.Text;
using CppHardware.Codegen.Templating;
using CppHardware.Model;
using CppHardware.Planner;
using CppHardware.Planner.Basics;
using static System.FormattableString;

namespace CppHardware.Codegen.Report;

/// <summary>Channel numbers. A long list is folded behind its start.</summary>
internal sealed record ChannelsView(string All)
{
    private const int MostLetters = 28;

    public string? Start => All.Length > MostLetters ? All[..All.LastIndexOf(',', MostLetters)] + ", …" : null;
}

internal sealed record LinkRowView(
    int Index,
    string Name,
    string Length,
    int Working,
    int Spare,
    ChannelsView WorkingChannels,
    ChannelsView SpareChannels,
    double WorkingShare,
    double SpareShare);

internal sealed record NodeRowView(
    int Index, string Name, int Cards, int Ends, int Through, string Buffers, double Share);

internal sealed record RiskRowView(int Index, string Name, string Links, string Exposed);

/// <summary>What templates/report/page.html prints.</summary>
internal sealed class PageView(HardwareDesign design, ReportOptions options, Findings findings)
{
    private readonly Plan plan = design.Plan;
    private readonly PlanMetrics metrics = PlanMetrics.Of(design.Plan, design.Options.Transit);
    private readonly Wording words = new(design.Plan);

    public string Title => SafeText.OneLine(options.Title);

    public string Network =>
        $"{Excerpt.Count(plan.Nodes.Count, "node")}, {Excerpt.Count(plan.Links.Count, "link")}, "
        + $"{Excerpt.Count(plan.Connections.Count, "connection")} "
        + $"in {Excerpt.Count(plan.Groups.Count, "coding group")}, "
        + Excerpt.Count(Wavelengths.ChannelsNeeded(plan), "channel");

    public string Hardware => Invariant($"{design}; plan {design.PlanId:x8}");

    public HeadlineView Headline => new(design, metrics, findings, words);

    public IReadOnlyList<string> Checks
    {
        get
        {
            var campaigns = new[] { findings.Cuts, findings.Risks }.OfType<SimulationResult>();
            var shown = campaigns.Select(campaign => $"Model: {campaign}");
            return [.. shown.Union(options.Checks).Select(SafeText.OneLine)];
        }
    }

    public bool HasOtherChecks => options.Checks.Count > 0;

    public string Rates => Invariant($"{findings.Costs.Rates.CutRate} cuts a year in 1,000 km, ")
        + Invariant($"each repaired in {findings.Costs.Rates.RepairHours} hours");

    public MapView Map => new(plan, words);

    public PlotView? Plot => findings.TradeOff is { } tradeOff ? new(tradeOff) : null;

    public IReadOnlyList<RiskRowView> RiskRows => [.. plan.Risks.Select(RiskRow)];

    public IReadOnlyList<LinkRowView> LinkRows
    {
        get
        {
            var working = plan.Connections
                .SelectMany(connection => connection.Primary, (connection, link) => (link, connection.Channel))
                .ToLookup(use => use.link, use => use.Channel!.Value);
            var spare = plan.Groups
                .SelectMany(group => group.Tree, (group, link) => (link, group.Channel))
                .ToLookup(use => use.link, use => use.Channel!.Value);
            var uses = Wavelengths.UseOf(plan);
            int most = uses.Select(use => use.Working + use.Spare).DefaultIfEmpty().Max();
            return
            [
                .. uses.Select(use => new LinkRowView(
                    use.Link,
                    words.Link(use.Link),
                    Wording.Km(plan.Links[use.Link].LengthKm),
                    use.Working,
                    use.Spare,
                    new ChannelsView(Wording.Ranges(working[use.Link])),
                    new ChannelsView(Wording.Ranges(spare[use.Link])),
                    Share(use.Working, most),
                    Share(use.Spare, most))),
            ];
        }
    }

    public IReadOnlyList<NodeRowView> NodeRows
    {
        get
        {
            long most = design.Nodes.Select(node => node.BufferFrames).DefaultIfEmpty().Max();
            return
            [
                .. design.Nodes.Select(node => new NodeRowView(
                    node.Node,
                    words.Node(node.Node),
                    node.Cards.Count,
                    node.Ends.Count(),
                    node.Throughs.Count,
                    Wording.Bytes(design.BufferBytesOf(node.Node)),
                    Share(node.BufferFrames, most))),
            ];
        }
    }

    public string Data => new PageData(design, metrics, findings, words).ToJson();

    public string Style { get; } = TemplateEngine.Text("report/page.css");

    public string Script { get; } = string.Concat(
        TemplateEngine.FilesIn("report")
            .Where(path => path.EndsWith(".js", StringComparison.Ordinal))
            .Select(TemplateEngine.Text));

    /// <summary>The page's security policy lets only this script run, and nothing be fetched.</summary>
    public string ScriptHash => Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Script)));

    private static double Share(long part, long most) => Math.Round(100.0 * part / Math.Max(1, most), 1);

    private RiskRowView RiskRow(Risk risk, int index)
    {
        var exposed = plan.Connections.Index()
            .Where(connection => connection.Item.Exposed.Contains(index))
            .Select(connection => Invariant($"{connection.Index}: {words.Connection(connection.Index)}"));
        string links = risk.Node is null ? string.Join("; ", risk.Links.Select(words.Link)) : "all of its own";
        return new RiskRowView(index, words.Risk(index), links, string.Join("; ", exposed.DefaultIfEmpty("none")));
    }
}
