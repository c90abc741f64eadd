using CppHardware.Planner;
using static System.FormattableString;

namespace CppHardware.Model.Design;

/// <summary>
/// How frames travel as Ethernet packets: the clock that fits, the room for side packets, and the delay of a hop.
/// </summary>
internal sealed class EthernetFormat
{
    /// <summary>A client's packet, without its FCS.</summary>
    public const int ShortestPacketBytes = 60, LongestPacketBytes = 9600;

    /// <summary>What the wire adds to a packet: preamble 8, FCS 4 and gap 12.</summary>
    public const int WireOverheadBytes = 24;

    /// <summary>Through the MACs and transceivers of both ends of a link, beyond the packet's own time.</summary>
    public const double UsualMacNs = 300, MostMacNs = 1000;

    // Addresses and type 14, identity 7, and the widest sideband 19.
    private const int HeaderBytes = 40;

    // Shorter frames would leave a side packet no room between them, and longer ones are more than MACs take.
    public const int LeastFrameWords = 64, MostFrameBytes = 8192;

    // The MAC's clock may be 100 ppm slow and the node's as much fast.
    private const double ClockTolerance = 200e-6;

    // The least share of the line that the default clock leaves to side packets.
    private const double SideShare = 0.005;

    // Registers and synchronisers of both ports of a hop, in the node's cycles, and how much their crossings may add.
    private const int LeastPipelineCycles = 8, UsualPipelineCycles = 16, MostPipelineCycles = 40;

    // What the receiver allows for the jitter of the MACs and the clock crossings.
    private const int JitterCycles = 6;

    private readonly int wordBytes, frameWords;

    /// <exception cref="Planner.InputException">The profile, the frame or the clock does not fit Ethernet.</exception>
    public EthernetFormat(LineProfile profile, int dataBits, int frameWords, double? clockMhz)
    {
        InputException.Require(
            profile is LineProfile.Rate10G or LineProfile.Rate100G,
            "there is an Ethernet shell for 10g and 100g only. Choose one of them, or use --line lanes.");
        (LineGbps, MacClockMhz) = profile == LineProfile.Rate10G ? (10, 156.25) : (100, 322.265625);
        this.frameWords = frameWords;
        wordBytes = dataBits / 8;
        InputException.Require(
            frameWords >= LeastFrameWords && FrameBytes <= MostFrameBytes,
            $"a frame of {frameWords} words does not suit an Ethernet packet. "
                + $"Give --frame-words from {LeastFrameWords} to {MostFrameBytes / wordBytes}.");

        ClockMhz = clockMhz ?? Math.Floor(FullLineMhz * (1 - SideShare));
        CheckClock();
    }

    public int LineGbps { get; }

    /// <summary>The usual clock of a MAC with words of this width.</summary>
    public double MacClockMhz { get; }

    public double ClockMhz { get; }

    public long ClockHz => (long)Math.Round(ClockMhz * 1e6);

    public int HeaderWords => (HeaderBytes + wordBytes - 1) / wordBytes;

    /// <summary>A line packet, without its FCS.</summary>
    public int PacketBytes => (HeaderWords * wordBytes) + FrameBytes;

    /// <summary>The longest packet of a side port, without its FCS.</summary>
    public int SideBytes => Math.Max(128, FrameBytes / 8);

    public int SideWords => SideBytes / wordBytes;

    /// <summary>MAC cycles until the line has caught up with the longest side packet.</summary>
    public int SideRestCycles
    {
        get
        {
            double spareShare = 1 - ClockTolerance - (ClockMhz / FullLineMhz);
            double restUs = Microseconds(SideBytes + WireOverheadBytes) / spareShare;
            return (int)Math.Ceiling(restUs * MacClockMhz);
        }
    }

    /// <summary>How long a receiver holds the first frame back, so that no later one is missed.</summary>
    public int SlackCycles => SideCycles + JitterCycles;

    /// <summary>What a hop usually takes beyond its fibre.</summary>
    public long HopCycles => StoredHopCycles + SlackCycles + UsualPipelineCycles + Cycles(UsualMacNs / 1000);

    /// <summary>
    /// At most, a side packet is in the way and the frame then waits for as long as the receiver's FIFO can hold it.
    /// </summary>
    public DelayRange HopRange => new(
        StoredHopCycles + SlackCycles + LeastPipelineCycles - Cycles(Microseconds(WireOverheadBytes)),
        StoredHopCycles + SideCycles + frameWords + MostPipelineCycles + Cycles(MostMacNs / 1000));

    private int FrameBytes => frameWords * wordBytes;

    // The node clock at which line packets would follow each other with no pause.
    private double FullLineMhz => frameWords / Microseconds(PacketBytes + WireOverheadBytes);

    private int SideCycles => Cycles(Microseconds(SideBytes + WireOverheadBytes));

    // The sender stores the whole frame, and the receiver the whole packet.
    private int StoredHopCycles => frameWords + Cycles(Microseconds(PacketBytes + WireOverheadBytes));

    private double Microseconds(int bytes) => bytes * 8.0 / (LineGbps * 1000);

    private int Cycles(double microseconds) => (int)Math.Ceiling(microseconds * ClockMhz);

    private void CheckClock()
    {
        // The counters of a MAC's events keep up with a clock this slow.
        double leastMhz = Math.Ceiling(MacClockMhz / 4);
        double mostMhz = Math.Floor(FullLineMhz * (1 - ClockTolerance) * 10) / 10;
        string remedy = Invariant($"Give --clock-mhz from {leastMhz} to {mostMhz}, or leave it out.");
        InputException.Require(
            ClockMhz <= mostMhz,
            Invariant($"a clock of {ClockMhz} MHz does not fit {LineGbps}GbE, where a frame of {FrameBytes} bytes ")
                + $"takes {PacketBytes + WireOverheadBytes} on the wire. {remedy}");
        InputException.Require(
            ClockMhz >= leastMhz, Invariant($"a clock of {ClockMhz} MHz is too slow for the MACs. {remedy}"));
        InputException.Require(
            Math.Abs((ClockMhz * 1e6) - ClockHz) < 1e-3,
            "the epoch needs a whole number of cycles in a second. Give --clock-mhz with at most six decimals.");
    }
}
