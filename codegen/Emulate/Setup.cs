using CppHardware.Model;
using CppHardware.Model.Campaigns;
using CppHardware.Model.Design;
using CppHardware.Model.Scenarios;
using CppHardware.Planner;
using CppHardware.Planner.Basics;
using static System.FormattableString;

namespace CppHardware.Codegen.Emulate;

/// <summary>
/// Resolves the options: which flows carry what, which tops run, and when things happen. The design serves only to read
/// the faults as simulate does, and to know how long the buffers take to fill and to drain.
/// </summary>
internal sealed class Setup
{
    private const double LeastLoadPercent = 0.01, LongestDurationNs = 1e9;

    // Seeded traffic starts once the shells have their epoch, and ends this long after the last fault has settled.
    private const int FirstSeededSlot = 4, TailFrames = 64;

    // The client's FIFOs at both ends, with room to spare, and the frames of packing and unpacking.
    private const int QueuedBytes = 100_000, DrainFrames = 8;

    // What the emulated client of a plain lane takes of a frame for itself, at most; see emulate/plain_lanes.h.
    private const int PlainOverheadBytes = 5;

    private readonly HardwareFolder folder;
    private readonly HashSet<int> otherNodes = [];
    private readonly List<string> stories = [];

    /// <exception cref="InputException">An option does not fit the folder.</exception>
    public Setup(HardwareFolder folder, EmulationOptions options)
    {
        this.folder = folder;
        Options = options;
        CheckTraffic(options);
        var names = new PlanNames(Plan);
        Trial = TrialBuilder.Build(Design, [.. options.Faults.Select(text => Fault.Parse(text, names))], options.Seed);
        var planned = Plan.Nodes.SelectMany((_, node) => EmulatedTop.AllOf(folder, node)).ToList();
        Wiring = new Wiring(folder, planned, options);
        var others = options.OtherBuilds.SelectMany(OtherTops).ToList();
        Sends = ByFlow(options.Sends, "sends");
        Captures = ByFlow(options.Captures, "is captured to");
        Seeded = [.. SeededConnections(names).SelectMany(index => Flow.BothOf(Plan, index)).Except(Sends.Keys)];

        var carrying = Seeded.Concat(Sends.Keys).Concat(Captures.Keys).Select(flow => flow.Connection).ToHashSet();
        Units = [.. Design.Units.Where(unit => unit.Connections.Any(carrying.Contains) || IsMiswired(unit))];
        if (Units.Count == 0)
        {
            throw new InputException(folder.Path, null, "the plan has no connection, so there is nothing to emulate.");
        }

        var running = planned
            .SelectMany(top => top.Lanes.Select(lane => (top.Node, Lane: lane)))
            .Where(place => Units.Any(unit => Serves(place.Lane, unit)))
            .Select(place => (place.Node, place.Lane.Name))
            .ToHashSet();
        Tops =
        [
            .. planned.Where(top => !otherNodes.Contains(top.Node))
                .Concat(others)
                .Select(top => top.Only(lane => running.Contains((top.Node, lane.Name))))
                .Where(top => top.Lanes.Count > 0)
                .OrderBy(top => top.Node),
        ];
        SeededEndNs = SeededEnd();
    }

    public EmulationOptions Options { get; }

    public HardwareDesign Design => folder.Design;

    public Plan Plan => Design.Plan;

    public Trial Trial { get; }

    public Wiring Wiring { get; }

    public IReadOnlyDictionary<Flow, string> Sends { get; }

    public IReadOnlyDictionary<Flow, string> Captures { get; }

    public IReadOnlyList<Flow> Seeded { get; }

    /// <summary>The groups and unprotected connections that run.</summary>
    public IReadOnlyList<TrafficUnit> Units { get; }

    /// <summary>The tops that run, each with only the lanes that do.</summary>
    public IReadOnlyList<EmulatedTop> Tops { get; }

    /// <summary>All faults in words.</summary>
    public string Description
    {
        get
        {
            string[] ofTrial = Options.Faults.Count > 0 ? [Trial.Description] : [];
            return string.Join("; ", ofTrial.Concat(Wiring.Stories).Concat(stories).DefaultIfEmpty("no fault"));
        }
    }

    /// <summary>When every buffer is full. The times of faults count from here.</summary>
    public double FullNs => Ns(TrialBuilder.FullCycle(Design));

    public double SeededStartNs => SlotNs(FirstSeededSlot + SkewSlots);

    public double SeededEndNs { get; }

    /// <summary>A byte's time on a client's line. A plain lane's client has what its frames can carry.</summary>
    public double ClientByteNs => Design.Format.Ethernet is { } ethernet
        ? 8.0 / ethernet.LineGbps
        : SlotNs(1) / (Design.Format.FrameBytes - PlainOverheadBytes);

    private int SkewSlots => Units.Max(unit => new Timeline(Design, unit, Trial.Scenario).SkewSlots);

    public double Ns(long cycles) => cycles * 1000.0 / Design.Format.ClockMhz;

    public double SlotNs(long slots) => Ns(slots * Design.Format.FrameWords);

