using CppHardware.Planner;

namespace CppHardware.Model.Design;

/// <summary>
/// When a frame that leaves a node in slot 0 has wholly arrived, for any fibre lengths within the margin.
/// </summary>
internal sealed class Arrivals(Plan plan, LineFormat format, Stretches stretches)
{
    public Stretches Stretches => stretches;

    /// <summary>The first and last cycle for the frame's last word at the end of a path.</summary>
    public DelayRange LastWord(IEnumerable<int> path)
    {
        long start = Pipeline.LineOutCycles + format.FrameWords - 1 - Pipeline.ThroughCycles;
        var delay = DelayOf(path);
        return new DelayRange(start + delay.LeastCycles, start + delay.MostCycles);
    }

    /// <summary>Slots from sending on a path until the far sync buffer shows the frame.</summary>
    public int TransitFrames(IEnumerable<int> path) => Slot(LastWord(path).MostCycles) + 1;

    public ReceiverConfig Receiver(LaneConfig lane, int sendFrames, IReadOnlyList<int> path)
    {
        var lastWord = LastWord(path);
        int earliest = sendFrames + Slot(lastWord.LeastCycles);
        int latest = sendFrames + Slot(lastWord.MostCycles);
        return new ReceiverConfig(lane, earliest, latest, TransitFrames(path));
    }

    /// <summary>
    /// The first slot in which a port's alarm shows a cut that hit a frame on its way over <paramref name="path"/>.
    /// The port lies <paramref name="onward"/> beyond the path's end, where the tree's light is switched there.
    /// </summary>
    public int DetectionFrames(IEnumerable<int> path, IEnumerable<int> onward) =>
        Slot(LastWord(path).MostCycles + DelayOf(onward).MostCycles + Pipeline.SilenceCycles(format.FrameWords)) + 1;

    private DelayRange DelayOf(IEnumerable<int> path)
    {
        var shells = format.Ethernet?.HopRange ?? default;
        long least = 0, most = 0;
        foreach (var (hop, link) in path.Index())
        {
            // Light that is switched into a link has met no register and no shell, which a link's range counts.
            bool isSwitched = hop > 0 && stretches.IsOptical;
            var fibre = format.FibreRange(plan.Links[link]);
            least += fibre.LeastCycles + (isSwitched ? -shells.LeastCycles : Pipeline.ThroughCycles);
            most += fibre.MostCycles + (isSwitched ? -shells.MostCycles : Pipeline.ThroughCycles);
        }

        return new DelayRange(least, most);
    }

    private int Slot(long cycle)
    {
        long slot = cycle / format.FrameWords;
        InputException.Require(
            slot < 1 << LineFormat.NumberFieldBits,
            "a path is longer than frame numbers can span. Check that the links' lengths are in km, or use --scale.");
        return (int)slot;
    }
}
