using CppHardware.Codegen;
using CppHardware.Planner.Basics;
using static System.FormattableString;

namespace CppHardware.Cli.Output;

/// <summary>What a command says about a verification. The properties are the --json result.</summary>
internal sealed class VerificationSummary(VerificationResult result)
{
    private const int MostListed = 10;

    public bool Passed => result.Passed;

    public string Hardware => result.Design.ToString();

    public int Scale => result.Design.Options.Scale;

    public string Simulator => result.Simulator;

    public string Stimulus => result.Stimulus;

    public int Revision => result.Design.Revision;

    public bool AgainstRecordings => result.AgainstRecordings;

    public int Seed => result.Options.Seed;

    public long Cycles => result.Nodes.Sum(node => node.Cycles);

    public int Compiled => result.Compiled;

    public double? CoveragePercent => result.CoveragePercent;

    public IReadOnlyList<string> UncoveredLines => result.UncoveredLines;

    public IReadOnlyList<NodeVerification> Nodes => result.Nodes;

    public IEnumerable<JUnitCase> Cases(Func<NodeVerification, string> commandFor) =>
        Nodes.Select(node => new JUnitCase(
            node.Folder,
            node.Failure,
            [node.Name, Hardware, Stimulus, Invariant($"{node.Cycles} cycles agreed"), commandFor(node)]));

    public IEnumerable<string> Lines()
    {
        string[] headings = ["Node", "Result", "Cycles", "Recovered", "Refused"];
        string compiled = ToolLines.Compiled(Compiled);
        return
        [
            .. TextTable.Lines(headings, Nodes.Select(Cells), textColumns: 2),
            "",
            $"Hardware        {Hardware}",
            Invariant($"Simulator       {Simulator}; seed {Seed}; {compiled} compiled"),
            .. CoverageLines(),
            .. Verdict(),
        ];
    }

    public IEnumerable<string> Verdict() =>
        [$"Verilator       {result}", .. Nodes.Where(node => node.Failure is not null).SelectMany(FailureLines)];

    private static string[] Cells(NodeVerification node)
    {
        string outcome = node.Failure is null ? "equal" : "FAILED";
        return [node.NameWithDevice, outcome, $"{node.Cycles}", $"{node.Recovered}", $"{node.Refused}"];
    }

    private static string[] FailureLines(NodeVerification node)
    {
        string[] waveform = node.Waveform is null ? [] : [$"Waveform        {node.Waveform}"];
        return [.. ToolLines.Failure(node.Name, node.Folder, node.Failure), .. waveform];
    }

    private string[] CoverageLines()
    {
        if (CoveragePercent is not { } percent)
        {
            return [];
        }

        string missed = UncoveredLines.Count > 0 ? $"; not reached: {Excerpt.List(UncoveredLines, MostListed)}" : "";
        return [Invariant($"Line coverage   {percent:0.0}% of the datapath{missed}")];
    }
}
