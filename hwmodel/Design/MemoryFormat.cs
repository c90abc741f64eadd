using System.Numerics;
using CppHardware.Planner;
using static System.FormattableString;

namespace CppHardware.Model.Design;

/// <summary>
/// The shape and timing of a design's memory ports. A line's word is cut into stripes of equal width, and a port
/// carries a few stripes. In every slot it writes one row, which is a frame of each of its stripes, and reads one.
/// </summary>
internal sealed record MemoryFormat(ExternalMemoryOptions Options, LineFormat Line, int StripeBits)
{
    public const int LeastPortBits = 32, MostPortBits = 1024, MostPorts = 1024, MostPortMebibytes = 65536;
    public const double MostClockMhz = 10_000, MostStallBudgetNs = 100_000;

    /// <summary>The share of its peak rate that DRAM can be trusted with under mixed reads and writes.</summary>
    public const double SafePeakPercent = 50;

    private const int LeastStripeBits = 8;

    // Bounds the multiplexer before a port's write buffer.
    private const int MostStripesPerPort = 8;

    // The longest burst of AXI3. At 1024 bits it is half of a 4 KB page.
    private const int MostBurstBeats = 16;

    // The masters' registers and the handshakes of the quickest memory, which the stall budget need not pay for.
    private const int HandshakeCycles = 16;

    public int BeatBytes => Options.PortBits / 8;

    public long PortBytes => (long)Options.PortMebibytes << 20;

    public int AddressBits => BitOperations.Log2(BitOperations.RoundUpToPowerOf2((ulong)(Options.Ports * PortBytes)));

    /// <summary>The masters run in the node's clock, so a faster memory gains nothing.</summary>
    public double PeakBeatsPerCycle => Math.Min(1, Options.ClockMhz / Line.ClockMhz);

    /// <summary>What the memory behind a port moves at its own clock, with no gap between beats.</summary>
    public double MemoryPeakGbps => Options.PortBits * Options.ClockMhz / 1000;

    /// <summary>What a port may carry, writes and reads together.</summary>
    public double UsableGbps =>
        Options.PortBits * PeakBeatsPerCycle * Line.ClockMhz * Options.UtilisationPercent / 100 / 1000;

    /// <summary>A stripe's writes and reads together.</summary>
    public double StripeGbps => 2 * StripeBits * Line.ClockMhz / 1000;

    /// <summary>A port that is filled exactly must not lose a stripe to rounding.</summary>
    public int StripesPerPort => (int)Math.Min(MostStripesPerPort, (UsableGbps / StripeGbps) + 1e-9);

    public int StripesPerLine => Line.DataBits / StripeBits;

    /// <summary>One frame of one stripe.</summary>
    public int FrameBytes => Line.FrameWords * StripeBits / 8;

    public int FrameBeats => FrameBytes / BeatBytes;

    public int BurstBeats => Math.Min(FrameBeats, MostBurstBeats);

    public int BurstBytes => BurstBeats * BeatBytes;

    public int StallBudgetCycles => (int)Math.Ceiling(Options.StallBudgetNs * Line.ClockMhz / 1000);

    /// <summary>Slots from asking for a row until it must be done: one to move it, and the budget.</summary>
    public int DeadlineFrames => 1 + ((StallBudgetCycles + HandshakeCycles + Line.FrameWords - 1) / Line.FrameWords);

    /// <summary>
    /// Rows in a port's write buffer, and in its read buffer: those under way, and the one that the lines are using.
    /// </summary>
    public int BufferRows => DeadlineFrames + 1;

    /// <summary>
    /// A shorter line would take no less RAM than it does on chip, and would be read before its write is confirmed.
    /// </summary>
    public int ShortestLineFrames => (2 * BufferRows) + 1;

    /// <summary>The formats that can work, the widest stripe first.</summary>
    /// <exception cref="InputException">An option is invalid, or there is no such format.</exception>
    public static IReadOnlyList<MemoryFormat> Candidates(ExternalMemoryOptions options, LineFormat line)
    {
        Check(options);
        int widths = BitOperations.Log2((uint)(line.DataBits / LeastStripeBits)) + 1;
        var all = Enumerable.Range(0, widths)
            .Select(halvings => new MemoryFormat(options, line, line.DataBits >> halvings))
            .ToList();
        var carried = all.Where(format => format.StripesPerPort > 0).ToList();
        if (carried.Count == 0)
        {
            throw new InputException(
                Invariant($"a memory port gives {all[^1].UsableGbps:0.##} Gb/s, ")
                + Invariant($"and the narrowest stripe of a lane needs {all[^1].StripeGbps:0.##}. ")
                + "Raise --memory-width, --memory-mhz or --memory-utilisation.");
        }

        if (carried[0].FrameBeats == 0)
        {
            int leastWords = options.PortBits / carried[0].StripeBits;
            throw new InputException(
                Invariant($"a frame of {line.FrameWords} words does not fill one beat ")
                + Invariant($"of a memory port of {options.PortBits} bits. ")
                + Invariant($"Use --frame-words {leastWords} or more, or a lower --memory-width."));
        }

        return [.. carried.Where(format => format.FrameBeats > 0)];
    }

    /// <summary>The utilisation is a share of the slower clock's rate, which may be the node's.</summary>
    public static double UtilisationAt(double percentOfPeak, ExternalMemoryOptions memory, LineFormat line) =>
        percentOfPeak * Math.Max(1, memory.ClockMhz / line.ClockMhz);

    /// <exception cref="InputException">An option is invalid.</exception>
    public static void Check(ExternalMemoryOptions options)
    {
        InputException.Require(
            options.Ports is >= 1 and <= MostPorts,
            Invariant($"{options.Ports} memory ports are not possible. Give 1 to {MostPorts}."));
        InputException.Require(
            options.PortBits is >= LeastPortBits and <= MostPortBits && BitOperations.IsPow2(options.PortBits),
            Invariant($"a memory port of {options.PortBits} bits is not possible. ")
                + Invariant($"Give a power of two from {LeastPortBits} to {MostPortBits}."));
        InputException.Require(
            options.PortMebibytes is >= 1 and <= MostPortMebibytes && BitOperations.IsPow2(options.PortMebibytes),
            Invariant($"{options.PortMebibytes} MiB behind a memory port are not possible. ")
                + Invariant($"Give a power of two from 1 to {MostPortMebibytes}."));
        InputException.Require(
            options.ClockMhz is >= 1 and <= MostClockMhz,
            Invariant($"the memory's clock must be from 1 to {MostClockMhz} MHz."));
        InputException.Require(
            options.UtilisationPercent is >= 1 and <= 100,
            "the memory's utilisation must be from 1 to 100%.");
        InputException.Require(
            options.StallBudgetNs is >= 0 and <= MostStallBudgetNs,
            Invariant($"the stall budget must be from 0 to {MostStallBudgetNs} ns."));
    }
}
