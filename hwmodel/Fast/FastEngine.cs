using CppHardware.Model.Design;
using CppHardware.Model.Kernels;
using CppHardware.Model.Reference;
using CppHardware.Model.Scenarios;

namespace CppHardware.Model.Fast;

/// <summary>
/// One traffic unit under a scenario, a frame at a time, with the outcome of <see cref="ReferenceEngine"/>.
/// </summary>
internal sealed class FastEngine(HardwareDesign design, TrafficUnit unit, Scenario scenario)
{
    // The ways of an unprotected connection's frames, by the side that receives.
    private readonly LanePath[] unprotected = unit.Group is null
        ? [.. Enumerable.Range(0, 2).Select(side => PathTo(new EndId(unit.Connections[0], side), design, scenario))]
        : [];

    public Timeline Timeline { get; } = new(design, unit, scenario);

    /// <summary><see cref="Run"/> fills its tracks, so an engine runs once.</summary>
    public ControlPlane Control { get; } = new(design, unit, scenario);

    /// <summary>
    /// Nodes whose slots differ, and a fibre that is too long by a whole wrap of the numbers, mix frames of different
    /// ages. Only real buffers can follow that, so the unit then needs the reference engine.
    /// </summary>
    public bool NeedsReference =>
        scenario.MovesClocksOf(unit) || Control.MistakesFrames || unprotected.Any(WrapsNumbers);

    /// <summary>Null takes <see cref="KernelLibrary.Default"/>.</summary>
    public KernelLibrary? Kernels { get; init; }

    /// <summary>Sees every coded and every delivered frame as it is computed, for tests.</summary>
    public PayloadProbe? Probe { get; init; }

    /// <summary>What other scenarios of the same design have found. Null computes every frame.</summary>
    public RightFrames? Known { get; init; }

    public UnitOutcome Run(CancellationToken cancellation = default)
    {
        if (NeedsReference)
        {
            throw new InvalidOperationException("This unit needs the reference engine.");
        }

        Control.Run(Timeline.Slots, cancellation);
        var receptions = Receptions();
        var kernels = Kernels ?? KernelLibrary.Default;
        var payload = new PayloadPlane(design, unit, scenario.Seed, Control.Cards, kernels, Probe) { Known = Known };
        payload.Run(new Interval(Timeline.FirstFrame, Timeline.EndFrame), receptions, cancellation);
        return Book(receptions, payload.Ends);
    }

    private bool WrapsNumbers(LanePath path) => path.DelayCycles / design.Format.FrameWords > design.Format.NumberMask;

    private List<Reception> Receptions()
    {
        var receptions = new List<Reception>();
        foreach (var card in Control.Cards)
        {
            foreach (var end in card.Ends)
            {
                receptions.AddRange(Reception.AtEnd(end, card.Clock, Timeline.Slots));
            }
        }

        foreach (var (side, path) in unprotected.Index())
        {
            receptions.AddRange(Reception.Unprotected(path, new EndId(unit.Connections[0], side), Timeline.Slots));
        }

        return receptions;
    }

    private UnitOutcome Book(List<Reception> receptions, IReadOnlyList<EndId> endsByTagBit)
    {
        var ledgers = endsByTagBit.Select(end => new FrameLedger(design, scenario, Timeline, end)).ToList();
        foreach (var reception in receptions)
        {
            reception.Book(ledgers[reception.Receiver], design.Format.FrameWords);
        }

        var outcomes = ledgers
            .Select(ledger => ledger.Close())
            .OrderBy(outcome => (outcome.End.Connection, outcome.End.Side));
        return new UnitOutcome(Timeline.CheckedCycles, [.. outcomes]);
    }

    private static LanePath PathTo(EndId receiver, HardwareDesign design, Scenario scenario)
    {
        var sender = receiver.Peer();
        return new LanePath(design, scenario)
            .Through(sender.Node(design.Plan))
            .AlongPrimary(sender)
            .Through(receiver.Node(design.Plan));
    }
}
