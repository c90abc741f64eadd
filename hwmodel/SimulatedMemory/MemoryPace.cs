using CppHardware.Model.Design;
using CppHardware.Planner.Basics;

namespace CppHardware.Model.SimulatedMemory;

/// <summary>
/// When a simulated memory works. Reads and writes share its peak rate, and its random pauses and latencies together
/// stay inside the stall budget. A steady one never waits.
/// </summary>
internal sealed class MemoryPace(MemoryFormat format, SeededRandom random, bool steady)
{
    private const int CyclesPerPause = 16, PausesPerLongOne = 32, ShortPauseCycles = 3;

    private readonly double peakBeats = format.PeakBeatsPerCycle;
    private readonly double spareShare = 1 - (format.Options.UtilisationPercent / 100);
    private readonly int mostLagCycles = 2 + (format.StallBudgetCycles * 5 / 8);
    private readonly int mostLatencyCycles = 1 + (format.StallBudgetCycles / 4);

    // The beats that may move now, and how far the pauses have put the memory behind.
    private double credit, lagCycles;
    private int pauseCycles;

    public bool Paused { get; private set; }

    /// <summary>Whether a beat may move in this cycle.</summary>
    public bool HasBeat => steady || (!Paused && credit >= 1);

    public int NextLatency() => 1 + (steady ? 0 : random.Next(mostLatencyCycles + 1));

    /// <summary>Never twice running, so that an address waits a cycle at most.</summary>
    public bool TakesAddress(bool tookLast) => steady || (!Paused && (!tookLast || random.Next(4) != 0));

    public void SpendBeat() => credit--;

    /// <summary>
    /// Starts a cycle. Only the rate above the utilisation ceiling makes up for a pause, or running out of work.
    /// </summary>
    public void Step(bool idle)
    {
        if (!steady && pauseCycles == 0 && random.Next(CyclesPerPause) == 0)
        {
            int room = (int)(mostLagCycles - lagCycles);
            int longest = random.Next(PausesPerLongOne) == 0 ? room : Math.Min(room, ShortPauseCycles);
            pauseCycles = random.Next(1 + longest);
        }

        Paused = pauseCycles > 0;
        if (Paused)
        {
            pauseCycles--;
            lagCycles++;
        }
        else
        {
            lagCycles = Math.Max(0, lagCycles - spareShare);
            credit = Math.Min(credit, 1) + peakBeats;
        }

        if (idle)
        {
            lagCycles = 0;
        }
    }
}
