using System.Globalization;
using CppHardware.Codegen.Emit;
using CppHardware.Codegen.Templating;
using CppHardware.Model.Design;
using CppHardware.Model.Pins;
using CppHardware.Model.Scenarios;
using CppHardware.Model.Traces;

namespace CppHardware.Codegen.Replay;

internal sealed record RunView(
    long First,
    long Until,
    long Frame,
    string Senders,
    string Marks,
    string Number,
    string Tag,
    string Mask,
    string Origin);

internal sealed record StretchView(long First, long Until, string Bits);

internal sealed record StreamView(
    string Name, int Members, IReadOnlyList<int> Senders, IReadOnlyList<RunView> Runs, IReadOnlyList<StretchView> Cuts);

internal sealed record AlarmView(string Name, IReadOnlyList<StretchView> Raised);

/// <summary>
/// One node's part of a trace, in the cycles of its own pins. The testbench knows cuts, but no resets, commands or
/// memory faults.
/// </summary>
internal sealed class ReplayView(NodeContext node, NetworkTrace trace)
{
    public const string FileName = "replay.txt", Testbench = "testbench/replay.cpp";

    public string Module => node.TopModule;

    public string Scenario => trace.Scenario.Name;

    public uint Seed => (uint)trace.Scenario.Seed;

    public long Cycles => trace.Cycles;

    public int FrameWords => trace.Design.Format.FrameWords;

    public string NumberMask => Hex(trace.Design.Format.NumberMask);

    public string FirstNumber => Hex(trace.Scenario.FirstNumber);

    public IReadOnlyList<StreamView> Lanes =>
    [
        .. node.Config.Lanes.SelectMany(lane => new[]
        {
            Stream(lane, input: true, trace.Input(node.Config.Node, lane)),
            Stream(lane, input: false, trace.Output(node.Config.Node, lane)),
        }),
    ];

    public IReadOnlyList<AlarmView> Alarms =>
    [
        .. node.Config.Receivers.Select(receiver => Alarm(receiver.Lane)),
        .. node.Config.MemoryPorts.Take(1).Select(_ => new AlarmView(NodePins.MemoryAlarmName, [])),
    ];

    public IReadOnlyList<string> Memories =>
        [.. node.Config.MemoryPorts.Select(port => AxiPins.Prefix(port).TrimEnd('_'))];

    public static string Render(NodeContext node, NetworkTrace trace) =>
        TemplateEngine.Render($"testbench/{FileName}", new ReplayView(node, trace));

    private static string Hex(ulong value) => value.ToString("x", CultureInfo.InvariantCulture);

    private StretchView Stretch(Interval cycles, ulong bits) =>
        new(cycles.First, Math.Max(cycles.First, Math.Min(cycles.End, Cycles)), Hex(bits));

    private AlarmView Alarm(LaneConfig lane)
    {
        var raised = trace.AlarmsOf(node.Config.Node, lane).Select(run => Stretch(run.Cycles, (ulong)run.Alarms));
        return new AlarmView(NodePins.AlarmName(lane), [.. raised]);
    }

    private StreamView Stream(LaneConfig lane, bool input, LaneTrace carried)
    {
        long delay = carried.Path.DelayCycles;
        List<EndId> senders = [.. carried.Runs.SelectMany(run => run.Senders).Distinct()];
        var runs =
            from run in carried.Runs
            let cycles = run.Cycles.Shifted(delay)
            let sideband = run.Sideband
            let senderBits = run.Senders.Aggregate(0UL, (bits, sender) => bits | (1UL << senders.IndexOf(sender)))
            select new RunView(
                cycles.First,
                cycles.End,
                run.PayloadFrame,
                Hex(senderBits),
                Hex((ulong)sideband.Marks),
                Hex(sideband.Number),
                Hex(sideband.Tag),
                Hex(sideband.Mask),
                Hex(sideband.Origin));
        var cuts =
            from fibre in carried.Path.DamagedFibres
            let since = delay - fibre.DelayCycles
            from outage in fibre.Outages
            select Stretch(outage.Shifted(delay), fibre.Damage.NoiseKey - (ulong)since);
        int[] ends = [.. senders.Select(end => end.Number)];
        return new StreamView(NodePins.StreamName(lane, input), lane.Sideband.Members, ends, [.. runs], [.. cuts]);
    }
}