    /// <summary>When all that was sent by <paramref name="lastSentNs"/> has arrived.</summary>
    public double EndNs(double lastSentNs)
    {
        // Another build, or a folder of an older revision, may be slower than the design says.
        int builtFrames = Tops.SelectMany(top => top.Lanes).Max(lane => (int?)lane.LateFrames) ?? 0;
        int frames = Math.Max(builtFrames, Units.Max(unit => unit.LatencyFrames)) + SkewSlots + DrainFrames;
        double queuedNs = Design.Format.Ethernet is null ? 0 : Ns(QueuedBytes * 8 / Design.Format.DataBits);
        return Math.Max(FullNs, lastSentNs + SlotNs(frames) + queuedNs);
    }

    public bool IsIdle(Flow flow, double timeNs) => Trial.Scenario.IdleClients.Any(idle =>
        idle.End == flow.Sender && idle.Slots.Contains((long)(timeNs / SlotNs(1))));

    /// <summary>Whether the promises hold for a connection: one failure, and no frames skipped on purpose.</summary>
    public bool MustLoseNothing(int index)
    {
        var scenario = Trial.Scenario;
        var connection = Plan.Connections[index];
        var unit = Units.First(unit => unit.Connections.Contains(index));
        bool isHit = scenario.Cuts.Any(cut => unit.Links.Contains(cut.Link))
            || scenario.Resets.Any(reset => unit.Nodes.Contains(reset.Node));
        var commands = scenario.Commands.Where(command => command.End.Connection == index).ToList();
        bool reverts = commands.Any(command => command.Kind == CommandKind.Revert)
            || (Design.Options.RevertAfterMs is not null && (isHit || commands.Count > 0));
        bool skips = reverts || (Design.Options.Ambulance && isHit);
        bool isSound = !IsMiswired(unit) && !unit.Nodes.Overlaps(otherNodes);
        return isSound
            && !skips
            && !(connection.Group is null && isHit)
            && Trial.Promises.NoLossIn(unit)
            && !Trial.Promises.IsExposed(index);
    }

    private static void CheckTraffic(EmulationOptions options)
    {
        InputException.Require(
            options.LoadPercent is null or (>= LeastLoadPercent and <= 100),
            Invariant($"a load of {options.LoadPercent}% is not possible. Give {LeastLoadPercent} to 100."));
        InputException.Require(
            options.PacketBytes.All(
                bytes => bytes is >= EthernetFormat.ShortestPacketBytes and <= EthernetFormat.LongestPacketBytes),
            "a packet has from 60 to 9600 bytes, without its FCS. Give lengths in that range.");
    }

    private static bool Serves(TopLane lane, TrafficUnit unit) =>
        lane.Connection is { } connection ? unit.Connections.Contains(connection) : lane.Group == unit.Group;

    private bool IsMiswired(TrafficUnit unit) => Wiring.Miswired.Any(lane => Serves(lane, unit));

    private Dictionary<Flow, string> ByFlow(IReadOnlyList<FlowFile> files, string verb)
    {
        var found = new Dictionary<Flow, string>();
        foreach (var file in files)
        {
            InputException.Require(
                found.TryAdd(Flow.Parse(file.Flow, Plan), file.Path),
                $"{Excerpt.Quoted(file.Flow)} {verb} two files. Give each direction one.");
        }

        return found;
    }

    private IEnumerable<int> SeededConnections(PlanNames names)
    {
        var chosen = Options.Connections.Select(text => names.Connection(text).Index);
        if (Options.Connections.Count > 0 || Sends.Count > 0)
        {
            return chosen.Distinct().Order();
        }

        if (Captures.Count > 0)
        {
            return Captures.Keys.Select(flow => flow.Connection).Distinct().Order();
        }

        var touched = Design.Units.Where(unit => IsMiswired(unit) || unit.Nodes.Overlaps(otherNodes)).ToList();
        bool byFaults = Options.Faults.Count > 0 || touched.Count == 0;
        return touched.Union(byFaults ? Trial.Units : []).SelectMany(unit => unit.Connections).Order();
    }

    private IEnumerable<EmulatedTop> OtherTops(OtherBuild build)
    {
        int node = folder.FindNode(build.Node);
        string name = Plan.Nodes[node].Name;
        InputException.Require(otherNodes.Add(node), $"{Excerpt.Quoted(name)} is given two other builds. Give one.");
        var other = HardwareFolder.Open(build.Path);
        int twin = other.Design.Plan.Nodes.ToList().FindIndex(candidate => candidate.Name == name);
        if (twin < 0)
        {
            throw new InputException(build.Path, null, $"it has no node {Excerpt.Quoted(name)}. Give one that has.");
        }

        if ((other.Design.Options.Profile, other.Design.Options.Line) != (Design.Options.Profile, Design.Options.Line))
        {
            throw new InputException(
                build.Path, null, "its lines would not even link up. Give a folder of the same --profile and --line.");
        }

        stories.Add($"{name} of the build in {build.Path}");
        return EmulatedTop.AllOf(other, twin).Select(top => top with { Node = node });
    }

    private double SeededEnd()
    {
        if (Options.Duration is not { } duration)
        {
            return SlotNs(Units.Max(unit => new Timeline(Design, unit, Trial.Scenario).EndFrame) + TailFrames);
        }

        double durationNs = Ns(Quantities.Cycles(duration, Design.Format));
        InputException.Require(
            durationNs is >= 0 and <= LongestDurationNs,
            $"a duration of {Excerpt.Quoted(duration)} is not possible. Give 0 to 1s.");
        return FullNs + durationNs;
    }
}
