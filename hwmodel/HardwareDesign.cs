using CppHardware.Model.Design;
using CppHardware.Model.Devices;
using CppHardware.Model.Memory;
using CppHardware.Planner;
using CppHardware.Planner.Failures;

namespace CppHardware.Model;

/// <summary>
/// The line cards of every node for one plan and one set of options: what is simulated, and what is emitted.
/// </summary>
public sealed class HardwareDesign
{
    private readonly IReadOnlyList<IReadOnlyList<NodeConfig>> tops;
    private readonly Estimator? estimator;

    /// <summary>Works out every card's schedule and buffers.</summary>
    /// <exception cref="InputException">The plan is invalid, or the options do not fit it.</exception>
    public HardwareDesign(Plan plan, HardwareOptions? options = null)
        : this(plan, options, HardwareRevision.Current)
    {
    }

    /// <summary>
    /// For a stored folder, or a twin. The identities and buffers follow <paramref name="revision"/>; the model does
    /// not. With <paramref name="loads"/>, the cards are not dealt anew.
    /// </summary>
    internal HardwareDesign(
        Plan plan, HardwareOptions? options, int revision, IReadOnlyList<IReadOnlyList<DeviceLoad>>? loads = null)
    {
        PlanChecker.EnsureValid(plan);
        Plan = Wavelengths.Assign(plan);
        Options = options ?? new HardwareOptions();
        Format = new LineFormat(Options);
        Revision = revision;

        Stretches = new Stretches(Plan, Options);
        var builder = new UnitBuilder(Plan, Options, Format, Stretches);
        Units = [.. builder.GroupUnits(revision), .. builder.UnprotectedUnits()];
        Nodes = builder.NodesOf(Units);

        // With half the numbers to spare, a frame that is a whole latency late or early cannot pass for another.
        if (2L * (LatencyFrames + 2) > Format.NumberMask)
        {
            throw new InputException(
                $"the worst latency is {LatencyFrames} frames, too long for frame numbers of {Format.NumberBits} bits. "
                + "Use more bits, longer frames or --scale.");
        }

        Identities = new Identities(Plan, Options, revision, Units, Stretches);
        if (Options.Device is { } device)
        {
            var dealer = new Dealer(Whole(Options), device);
            estimator = dealer.Estimator;
            tops = [.. (loads is null ? dealer.Deal() : dealer.Repeat(loads)).Select(DeviceNumbers.Numbered)];
            Nodes = [.. Nodes.Zip(tops, DeviceNumbers.WithPortsOf)];
            bool isUsed = Options.Memory == BufferMemory.External || Nodes.Any(node => node.MemoryPorts.Count > 0);
            MemoryFormat = isUsed ? dealer.Memory : null;
            return;
        }

        if (Options.Memory == BufferMemory.External)
        {
            (MemoryFormat, Nodes) = MemoryPlanner.Place(Plan, Nodes, Options.ExternalMemory, Format);
            if (ReleasedPorts.Matter(Options, Units))
            {
                var released = builder.GroupUnits(HardwareRevision.First);
                (MemoryFormat, Nodes) = ReleasedPorts.Keep(MemoryFormat, Nodes, released);
            }
        }

        tops = [.. Nodes.Select(node => new[] { node })];
    }

    /// <summary>The plan, with a channel for every lane.</summary>
    public Plan Plan { get; }

    /// <summary>The options that it was built with.</summary>
    public HardwareOptions Options { get; }

    /// <summary>
    /// What every node's PLAN_ID register reads: a hash of the plan, the hardware revision, and every option but those
    /// of a node's own devices, its memory and its automatic revert.
    /// </summary>
    public uint PlanId => Identities.PlanId;

    /// <summary>
    /// The hardware revision: this cpphw's own, or for the design of a stored folder, that of the cpphw that wrote it.
    /// </summary>
    public int Revision { get; }

    /// <summary>Payload buffers of all nodes together.</summary>
    public long BufferBytes => Nodes.Sum(node => BufferBytesOf(node.Node));

    /// <summary>The FPGAs of all nodes together. Null unless the options name a device.</summary>
    public int? DeviceCount => Options.Device is null ? null : tops.SelectMany(node => node).Count(HasLanes);

    /// <summary>
    /// The longest that an end waits for the coded copy after the primary copy was due, with margins and pipelines.
    /// Null if nothing is protected.
    /// </summary>
    public double? RestorationMs => Units.SelectMany(unit => unit.Cards)
        .SelectMany(card => card.Ends.Select(end => (double?)WaitMs(card, end)))
        .Max();

    internal LineFormat Format { get; }

    internal Identities Identities { get; }

    internal Stretches Stretches { get; }

    internal FailureModel Failures => field ??= new FailureModel(Plan);

    /// <summary>Whether the model and the templates are those of this design's revision.</summary>
    internal bool IsCurrent => Revision == HardwareRevision.Current;

    /// <summary>Null if the memory is on chip.</summary>
    internal MemoryFormat? MemoryFormat { get; }

    /// <summary>The coding groups in the plan's order, then the unprotected connections.</summary>
    internal IReadOnlyList<TrafficUnit> Units { get; }

