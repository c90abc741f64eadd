using CppHardware.Model.Design;
using CppHardware.Model.Fast;
using CppHardware.Model.Pins;
using CppHardware.Model.Reference;
using CppHardware.Model.Scenarios;

namespace CppHardware.Model.Campaigns;

/// <summary>One unit under one scenario, on either engine.</summary>
internal static class UnitRun
{
    public static (UnitOutcome Outcome, IReadOnlyList<WindowAlarm> Alarms) Run(
        HardwareDesign design,
        TrafficUnit unit,
        Scenario scenario,
        SimulationEngine engine,
        RightFrames? known,
        CancellationToken cancellation)
    {
        var fast = engine == SimulationEngine.Fast ? new FastEngine(design, unit, scenario) { Known = known } : null;
        if (fast is null || fast.NeedsReference)
        {
            return OnReference(design, unit, scenario, cancellation);
        }

        var outcome = fast.Run(cancellation);

        // Only a fibre that differs from the plan can leave its window.
        var cards = scenario.FibreDelayCycles.Count > 0 ? fast.Control.Cards : [];

        // What the last slot gathers would show only after the run.
        var shownSlots = new Interval(0, fast.Timeline.Slots - 1);
        var alarms =
            from card in cards
            from receiver in card.Receivers
            where receiver.Gathered.Runs(shownSlots).Any(run => HasWindowAlarm(run.Value.Alarms))
            select AlarmOf(card.Config.Node, receiver.Config.Lane);
        return (outcome, [.. alarms]);
    }

    /// <summary>
    /// The reference engine holds a group's buffers and about twice as much in its fibres, so memory may allow fewer
    /// runs than there are cores.
    /// </summary>
    public static int MostAtOnce(HardwareDesign design, SimulationEngine engine)
    {
        if (engine == SimulationEngine.Fast)
        {
            return int.MaxValue;
        }

        long largestFrames = design.Units
            .Select(unit => unit.Nodes.Sum(node => design.Nodes[node].Only(unit).BufferFrames))
            .Append(1)
            .Max();
        long bytesPerRun = 3 * largestFrames * design.Format.FrameBytes;
        return (int)Math.Clamp(ModelMemory.LimitBytes / bytesPerRun, 1, int.MaxValue);
    }

    private static (UnitOutcome, IReadOnlyList<WindowAlarm>) OnReference(
        HardwareDesign design, TrafficUnit unit, Scenario scenario, CancellationToken cancellation)
    {
        var engine = new ReferenceEngine(design, unit, scenario);
        var ports = (
            from node in engine.Nodes.Values
            from receiver in node.Config.Receivers
            where receiver.Lane.Link is not null
            let alarm = AlarmOf(node.Config.Node, receiver.Lane)
            select (Alarm: alarm, Pin: node.Pins[alarm.Port])).ToList();
        var raised = new HashSet<WindowAlarm>();

        // An alarm holds for a slot, so one look in each sees them all.
        void Look(long cycle)
        {
            if (cycle % design.Format.FrameWords == design.Format.FrameWords - 1)
            {
                var raising = ports.Where(port => HasWindowAlarm((Alarms)port.Pin.Value));
                raised.UnionWith(raising.Select(port => port.Alarm));
            }
        }

        var outcome = engine.Run(Look, cancellation);
        return (outcome, [.. raised]);
    }

    private static bool HasWindowAlarm(Alarms alarms) => (alarms & Alarms.Window) != 0;

    private static WindowAlarm AlarmOf(int node, LaneConfig lane) =>
        new(node, lane.Link!.Value, NodePins.AlarmName(lane));
}
