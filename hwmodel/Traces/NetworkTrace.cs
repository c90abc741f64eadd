using CppHardware.Model.Design;
using CppHardware.Model.Fast;
using CppHardware.Model.Scenarios;
using CppHardware.Planner;

namespace CppHardware.Model.Traces;

/// <summary>
/// What the lane, client and alarm ports of a network carry in one scenario. Its size follows the number of events, not
/// of cycles.
/// </summary>
internal sealed class NetworkTrace
{
    private readonly Dictionary<(int Node, LaneConfig Lane), FrameRun[]> sent = [];
    private readonly Dictionary<(int Node, LaneConfig Lane), AlarmRun[]> alarms = [];

    // For a lane that only passes through a node, the lane on the other side.
    private readonly Dictionary<(int Node, LaneConfig Lane), LaneConfig> joined = [];
    private readonly Interval slots;
    private readonly int frameWords;

    private NetworkTrace(HardwareDesign design, Scenario scenario)
    {
        Design = design;
        Scenario = scenario;
        frameWords = design.Format.FrameWords;
        long length = scenario.Slots
            ?? throw new ArgumentException("A trace needs a scenario of a given length.", nameof(scenario));
        slots = new Interval(0, length);
        foreach (var node in design.Nodes)
        {
            foreach (var (first, second) in node.Throughs)
            {
                joined[(node.Node, first)] = second;
                joined[(node.Node, second)] = first;
            }
        }
    }

    public HardwareDesign Design { get; }

    public Scenario Scenario { get; }

    public long Cycles => slots.End * frameWords;

    /// <summary>
    /// False if the scenario moves clocks. No lane can then be asked about, and <see cref="NodeSurroundings"/> runs the
    /// reference engine instead.
    /// </summary>
    public bool IsRecorded => !Scenario.MovesClocks;

    /// <summary>
    /// Records only the units that touch <paramref name="nodes"/>, so only those nodes can be asked about. Null
    /// is all nodes.
    /// </summary>
    public static NetworkTrace Record(
        HardwareDesign design,
        Scenario scenario,
        IReadOnlyCollection<int>? nodes = null,
        CancellationToken cancellation = default)
    {
        var trace = new NetworkTrace(design, scenario);
        var touching = design.Units.Where(unit => nodes is null || unit.Nodes.Overlaps(nodes));
        foreach (var unit in trace.IsRecorded ? touching : [])
        {
            var control = new ControlPlane(design, unit, scenario);
            if (control.MistakesFrames)
            {
                throw new InputException(
                    $"a fibre of coding group {unit.Group} is longer than planned by a whole wrap of the frame "
                    + "numbers, which cannot be traced. Use more --frame-number-bits.");
            }

            control.Run(trace.slots.End, cancellation);
            foreach (var card in control.Cards)
            {
                trace.Add(new CardTrace(unit, card, trace.slots));
            }
        }

        return trace;
    }

    public LaneTrace Output(int node, LaneConfig lane)
    {
        if (!joined.TryGetValue((node, lane), out var other))
        {
            return new LaneTrace(sent[(node, lane)], new LanePath(Design, Scenario));
        }

        var input = Input(node, other);
        return input with { Path = input.Path.Through(node) };
    }

    public LaneTrace Input(int node, LaneConfig lane)
    {
        if (lane.Link is not null)
        {
            var sender = Design.Stretches.Into(node, lane);
            var output = Output(sender.Node, sender.Lane);
            return output with { Path = output.Path.Along(sender.Way) };
        }

        var client = EndId.At(Design.Plan, lane.Owner, node);
        var runs =
            from sentFrames in new ClientSchedule(Design, Scenario, client).Sent.All
            let frames = sentFrames.Within(slots)
            let cycles = new Interval(frames.First * frameWords, frames.End * frameWords)
            let sideband = new Sideband(FrameMarks.None, Scenario.NumberOf(frames.First, Design.Format))
            select new FrameRun(cycles, sideband, frames.First, [client]);
        return new LaneTrace([.. runs], new LanePath(Design, Scenario));
    }

    /// <summary>The alarm output of a lane that ends on one of the node's cards.</summary>
    public IReadOnlyList<AlarmRun> AlarmsOf(int node, LaneConfig lane) => alarms[(node, lane)];

    private void Add(CardTrace trace)
    {
        var card = trace.Card;
        int node = card.Config.Node;
        foreach (var port in card.Ports)
        {
            sent[(node, port.Config.Lane)] = [.. trace.OnTree(port)];
        }

        foreach (var end in card.Ends)
        {
            sent[(node, end.Config.Primary.Lane)] = [.. trace.OnPrimary(end)];
            sent[(node, end.Config.Client.Lane)] = [.. trace.ToClient(end)];
        }

        foreach (var receiver in card.Receivers)
        {
            alarms[(node, receiver.Config.Lane)] = [.. trace.AlarmsOf(receiver)];
        }
    }
}
