using CppHardware.Model.Design;
using CppHardware.Model.Scenarios;
using CppHardware.Planner;
using CppHardware.Planner.Basics;
using static System.FormattableString;

namespace CppHardware.Model.Campaigns;

/// <summary>
/// Turns the faults of a name into cycles and slots, and draws from the seed whatever they leave open.
/// </summary>
internal sealed class TrialBuilder
{
    private readonly HardwareDesign design;
    private readonly ScenarioDraft draft = new();
    private readonly FaultTimes times;
    private readonly LinkFaults links;
    private readonly NodeFaults nodes;
    private readonly EndFaults ends;

    private TrialBuilder(HardwareDesign design, IReadOnlyList<Fault> faults, int seed)
    {
        this.design = design;
        var names = new PlanNames(design.Plan);
        string events = Fault.NameOf(faults.Where(fault => fault.IsEvent));
        ulong key = events.Aggregate(SeededRandom.Mix((uint)seed), (hash, letter) => SeededRandom.Mix(hash + letter));
        times = new FaultTimes(design, new SeededRandom(key));
        links = new LinkFaults(design, names, times, new SeededRandom(~key), draft);
        nodes = new NodeFaults(design, names, times, draft);
        ends = new EndFaults(design, names, times, draft);
    }

    /// <summary>The cycle from which the times in names count: every buffer of the network is full.</summary>
    public static long FullCycle(HardwareDesign design) =>
        design.Units.Select(Timeline.FilledSlot).DefaultIfEmpty(Timeline.FirstFrame).Max() * design.Format.FrameWords;

    public static long CycleAt(HardwareDesign design, string time)
    {
        long full = FullCycle(design);
        long cycle = full + Quantities.Cycles(time, design.Format);
        if (cycle < 0)
        {
            throw new InputException(
                $"{Excerpt.Quoted(time)} is before the run starts. "
                + Invariant($"Times count from when the buffers are full, so the earliest is -{full}cycles."));
        }

        return cycle;
    }

    public static Trial Build(HardwareDesign design, IReadOnlyList<Fault> faults, int seed)
    {
        var builder = new TrialBuilder(design, faults, seed);

        // Commands come after resets, which they must avoid, and one fibre's length after all fibres'.
        var stories = new List<string>();
        foreach (var fault in faults.OrderBy(fault => fault.Kind == FaultKind.Fibres ? -1 : (int)fault.Kind))
        {
            string story = Fault.Blaming(fault.ToString(), () => builder.Add(fault));
            stories.Add(story);
        }

        var scenario = builder.draft.ToScenario(Fault.NameOf(faults), seed, builder.FirstNumber());
        var touched = design.Units.Where(unit => faults.Any(fault => Touches(design, fault, unit))).ToList();
        string description = string.Join("; ", stories.DefaultIfEmpty("no fault"));
        var promises = new Promises(design, scenario, faults);
        return new Trial(scenario, description, touched.Count > 0 ? touched : design.Units, promises);
    }

    /// <summary>Whether a fault concerns this unit in particular.</summary>
    public static bool Touches(HardwareDesign design, Fault fault, TrafficUnit unit) => fault.Subject switch
    {
        FaultSubject.Link => unit.Links.Contains(fault.Index) && UsesChannel(design.Plan, fault, unit),
        FaultSubject.Risk => unit.Links.Overlaps(design.Failures.LinksOf(fault.Index)),
        FaultSubject.Node => fault.IsOfAllNodes || unit.Nodes.Contains(fault.Index),
        FaultSubject.Connection => unit.Connections.Contains(fault.Index),
        _ => false,
    };

    private static bool UsesChannel(Plan plan, Fault fault, TrafficUnit unit) => fault["channel"] is not { } text
        || LineChannel.Of(plan, unit).Any(used => used.Link == fault.Index && used.Channel == Quantities.Number(text));

    private string Add(Fault fault) => fault.Kind switch
    {
        FaultKind.Cut => links.AddCut(fault),
        FaultKind.Errors => links.AddErrors(fault),
        FaultKind.Risk => links.AddRisk(fault),
        FaultKind.Fibre => links.AddFibre(fault),
        FaultKind.Fibres => links.AddFibres(fault.Target),
        FaultKind.Reset => nodes.AddReset(fault),
        FaultKind.Dead => nodes.AddDead(fault),
        FaultKind.EpochOffset => nodes.AddEpochOffset(fault),
        FaultKind.EpochStep => nodes.AddEpochStep(fault),
        FaultKind.MemoryError => nodes.AddMemoryError(fault),
        FaultKind.Idle => ends.AddIdle(fault),
        _ => ends.AddCommand(fault),
    };

    // Every other scenario wraps its frame numbers among the frames that are under way at the first faults.
    private uint FirstNumber()
    {
        long fullSlot = times.FullCycle / times.FrameWords;
        long wrapFrame = fullSlot + FaultTimes.SpreadFrames - times.EvenInMagnitude(1, fullSlot);
        bool wraps = times.Random.Next(2) == 0;
        long number = wraps ? -wrapFrame : (long)times.Random.NextBits();
        return (uint)number & design.Format.NumberMask;
    }
}
