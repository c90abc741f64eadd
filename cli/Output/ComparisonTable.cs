using CppHardware.Planner;
using CppHardware.Planner.Basics;
using static System.FormattableString;

namespace CppHardware.Cli.Output;

/// <summary>What <c>compare</c> prints. The properties are the --json result.</summary>
internal sealed class ComparisonTable(
    string name,
    NetworkReading reading,
    ComparisonOptions options,
    Comparison comparison,
    IReadOnlyList<string> optionWarnings)
{
    public string Network => name;

    public string Traffic => reading.TrafficDescription;

    public int Demands => reading.Network.Demands.Count;

    public int Protected => comparison.Protected;

    public GroupRule Rule => options.Planning.Rule;

    public ProtectionScope Protect => options.Planning.Protect;

    public int SharedRisks => reading.Network.Risks.Count;

    public int Seed => options.Planning.Seed;

    public double DetectionMs => options.DetectionMs;

    public double ProcessingMs => options.ProcessingMs;

    public double PCycleProcessingMs => options.PCycleProcessingMs;

    public IReadOnlyList<double> SwitchingMs => options.SwitchingMs;

    public IReadOnlyList<ComparisonRow> Rows => comparison.Rows;

    public IReadOnlyList<SolverReport> Solves => comparison.Solves;

    public bool CutShort => comparison.CutShort;

    public IReadOnlyList<string> Warnings =>
        [.. reading.Warnings, .. optionWarnings, .. comparison.Warnings, .. TimeLimitWarning];

    private string[] TimeLimitWarning =>
        CutShort ? ["the time limit ended a search early, so these figures may not repeat."] : [];

    private string[] Headings =>
        ["Scheme", "Spare %", "Continuity +%", .. SwitchingMs.Select(x => Invariant($"X={x} ms")), "Plan's own ms"];

    public IEnumerable<string> Lines() =>
    [
        $"{PlanLines.Network(reading.Network.Nodes, reading.Network.Links)}; {Traffic}",
        Invariant($"Connections     {Protected} of {Demands} can be protected, and only those count; ")
            + $"{PlanLines.Word(Rule)} rule",
        .. RiskLine(),
        "",
        .. TextTable.Lines(Headings, Rows.Select(Cells)),
        "",
        "Under each X, the time to configure a cross-connect, is the worst restoration time in ms by formula,",
        Invariant($"with F = {DetectionMs} ms, M = {ProcessingMs} ms ({PCycleProcessingMs} ms for p-cycles) ")
            + "and d_sd along the protection path.",
        .. Rows.Where(row => row.ConvertedSpareCapacityPercent is not null).Select(ConversionLine),
        .. SolveLines(),
    ];

    public IEnumerable<string> SolveLines() => Solves.Select(PlanLines.Solve);

    public IEnumerable<string> CsvLines()
    {
        string[] header =
        [
            "network", "scheme", "spare_percent", "continuity_extra_percent", "cited_continuity_extra_percent",
            .. SwitchingMs.Select(x => Invariant($"restoration_ms_x{x}")),
            "plan_restoration_ms", "converted_spare_percent",
        ];
        return CsvTable.Lines(header, Rows.Select(CsvCells));
    }

    private string[] CsvCells(ComparisonRow row) =>
    [
        name,
        row.Scheme,
        Figure(row.SpareCapacityPercent, ""),
        Figure(row.ContinuityExtraPercent, ""),
        row.CitedContinuityExtraPercent ?? "",
        .. row.RestorationMs.Select(ms => Figure(ms, "")),
        Figure(row.PlanRestorationMs, ""),
        Figure(row.ConvertedSpareCapacityPercent, ""),
    ];

    private IEnumerable<string> RiskLine()
    {
        if (SharedRisks > 0 || Protect == ProtectionScope.Nodes)
        {
            string nodes = Protect == ProtectionScope.Nodes ? " and every node" : "";
            yield return $"Risks           {Excerpt.Count(SharedRisks, "shared risk")}{nodes}";
        }
    }

    private static string[] Cells(ComparisonRow row) =>
    [
        row.Scheme,
        Figure(row.SpareCapacityPercent),
        row.CitedContinuityExtraPercent is { } cited ? $"{cited} (cited)" : Figure(row.ContinuityExtraPercent),
        .. row.RestorationMs.Select(ms => Figure(ms)),
        Figure(row.PlanRestorationMs, "-"),
    ];

    private static string ConversionLine(ComparisonRow row) =>
        $"The cheapest conversion for {row.Scheme} needed {Figure(row.ConvertedSpareCapacityPercent)}% "
        + "before cycle elimination.";

    private static string Figure(double? value, string none = "n/a") =>
        value is null ? none : Invariant($"{value:0.00}");
}
