using CppHardware.Codegen;
using CppHardware.Planner.Basics;
using static System.FormattableString;

namespace CppHardware.Cli.Output;

/// <summary>What a command says about an emulation. The properties are the --json result.</summary>
internal sealed class EmulationSummary(EmulationResult result, EmulationOptions options)
{
    private static readonly string[] Headings =
        ["From", "To", "Connection", "Sent", "Delivered", "Lost", "Wrong", "Recovered", "Line %", "Latency us"];

    public bool Passed => result.Passed;

    public string Hardware => result.Design.ToString();

    public int Scale => result.Design.Options.Scale;

    public string Faults => result.Faults;

    public int Seed => options.Seed;

    public long Sent => result.Sent;

    public long Delivered => result.Delivered;

    public long Lost => result.Lost;

    public long Dropped => Flows.Sum(flow => flow.Dropped);

    public long Wrong => result.Wrong;

    public long Recovered => result.Recovered;

    public long SidePackets => result.SidePackets;

    public long WrongSidePackets => result.WrongSidePackets;

    public double EmulatedMs => result.EmulatedMs;

    public string Simulator => result.Simulator;

    public int Compiled => result.Compiled;

    public IReadOnlyList<string> Nodes => result.Nodes;

    public IReadOnlyList<FlowResult> Flows => result.Flows;

    public IReadOnlyList<EmulationAlarm> Alarms => result.Alarms;

    public IReadOnlyList<string> Warnings => result.Warnings;

    public IEnumerable<string> Lines()
    {
        string compiled = ToolLines.Compiled(Compiled);
        string[] side = result.Design.Format.Ethernet is null
            ? []
            : [Invariant($"Side ports      {SidePackets} packets delivered, {WrongSidePackets} wrong")];
        return
        [
            .. TextTable.Lines(Headings, Flows.Select(Cells), textColumns: 2),
            "",
            $"Hardware        {Hardware}",
            Invariant($"Simulator       {Simulator}; seed {Seed}; {compiled} compiled"),
            Invariant($"Emulated        {Nodes.Count} nodes for {EmulatedMs:0.000} ms"),
            $"Faults          {Faults}",
            .. AlarmLines(),
            .. side,
            .. options.Captures.Select(file => $"Wrote           {file.Path}"),
            .. Verdict(),
        ];
    }

    public IEnumerable<string> Verdict()
    {
        string[] overload = Dropped > 0
            ? [Invariant($"Overload        the shells dropped {Dropped} packets whole, and counted them")]
            : [];
        string[] side = WrongSidePackets > 0 ? ["FAILED          a side port delivered wrong packets"] : [];
        var failures = Flows.Where(flow => !flow.Passed).Select(Failure);
        return [$"Packets         {result}", .. overload, .. failures, .. side];
    }

    private static string[] Cells(FlowResult flow) =>
    [
        flow.From,
        flow.To,
        $"{flow.Connection}",
        $"{flow.Sent}",
        $"{flow.Delivered}",
        $"{flow.Lost}",
        $"{flow.Wrong}",
        $"{flow.Recovered}",
        Invariant($"{flow.LinePercent:0.0}"),
        flow.LeastLatencyUs is null ? "" : Invariant($"{flow.LeastLatencyUs:0.0} to {flow.MostLatencyUs:0.0}"),
    ];

    private static string Failure(FlowResult flow)
    {
        string what = flow.Wrong > 0
            ? Invariant($"{flow.Wrong} wrong packets")
            : Invariant($"{flow.Lost} packets lost and {flow.Dropped} counted as dropped, where no other may be lost");
        return Invariant($"FAILED          connection {flow.Connection}, {flow.From} to {flow.To}: {what}");
    }

    private IEnumerable<string> AlarmLines() => Alarms
        .GroupBy(alarm => alarm.Lane is null ? alarm.Node : $"{alarm.Node} {alarm.Lane}")
        .Select(place => $"Alarm           {place.Key}: {string.Join(", ", place.Select(alarm => alarm.Name))}")
        .DefaultIfEmpty("Alarms          none");
}
