using CppHardware.Model;
using CppHardware.Model.Campaigns;
using CppHardware.Model.Design;
using CppHardware.Model.Scenarios;
using static System.FormattableString;

namespace CppHardware.Codegen.Job;

/// <summary>One node of the emitted files with one cut, which backs up the verification of a scaled twin.</summary>
/// <param name="Top">The node, or one of its devices.</param>
/// <param name="Scenario">The cut, by name.</param>
/// <param name="Slots">Its length.</param>
/// <param name="StopsEarly">It would take too long to go on until every buffer of the node is full.</param>
internal sealed record SpotCheck(NodeConfig Top, string Scenario, long Slots, bool StopsEarly)
{
    /// <summary>One node's buffers exist in the model and in Verilator at once.</summary>
    public const long MostNodeBytes = 4L << 30;

    // Work is cycles times inputs.
    private const double MostWork = 5e8;

    // Verilator clocks every RAM of a delay line, so some megabytes cost as much as an input.
    private const double BytesLikeAnInput = 4e6;

    private const int SpareSlots = 16;

    /// <summary>
    /// Takes the quickest node that has something to recover, and if possible one that can run until its buffers are
    /// full. Null if all are too large.
    /// </summary>
    public static SpotCheck? Choose(HardwareDesign design, IEnumerable<int> among, double mostWork = MostWork) => among
        .Distinct()
        .SelectMany(design.TopsOf)
        .Where(node => node.Lanes.Any() && design.BufferBytesOf(node) <= MostNodeBytes)
        .Select(node => Of(design, node, mostWork))
        .MinBy(check => (!check.Top.Ends.Any(), check.StopsEarly, check.Slots * WorkPerSlot(design, check.Top)));

    private static SpotCheck Of(HardwareDesign design, NodeConfig node, double mostWork)
    {
        var quickest = node.Cards.Where(card => card.Ends.Count > 0).MinBy(card => card.LateFrames);
        var primary = quickest?.Ends[0].Primary;
        int link = (primary?.Lane ?? node.Lanes.First(lane => lane.Link is not null)).Link!.Value;

        // However little it can afford, the end gets frames from its primary and then from the tree.
        long latency = (quickest?.LateFrames ?? 0) + SpareSlots;
        long soonestCut = Timeline.FirstFrame + (primary?.LatestFrames ?? 0) + SpareSlots;
        long leastSlots = soonestCut - (primary?.EarliestFrames ?? 0) + latency;
        long affordableSlots = (long)(mostWork / WorkPerSlot(design, node));
        long slotsToFill = SlotsToFill(design, node);
        long slots = Math.Max(leastSlots, Math.Min(affordableSlots, slotsToFill));

        // At the node's own end of the link, the cut hits the oldest frames.
        int place = design.Plan.Links[link].A == node.Node ? 0 : 1;
        long fullSlot = TrialBuilder.FullCycle(design) / design.Format.FrameWords;
        long at = Math.Max(soonestCut, slots - latency) - fullSlot;
        string cut = Invariant($"cut:{link},at={at}frames,place={place}");
        return new SpotCheck(node, cut, slots, StopsEarly: slots < slotsToFill);
    }

    // By then every delay line has wrapped, and every end has delivered frames that went through all of them.
    private static long SlotsToFill(HardwareDesign design, NodeConfig node)
    {
        int latest = node.Cards.Select(card => card.LateFrames).DefaultIfEmpty(design.LatencyFrames).Max();
        return Timeline.FirstFrame + latest + (2 * SpareSlots);
    }

    private static double WorkPerSlot(HardwareDesign design, NodeConfig node)
    {
        double inputs = node.Lanes.Count() + (design.MemoryOf(node).OnChipBytes / BytesLikeAnInput);
        return design.Format.FrameWords * inputs;
    }
}
