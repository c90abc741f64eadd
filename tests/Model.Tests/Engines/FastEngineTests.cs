using CppHardware.Model;
using CppHardware.Model.Design;
using CppHardware.Model.Fast;
using CppHardware.Model.Kernels;
using CppHardware.Model.Scenarios;

namespace CppHardware.Tests.Model.Engines;

public class FastEngineTests
{
    private static readonly HardwareDesign Design = new(QuickPlans.Butterfly);
    private static readonly TrafficUnit Unit = Design.Units[0];
    private static readonly long FullSlot = Timeline.FilledSlot(Unit);
    private static readonly Scenario Cut = new("cut", 1)
    {
        Cuts = [new FibreCut(0, FullSlot * Design.Format.FrameWords)],
        Slots = 5 * FullSlot,
    };

    [Fact]
    public void EveryKernelPathRecoversACutAlike()
    {
        var refused = new KernelLibrary(KernelPath.Avx2, load: _ => 0);
        var outcomes = Enum.GetValues<KernelPath>()
            .Where(KernelLibrary.IsSupported)
            .Select(KernelLibrary.Of)
            .Append(refused)
            .Select(kernels => new FastEngine(Design, Unit, Cut) { Kernels = kernels }.Run().Ends)
            .ToList();

        Assert.All(outcomes[0], end => Assert.Equal((0, 0), (end.Lost, end.Wrong)));
        Assert.All(outcomes[0], end => Assert.Equal(end.End.Connection == 0, end.Recovered > 0));
        Assert.All(outcomes, outcome => Assert.Equal(outcomes[0], outcome));
    }

    [Fact]
    public void OneFlippedBitOnTheTreeMakesOneFrameWrongThoughEveryTagIsRight()
    {
        var ends = new FastEngine(Design, Unit, Cut) { Probe = FlipOneBit }.Run().Ends;

        Assert.Equal([0, 1, 0, 0], ends.Select(end => end.Wrong));
    }

    [Fact]
    public void AFrameIsComputedAgainUnlessItWasRightUnderTheSameWiring()
    {
        var known = new RightFrames();
        long WrongFrames(Scenario scenario)
        {
            var engine = new FastEngine(Design, Unit, scenario) { Probe = FlipOneBit, Known = known };
            return engine.Run().Ends.Sum(end => end.Wrong);
        }

        Assert.Equal(0, WrongFrames(Cut with { Cuts = [] }));
        Assert.Equal(1, WrongFrames(Cut));
        Assert.Equal(1, WrongFrames(Cut));

        new FastEngine(Design, Unit, Cut) { Known = known }.Run();
        Assert.Equal(0, WrongFrames(Cut));
        Assert.Equal(1, WrongFrames(Cut with { Seed = 2 }));
    }

    [Fact]
    public void KnownFramesChangeNoOutcome()
    {
        var known = new RightFrames();
        var cuts = Unit.Links.Select(link => Cut.Cuts[0] with { Link = link }).ToList();
        var scenarios = from first in cuts from second in cuts select Cut with { Cuts = [first, second] };

        Assert.All(scenarios, scenario => Assert.Equal(
            new FastEngine(Design, Unit, scenario).Run().Ends,
            new FastEngine(Design, Unit, scenario) { Known = known }.Run().Ends));
    }

    [Fact]
    public void FaultOfThePrimarysDelayLineIsRecoveredOverTheTree()
    {
        var card = Unit.Cards.Single(card => card.Node == 1);
        var fault = new DelayFault(card.Node, card.Ends[0].PeerTaps.ToLate!.Name, FullSlot, Slots: 7);

        var ends = new FastEngine(Design, Unit, new Scenario("memory", 1) { DelayFaults = [fault] }).Run().Ends;

        Assert.Equal([0, 7, 0, 0], ends.Select(end => end.Recovered));
        Assert.All(ends, end => Assert.Equal(0, end.Lost + end.Wrong));
    }

    [Fact]
    public void LongerRunAllocatesNoMore()
    {
        static long Allocated(long slots)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            new FastEngine(Design, Unit, Cut with { Slots = slots }).Run();
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated(5 * FullSlot);
        long shortRun = Allocated(5 * FullSlot);

        Assert.InRange(Allocated(500 * FullSlot), 0, shortRun * 11 / 10);
    }

    [Fact]
    public void EndlessRunStopsWhenCancelled()
    {
        using var stop = new CancellationTokenSource();
        var endless = Cut with { Slots = 1L << 40 };
        var engine = new FastEngine(Design, Unit, endless) { Probe = (_, _, _, _, _) => stop.Cancel() };

        Assert.Throws<OperationCanceledException>(() => engine.Run(stop.Token));
    }

    // Spoils one frame on its way into the tree, well after the cut.
    private static unsafe void FlipOneBit(
        int node, LaneConfig lane, long firstCycle, int firstUnit, ReadOnlySpan<ulong> units)
    {
        var port = Unit.Cards.Single(card => card.Node == 0).Ports.Single();
        bool lastTile = (firstUnit + units.Length) * sizeof(ulong) == Design.Format.FrameBytes;
        bool thatFrame = firstCycle / Design.Format.FrameWords == (2 * FullSlot) + port.SendFrames;
        if (node == 0 && lane == port.Lane && thatFrame && lastTile)
        {
            fixed (ulong* last = &units[^1])
            {
                *last ^= 1UL << 63;
            }
        }
    }
}