    /// <summary>Each node whole, whatever its devices. Cards are independent, so the engines need no more.</summary>
    internal IReadOnlyList<NodeConfig> Nodes { get; }

    /// <summary>By node, what each of its devices holds. Null unless the options name a device.</summary>
    internal IReadOnlyList<IReadOnlyList<DeviceLoad>>? Loads =>
        Options.Device is null ? null : [.. tops.Select(node => node.Select(DeviceLoad.Of).ToList())];

    internal string ScaleInWords => Options.Scale == 1 ? "true scale" : $"scale {Options.Scale}";

    internal int LatencyFrames => Units.Select(unit => unit.LatencyFrames).DefaultIfEmpty(0).Max();

    /// <summary>
    /// What the GROUP_ID registers of a coding group read: a hash of its own configuration alone. Line cards work
    /// together if it is equal, whatever else their plans hold.
    /// </summary>
    public uint GroupIdOf(int group)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(group);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(group, Plan.Groups.Count);
        return Identities.OfGroup(group);
    }

    /// <summary>Payload buffers of one node.</summary>
    public long BufferBytesOf(int node) => BufferBytesOf(Nodes[node]);

    /// <summary>The FPGAs of one node. None if it has no lane, or if the options name no device.</summary>
    public IReadOnlyList<DeviceUse> DevicesOf(int node) =>
        [.. tops[node].Where(HasLanes).Select(UseOf).OfType<DeviceUse>()];

    /// <summary>Where one node's buffers lie, and what they ask of its external memory.</summary>
    public NodeMemory MemoryOf(int node) => MemoryOf(Nodes[node]);

    /// <summary>
    /// The size of the smallest group that has a card too large for the options' device; 0 if even a passing lane is.
    /// Null if all fits.
    /// </summary>
    internal static int? SmallestMisfit(Plan plan, HardwareOptions options)
    {
        if (options.Device is not { } device)
        {
            return null;
        }

        var whole = new HardwareDesign(plan, options with { Device = null, Memory = BufferMemory.OnChip });
        return new Dealer(whole.Whole(options), device).Misfits().Min(piece => (int?)Dealer.MembersOf(piece));
    }

    /// <summary>What each top module of a node holds: the whole node, or one of its devices.</summary>
    internal IReadOnlyList<NodeConfig> TopsOf(int node) => tops[node];

    /// <summary>Null unless the options name a device.</summary>
    internal DeviceUse? UseOf(NodeConfig top) => estimator?.Of(top);

    internal long BufferBytesOf(NodeConfig config) => config.BufferFrames * Format.FrameBytes;

    internal NodeMemory MemoryOf(NodeConfig config)
    {
        var ports = config.MemoryPorts;

        // An external line also keeps a bit for each frame that says whether it was written.
        long tagBits = config.DelayLines.Sum(line => (long)line.Frames * line.TagBits);
        long verdictBits = config.ExternalLines.Sum(line => (long)line.Frames);
        long tagBytes = (tagBits + verdictBits + 7) / 8;
        long externalBytes = ports.Sum(port => port.Bytes);
        return new NodeMemory
        {
            OnChipBytes = BufferBytesOf(config) - externalBytes + ports.Sum(port => port.OnChipBytes) + tagBytes,
            TagBytes = tagBytes,
            ExternalBytes = externalBytes,
            ExternalGbps = ports.Sum(port => port.Gbps),
            Ports = ports.Count,
        };
    }

    /// <summary>The options in a line, the scale always among them.</summary>
    public override string ToString()
    {
        string scale = ScaleInWords + (Options.Scale == 1 ? " (1)" : $" (delays divided by {Options.Scale})");
        string rule = Plan.Rule == GroupRule.Strict ? "strict rule" : "relaxed rule";
        string delivery = Options switch
        {
            { Delivery: DeliveryMode.Hitless } => "hitless delivery",
            { Ambulance: true } => "fast delivery with ambulance",
            _ => "fast delivery",
        };
        string memory = MemoryFormat is null ? "" : ", external memory";
        string line = Format.Ethernet is null ? Format.ProfileName : $"{Format.ProfileName} Ethernet";
        bool showsClock = Format.Ethernet is not null || Options.ClockMhz is not null;
        string clock = showsClock ? FormattableString.Invariant($" at {Format.ClockMhz} MHz") : "";
        string revert = Options.RevertAfterMs is { } ms ? FormattableString.Invariant($", revert after {ms} ms") : "";
        string transit = Stretches.IsOptical ? ", optical transit" : "";
        return $"{line}{clock}, {scale}, {rule}, {delivery}{revert}{transit}{memory}";
    }

    /// <summary>How long an end waits for the coded copy after the primary copy was due.</summary>
    internal double WaitMs(CardConfig card, EndConfig end) =>
        Format.Milliseconds((long)(card.LateFrames - end.Primary.DueFrames) * Format.FrameWords);

    private static bool HasLanes(NodeConfig top) => top.Lanes.Any();

    private WholeNodes Whole(HardwareOptions options) => new(Plan, options, Format, Units, Nodes);
}
