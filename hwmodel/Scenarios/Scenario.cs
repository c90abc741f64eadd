using CppHardware.Model.Design;
using CppHardware.Model.Registers;
using CppHardware.Planner;

namespace CppHardware.Model.Scenarios;

/// <summary>One end of a connection: side 0 is at its node A, side 1 at B.</summary>
internal readonly record struct EndId(int Connection, int Side)
{
    /// <summary>Among all ends of the plan.</summary>
    public int Number => (2 * Connection) + Side;

    public static EndId At(Plan plan, int connection, int node) =>
        new(connection, plan.Connections[connection].A == node ? 0 : 1);

    public EndId Peer() => this with { Side = Side ^ 1 };

    public int Node(Plan plan) => Side == 0 ? plan.Connections[Connection].A : plan.Connections[Connection].B;
}

/// <summary>One direction of a link.</summary>
internal readonly record struct Fibre(int Link, bool FromA)
{
    public static Fibre Into(Plan plan, int link, int node) => new(link, plan.Links[link].B == node);

    public bool IsAmong(CutDirection direction) => direction != (FromA ? CutDirection.BToA : CutDirection.AToB);
}

/// <summary>
/// A cut destroys the words that pass its place from its start until its repair. One of a single cycle is a bit error:
/// it garbles one frame, which the framer flags as bad.
/// </summary>
/// <param name="Link">The link that is cut.</param>
/// <param name="StartCycle">Any cycle, inside a frame or not.</param>
/// <param name="Direction">Which of the link's fibres.</param>
/// <param name="DurationCycles">Null if it is never repaired.</param>
/// <param name="Position">The place, from 0 at the link's node A to 1 at B.</param>
internal sealed record FibreCut(
    int Link,
    long StartCycle,
    CutDirection Direction = CutDirection.Both,
    long? DurationCycles = null,
    double Position = 0.5)
{
    /// <summary>The one wavelength channel that fails. Null for all.</summary>
    public int? Channel { get; init; }

    public bool Hits(int link, int channel) => link == Link && (Channel ?? channel) == channel;

    public bool Breaks(Fibre fibre, int channel) => Hits(fibre.Link, channel) && fibre.IsAmong(Direction);
}

/// <summary>A node's rst is high for whole slots.</summary>
internal sealed record NodeReset(int Node, long FirstSlot, long Slots = 1)
{
    /// <summary>The slots of a fault that never ends: more than any run has.</summary>
    public const long ForGood = 1L << 44;

    public bool Ends => Slots < ForGood;

    public long EndSlot => FirstSlot + Slots;
}

/// <summary>A node's epoch jumps, and its clients' frame numbers with it.</summary>
/// <param name="Node">Index in the plan.</param>
/// <param name="Cycle">When, in the run's own count.</param>
/// <param name="ByCycles">Negative for a step back.</param>
internal sealed record EpochStep(int Node, long Cycle, long ByCycles);

/// <summary>An end's client starts no frame in these slots.</summary>
internal sealed record IdleClient(EndId End, Interval Slots);

/// <summary>A delay line's memory fails: what the line puts out in these slots is missing.</summary>
/// <param name="Node">Index in the plan.</param>
/// <param name="Line">The <see cref="DelayLineConfig.Name"/>.</param>
/// <param name="FirstSlot">The first slot whose output is missing.</param>
/// <param name="Slots">How many.</param>
internal sealed record DelayFault(int Node, string Line, long FirstSlot, long Slots = 1)
{
    /// <summary>
    /// The port whose read errors cause it. The reference engine then makes those errors, and leaves the rest to the
    /// node.
    /// </summary>
    public int? MemoryPort { get; init; }

    public bool Covers(long slot) => slot >= FirstSlot && slot < FirstSlot + Slots;
}

internal enum CommandKind
{
    Force,
    Release,
    Revert,
}

/// <summary>
/// A register write that first counts for the delivery decision of <paramref name="Slot"/>. A node takes one a slot,
/// and none in or just after a reset.
/// </summary>
internal sealed record EndCommand(EndId End, long Slot, CommandKind Kind)
{
    /// <summary>The register, within the end's block.</summary>
    public int Offset => Kind == CommandKind.Revert ? RegisterMap.EndOffset.Revert : RegisterMap.EndOffset.Force;

    public uint Value => Kind == CommandKind.Release ? 0u : 1u;
}

/// <summary>Everything that happens to a network in one run. Every node is in reset during slot 0.</summary>
/// <param name="Name">What results call it.</param>
/// <param name="Seed">The seed of the payload and of the noise.</param>
internal sealed record Scenario(string Name, int Seed)
{
    public IReadOnlyList<FibreCut> Cuts { get; init; } = [];

    public IReadOnlyList<NodeReset> Resets { get; init; } = [];

    public IReadOnlyList<EndCommand> Commands { get; init; } = [];

    public IReadOnlyList<DelayFault> DelayFaults { get; init; } = [];

    public IReadOnlyList<IdleClient> IdleClients { get; init; } = [];

    public IReadOnlyList<EpochStep> EpochSteps { get; init; } = [];

    /// <summary>By node, the cycles by which its epoch is ahead from the start.</summary>
    public IReadOnlyDictionary<int, long> EpochOffsets { get; init; } = new Dictionary<int, long>();

    /// <summary>Whether the nodes' slots may differ, which only the reference engine can follow.</summary>
    public bool MovesClocks => EpochOffsets.Count > 0 || EpochSteps.Count > 0;

    /// <summary>The real delays of the fibres that differ from the plan.</summary>
    public IReadOnlyDictionary<Fibre, long> FibreDelayCycles { get; init; } = new Dictionary<Fibre, long>();

    /// <summary>The epoch's frame number in slot 0.</summary>
    public uint FirstNumber { get; init; }

    /// <summary>The length of the run. Null lets <see cref="Timeline"/> work it out for each unit.</summary>
    public long? Slots { get; init; }

    public uint NumberOf(long frame, LineFormat format) => (uint)(FirstNumber + frame) & format.NumberMask;

    public long DelayCycles(HardwareDesign design, Fibre fibre) =>
        FibreDelayCycles.TryGetValue(fibre, out long cycles)
            ? cycles
            : design.Format.FibreCycles(design.Plan.Links[fibre.Link].LengthKm);

    public long OffsetCyclesOf(int node) => EpochOffsets.GetValueOrDefault(node);

    /// <summary>An offset anywhere moves the start of every node.</summary>
    public bool MovesClocksOf(TrafficUnit unit) =>
        EpochOffsets.Count > 0 || EpochSteps.Any(step => unit.Nodes.Contains(step.Node));

    public Periods ResetSlotsOf(int node) => new(Resets
        .Where(reset => reset.Node == node)
        .Select(reset => new Interval(reset.FirstSlot, reset.EndSlot))
        .Append(new Interval(0, 1)));

    /// <summary>The slots in which something begins or ends, apart from commands and memory faults.</summary>
    public IEnumerable<long> ChangeSlots(int frameWords) =>
    [
        .. Cuts.Select(cut => cut.StartCycle / frameWords),
        .. Cuts.Select(cut => (cut.StartCycle + (cut.DurationCycles ?? 0)) / frameWords),
        .. Resets.Select(reset => reset.FirstSlot),
        .. Resets.Where(reset => reset.Ends).Select(reset => reset.EndSlot),
        .. IdleClients.Select(idle => idle.Slots.First),
        .. IdleClients.Select(idle => idle.Slots.End).Where(slot => slot < Interval.Never),
        .. EpochSteps.Select(step => step.Cycle / frameWords),
    ];
}
