using CppHardware.Model;
using CppHardware.Model.Campaigns;
using CppHardware.Planner;
using CppHardware.Planner.Basics;
using static System.FormattableString;

namespace CppHardware.Cli.Output;

/// <summary>What simulate says about a campaign. The properties are the --json result.</summary>
/// <param name="result">The campaign's outcome.</param>
/// <param name="commandFor">The command that runs one scenario again, given its name.</param>
internal sealed class SimulationSummary(SimulationResult result, Func<string, string> commandFor)
{
    private const int MostListed = 10;

    private static readonly string[] ConnectionHeadings =
    [
        "Connection", "From", "To", "Recovered", "Missing",
        "Latency ms", "at most", "Outage ms", "Planned", "CPP1", "CPP2",
    ];

    private readonly Plan plan = result.Design.Plan;
    private readonly FrameCounts frames = result.Frames;

    public bool Passed => result.Passed;

    public int Scenarios => result.Scenarios.Count;

    public long Cycles => result.Cycles;

    public long Delivered => frames.Delivered;

    public long Recovered => frames.Recovered;

    public long Lost => frames.Lost;

    public long Marked => frames.Marked;

    public long Wrong => frames.Wrong;

    public long Skipped => frames.Skipped;

    public long Unprotected => frames.Unprotected;

    public long Exposed => frames.Exposed;

    public string Coverage => result.Coverage;

    public long CampaignSize => result.CampaignSize;

    public string Shard => result.Options.Shard.ToString();

    public int Seed => result.Options.Seed;

    public SimulationEngine Engine => result.Options.Engine;

    public int Scale => result.Design.Options.Scale;

    public string Hardware => result.Design.ToString();

    public IReadOnlyList<string> Warnings => result.Warnings;

    public IEnumerable<object> Failures =>
        Failed.Select(scenario => new { scenario.Name, scenario.Failure, Command = commandFor(scenario.Name) });

    public IReadOnlyList<ConnectionTimes> Connections { get; } = ConnectionTimes.Of(result);

    public IReadOnlyList<ScenarioResult> Results => result.Scenarios;

    private IEnumerable<ScenarioResult> Failed => result.Scenarios.Where(scenario => scenario.Failure is not null);

    public IEnumerable<JUnitCase> Cases() => result.Scenarios.Select(scenario => new JUnitCase(
        scenario.Name,
        scenario.Failure,
        [scenario.Description, Hardware, Counts(scenario.Frames), commandFor(scenario.Name)]));

    public IEnumerable<string> Lines() =>
    [
        .. Connections.Count > 0 ? ConnectionTable() : [],
        $"Hardware   {Hardware}",
        Invariant($"Ran        {Coverage}; seed {Seed}, {PlanLines.Word(Engine)} engine"),
        .. result.Scenarios is [var only] ? [$"Faults     {only.Description}"] : Array.Empty<string>(),
        Invariant($"Cycles     {Cycles:N0} checked"),
        $"Frames     {Counts(frames)}",
        .. AlarmLines(),
        .. Failed.Take(MostListed).SelectMany(FailureLines),
        $"Result     {Verdict()}",
    ];

    private static string Counts(FrameCounts counts) =>
        Invariant($"{counts.Delivered:N0} delivered ({counts.Recovered:N0} recovered), {counts.Lost:N0} lost, ")
        + Invariant($"{counts.Wrong:N0} wrong, {counts.Skipped:N0} skipped, {counts.Unprotected:N0} unprotected")
        + (counts.Exposed > 0 ? Invariant($", {counts.Exposed:N0} exposed") : "");

    private static string Ms(double? milliseconds) => milliseconds is null ? "-" : Invariant($"{milliseconds:0.0000}");

    private static string[] Cells(ConnectionTimes row) =>
    [
        Invariant($"{row.Connection} {row.Name}").TrimEnd(),
        row.From,
        row.To,
        Invariant($"{row.Frames.Recovered}"),
        Invariant($"{row.Frames.Lost + row.Frames.Unprotected + row.Frames.Exposed}"),
        Ms(row.LeastLatencyMs),
        Ms(row.MostLatencyMs),
        Ms(row.OutageMs),
        Ms(row.PlannedRestorationMs),
        Ms(row.Cpp1Ms),
        Ms(row.Cpp2Ms),
    ];

    private string[] FailureLines(ScenarioResult scenario) =>
        [$"FAILED     {scenario.Description}: {scenario.Failure}", $"           {commandFor(scenario.Name)}"];

    private string Verdict()
    {
        if (!Passed)
        {
            int failed = Failed.Count();
            string rest = failed > MostListed ? "; --json and --junit list them all" : "";
            return Invariant($"{failed} of {Scenarios} scenarios failed{rest}");
        }

        if (Scenarios == 0)
        {
            return "nothing to run";
        }

        if (Lost > 0)
        {
            return "passed: no frame wrong, and frames lost only where a coding group suffered more than one failure, "
                + "a reset, a clock step, a memory error or a fibre beyond the margin";
        }

        string apart = Exposed > 0 ? ", but for those that end at a failed node or are exposed to the risk" : "";
        return $"passed: no frame wrong, and none of a protected connection lost{apart}";
    }

    private IEnumerable<string> ConnectionTable() =>
    [
        .. TextTable.Lines(ConnectionHeadings, Connections.Select(Cells), textColumns: 3),
        "Latency and outage are measured. Planned, CPP1 and CPP2 are restoration times by the plan and by the "
            + "paper's formulas, at the same scale.",
        "",
    ];

    private IEnumerable<string> AlarmLines()
    {
        var byNode = result.Scenarios
            .SelectMany(scenario => scenario.WindowAlarms)
            .Distinct()
            .GroupBy(alarm => alarm.Node)
            .OrderBy(alarms => alarms.Key);
        foreach (var alarms in byNode)
        {
            string ports = Excerpt.List(alarms.Select(alarm => alarm.Port), MostListed);
            yield return $"Alarms     out of window at {plan.Nodes[alarms.Key].Name}: {ports}";
        }
    }
}
