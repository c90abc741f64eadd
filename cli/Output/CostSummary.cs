using CppHardware.Codegen.Report;
using CppHardware.Planner;
using CppHardware.Planner.Basics;
using static System.FormattableString;

namespace CppHardware.Cli.Output;

/// <summary>What a row of one of <c>cost</c>'s tables stands for.</summary>
internal enum CostRows
{
    Total,
    Node,
    Connection,
}

/// <summary>What <c>cost</c> prints. The properties are the --json result.</summary>
internal sealed class CostSummary(CostComparison comparison, DeviceCounts? devices)
{
    private const string Whole = "#,0", Hundredths = "#,0.00", Thousandths = "#,0.000";

    private static readonly Measure[] OfThePlan =
    [
        new("wavelengthKm", "Wavelength-km", Whole, (side, _) => side.Equipment.WavelengthKm),
        new("channels", "Channels", Whole, (side, _) => side.Channels),
        new("linePorts", "Line ports", Whole, (side, _) => side.Equipment.LinePorts),
        new("regenerators", "Regenerators", Whole, (side, _) => side.Equipment.Regenerators),
        new("bufferGigabytes", "Buffers, GB", Thousandths, (side, _) => side.Equipment.BufferGigabytes),
        new("price", "Price", Hundredths, (side, _) => side.Equipment.Price),
        new("meanLatencyMs", "Mean latency, ms", Hundredths, (side, _) => side.Latency?.MeanMs),
        new("worstLatencyMs", "Worst latency, ms", Hundredths, (side, _) => side.Latency?.WorstMs),
        new(
            "worstAsymmetryMs",
            "Worst difference of directions, ms",
            Hundredths,
            (side, _) => side.Latency?.WorstAsymmetryMs),
        new("meanDowntimeMinutes", "Mean downtime, min/year", Hundredths, (side, _) => side.MeanDowntimeMinutes),
        new("worstDowntimeMinutes", "Worst downtime, min/year", Hundredths, (side, _) => side.WorstDowntimeMinutes),
    ];

    private static readonly Measure[] OfANode =
    [
        new("linePorts", "Line ports", Whole, (side, node) => side.Equipment.Nodes[node].LinePorts),
        new("regenerators", "Regenerators", Whole, (side, node) => side.Equipment.Nodes[node].Regenerators),
        new("bufferGigabytes", "Buffers, GB", Thousandths, (side, node) => side.Equipment.Nodes[node].BufferGigabytes),
    ];

    private static readonly Measure[] OfAConnection =
    [
        new("latencyMs", "Latency, ms", Hundredths, (side, index) => side.Latencies[index].WorstMs),
        new("asymmetryMs", "Difference, ms", Hundredths, (side, index) => side.Latencies[index].AsymmetryMs),
        new("downtimeMinutes", "Down, min/year", Hundredths, (side, index) => side.Downtimes[index].Minutes),
        new(
            "singleFailureMinutes",
            "By one failure",
            Hundredths,
            (side, index) => side.Downtimes[index].SingleFailureMinutes),
    ];

    private readonly Plan plan = comparison.Own.Plan;
    private readonly Wording words = new(comparison.Own.Plan);

    public CostModel Costs => comparison.Costs;

    public FailureRates Rates => comparison.Rates;

    public object Total => Table(CostRows.Total).Json().Single();

    public IReadOnlyList<string> Advice => comparison.Advice;

    public IEnumerable<object> Nodes => Table(CostRows.Node).Json();

    public IEnumerable<object> Connections => Table(CostRows.Connection).Json();

    public IEnumerable<string> Lines(CostRows? rows) => rows switch
    {
        null =>
        [
            .. Lines(CostRows.Total),
            "",
            .. Table(CostRows.Node).Lines(),
            "",
            "--by connection gives each connection's latency and downtime.",
        ],
        CostRows.Total => [.. Assumptions(), "", .. Table(CostRows.Total).TurnedLines(), .. AdviceLines()],
        { } others => [.. Assumptions(), "", .. Table(others).Lines()],
    };

    public IEnumerable<string> CsvLines(CostRows rows) => Table(rows).CsvLines();

    private static Measure[] With(Measure[] always, Measure? more) => more is null ? always : [.. always, more];

    private CostTable Table(CostRows rows) => rows switch
    {
        CostRows.Node => new(
            comparison, ["node", "name"], [.. plan.Nodes.Select(NodeLabels)], With(OfANode, devices?.OfANode)),
        CostRows.Connection => new(
            comparison,
            ["connection", "name", "from", "to"],
            [.. plan.Connections.Select(ConnectionLabels)],
            OfAConnection),
        _ => new(comparison, [], [[]], With(OfThePlan, devices?.OfThePlan)),
    };

    private object?[] NodeLabels(Node _, int index) => [index, words.Node(index)];

    private object?[] ConnectionLabels(Connection connection, int index) =>
        [index, connection.Name, words.Node(connection.A), words.Node(connection.B)];

    private IEnumerable<string> AdviceLines() => Advice.Count == 0 ? [] : Advice.Prepend("");

    private IEnumerable<string> Assumptions()
    {
        var prices = Costs.Prices;
        string reach = Costs.ReachKm is { } reachKm ? $"a reach of {Wording.Km(reachKm)}" : "no limit on reach";
        yield return Invariant($"Equipment  {PlanLines.Word(Costs.Transit)} transit, {reach}, ")
            + Invariant($"{Costs.LineRateGbps} Gb/s; prices km={prices.Km}, port={prices.Port}, gb={prices.Gigabyte}");
        yield return "Latency    one way, under hitless delivery, fibre only";
        yield return Invariant($"Failures   {Rates.CutRate} cuts a year in 1,000 km, ")
            + Invariant($"each repaired in {Rates.RepairHours} hours");
        if (plan.Risks.Any(risk => risk.Node is null))
        {
            string cable = Rates.SharedRiskKm is { } km ? $"{Wording.Km(km)} of cable" : "its shortest link";
            yield return $"           a shared risk fails as often as {cable} (--risk-km)";
        }

        if (plan.Risks.Any(risk => risk.Node is not null))
        {
            yield return Invariant($"           a node fails {Rates.NodeFailureRate} times a year ")
                + "(--node-failure-rate)";
        }

        int unprotected = plan.Connections.Count(connection => connection.Group is null);
        if (unprotected > 0)
        {
            yield return $"Left out   {Excerpt.Count(unprotected, "unprotected connection")}, "
                + "from the mean and worst latency and downtime";
        }
    }
}
