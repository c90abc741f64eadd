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

    /// <summary>Takes the quickest node that has something to recover. Null if all are too large.</summary>
    public static SpotCheck? Choose(HardwareDesign design, IEnumerable<int> among, double mostWork = MostWork)
    {
        var chosen = among
            .Distinct()
            .SelectMany(design.TopsOf)
            .Where(node => node.Lanes.Any() && design.BufferBytesOf(node) <= MostNodeBytes)
            .MinBy(node => (!node.Ends.Any(), WorkPerSlot(design, node) * SlotsToFill(design, node)));
        if (chosen is null)
        {
            return null;
        }

        var quickest = chosen.Cards.Where(card => card.Ends.Count > 0).MinBy(card => card.LateFrames);
        var end = quickest?.Ends[0];
        int? link = end?.Primary.Lane.Link ?? chosen.Lanes.First(lane => lane.Link is not null).Link;

        // However little it can afford, the end gets frames from its primary and then from the tree.
        long latency = (quickest?.LateFrames ?? 0) + SpareSlots;
        long leastSlots = Timeline.FirstFrame + (end?.Primary.DueFrames ?? 0) + SpareSlots + latency;
        long affordableSlots = (long)(mostWork / WorkPerSlot(design, chosen));
        long slotsToFill = SlotsToFill(design, chosen);
        long slots = Math.Max(leastSlots, Math.Min(affordableSlots, slotsToFill));

        long fullSlot = TrialBuilder.FullCycle(design) / design.Format.FrameWords;
        string cut = Invariant($"cut:{link},at={slots - latency - fullSlot}frames");
        return new SpotCheck(chosen, cut, slots, StopsEarly: slots < slotsToFill);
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
