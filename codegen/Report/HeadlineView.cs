using CppHardware.Model;
using CppHardware.Planner;
using CppHardware.Planner.Basics;
using static System.FormattableString;

namespace CppHardware.Codegen.Report;

internal sealed record FigureView(string Name, string Value, string Note);

/// <summary>The top of the page: what the plan saves, what that costs, and what the reader must not miss.</summary>
internal sealed class HeadlineView(HardwareDesign design, PlanMetrics metrics, Findings findings, Wording words)
{
    private readonly Plan plan = design.Plan;
    private readonly CostModel costs = findings.Costs.Costs;
    private readonly PlanCost own = findings.Costs.Own;
    private readonly PlanCost plain = findings.Costs.OnePlusOne;

    public IReadOnlyList<FigureView> Figures =>
    [
        new(
            "Spare capacity",
            Wording.Percent(metrics.SpareCapacityPercent),
            $"1+1 protection needs {Wording.Percent(metrics.OnePlusOneSpareCapacityPercent)}"),
        LatencyFigure(),
        PortsFigure(),
        .. PriceFigure(),
        new(
            "Mean downtime",
            Wording.Minutes(own.MeanDowntimeMinutes),
            $"a year; 1+1 has {Wording.Minutes(plain.MeanDowntimeMinutes)}"),
        RestorationFigure(),
        new("Buffer memory", Wording.Bytes(design.BufferBytes), $"in all nodes{ScaleNote}{LargestNodeNote}"),
        .. ExternalMemory(),
        new("Cuts survived", Survived(findings.Cuts), "one at a time, by every protected connection, in the model"),
        .. RisksFigure(),
    ];

    public IReadOnlyList<string> Advice => findings.Costs.Advice;

    public IReadOnlyList<string> Cautions => [.. ModelCautions(), .. PlanCautions()];

    private bool IsHitless => design.Options.Delivery == DeliveryMode.Hitless;

    private string LargestNodeNote => design.Nodes.MaxBy(node => node.BufferFrames) is { } most
        ? $"; {Wording.Bytes(design.BufferBytesOf(most.Node))} at {words.Node(most.Node)}"
        : "";

    private string ScaleNote => design.Options.Scale == 1 ? "" : $" at {design.ScaleInWords}";

    private static string Survived(SimulationResult campaign) => Invariant(
        $"{campaign.Scenarios.Count(scenario => scenario.Failure is null)} of {campaign.Scenarios.Count}");

    private FigureView LatencyFigure()
    {
        string when = IsHitless ? "one way" : "one way, after a cut";
        return new(
            "Mean latency",
            Wording.Time(own.Latency?.MeanMs),
            $"{when}; at worst {Wording.Time(own.Latency?.WorstMs)}. "
                + $"1+1 has {Wording.Time(plain.Latency?.MeanMs)} and {Wording.Time(plain.Latency?.WorstMs)}");
    }

    private FigureView PortsFigure()
    {
        string Regenerators(PlanCost side) =>
            costs.ReachKm is null ? "" : $" and {Excerpt.Count(side.Equipment.Regenerators, "regenerator")}";
        string transit = costs.Transit == Transit.Optical ? "optical" : "electrical";
        return new(
            "Line ports",
            Invariant($"{own.Equipment.LinePorts:N0}"),
            $"with {transit} transit{Regenerators(own)}; "
                + Invariant($"1+1 needs {plain.Equipment.LinePorts:N0}{Regenerators(plain)}"));
    }

    private FigureView[] PriceFigure() => costs.Prices == Prices.Default
        ? []
        : [new("Price", Invariant($"{own.Equipment.Price:N0}"), Invariant($"1+1 costs {plain.Equipment.Price:N0}"))];

    private FigureView RestorationFigure()
    {
        string effect = IsHitless ? "which buffers turn into latency" : "a gap at the client";
        return new(
            "Restoration time",
            Wording.Time(metrics.RestorationMs),
            $"{effect}; {Wording.Time(design.RestorationMs)} in the hardware{ScaleNote}");
    }

    private FigureView[] RisksFigure()
    {
        string exposed = metrics.Exposed > 0 ? Invariant($", except the {metrics.Exposed:N0} exposed") : "";
        return findings.Risks is { } risks
            ? [new("Risks survived", Survived(risks), $"by every protected connection between live nodes{exposed}")]
            : [];
    }

    private FigureView[] ExternalMemory()
    {
        if (design.MemoryFormat is null || design.Nodes.Count == 0)
        {
            return [];
        }

        var nodes = design.Nodes.Select(node => design.MemoryOf(node.Node)).ToList();
        string external = Wording.Bytes(nodes.Sum(node => node.ExternalBytes));
        string onChip = Wording.Bytes(nodes.Sum(node => node.OnChipBytes));
        string ports = Wording.Ports(nodes.Max(node => node.Ports), nodes.Max(node => node.ExternalGbps));
        return [new("External memory", external, $"beside {onChip} on chip; a node needs up to {ports}")];
    }

    private IEnumerable<string> ModelCautions()
    {
        if (!findings.Cuts.Passed)
        {
            yield return "The model lost frames, or delivered wrong ones, in a single cut.";
        }

        if (findings.Risks is { Passed: false })
        {
            yield return "The model lost frames, or delivered wrong ones, when a risk failed.";
        }

        if (design.Options.Scale > 1)
        {
            yield return $"This hardware is at {design.ScaleInWords}: "
                + "its delays and buffers are that many times too small for the real network.";
        }
    }

    private IEnumerable<string> PlanCautions()
    {
        static bool ByChoice(Connection connection) => connection.Service?.Class == ServiceClass.Unprotected;
        (string Cause, Func<Connection, bool> Holds)[] shortfalls =
        [
            ("Exposed to a shared risk or a node", connection => connection.Exposed.Count > 0),
            ("Unprotected, for want of a second path", connection => connection.Group is null && !ByChoice(connection)),
            ("Unprotected by their class", ByChoice),
        ];
        foreach (var (cause, holds) in shortfalls)
        {
            var names = plan.Connections.Index()
                .Where(connection => holds(connection.Item))
                .Select(connection => words.Connection(connection.Index))
                .ToList();
            if (names.Count > 0)
            {
                yield return $"{cause}: {Excerpt.Count(names.Count, "connection")}, namely {Excerpt.List(names)}.";
            }
        }

        if (metrics.Unreachable > 0)
        {
            yield return $"Left out, since no path joins their ends: {Excerpt.Count(metrics.Unreachable, "demand")}.";
        }

        int estimated = plan.Links.Count(link => link.Estimated);
        if (estimated > 0)
        {
            yield return $"Buffers depend on lengths, and those of {Excerpt.Count(estimated, "link")} are estimates.";
        }
    }
}
