using CppHardware.Model.Design;
using CppHardware.Planner;
using static System.FormattableString;

namespace CppHardware.Model;

/// <summary>An FPGA of AMD's UltraScale+ kind, with the memory that it can reach.</summary>
public sealed record Device
{
    private const int MostOfAnything = 1_000_000_000;

    /// <summary>A Virtex UltraScale+ VU47P, with its 16 GiB of HBM.</summary>
    public static Device Vu47p { get; } = new()
    {
        Name = "vu47p",
        Luts = 1_303_680,
        BlockRams = 2016,
        UltraRams = 960,
        Transceivers = 96,
        Memory = new ExternalMemoryOptions(),
    };

    /// <summary>A Virtex UltraScale+ VU13P, which has no memory but its RAM.</summary>
    public static Device Vu13p { get; } = new()
    {
        Name = "vu13p",
        Luts = 1_728_000,
        BlockRams = 2688,
        UltraRams = 1280,
        Transceivers = 128,
    };

    /// <summary>The devices that need no file.</summary>
    public static IReadOnlyList<Device> BuiltIn { get; } = [Vu47p, Vu13p];

    /// <summary>What messages call it.</summary>
    public required string Name { get; init; }

    /// <summary>LUTs of six inputs.</summary>
    public required int Luts { get; init; }

    /// <summary>Block RAMs of 36 kbit.</summary>
    public required int BlockRams { get; init; }

    /// <summary>UltraRAMs of 288 kbit.</summary>
    public int UltraRams { get; init; }

    /// <summary>The transceivers that lines and clients may use.</summary>
    public required int Transceivers { get; init; }

    /// <summary>The highest rate of one. A faster lane takes 4, 8, 16 and so on.</summary>
    public double TransceiverGbps { get; init; } = 25.78125;

    /// <summary>
    /// The share of the LUTs and of each kind of RAM that is dealt out. The rest is for MACs, the memory's interconnect
    /// and the router.
    /// </summary>
    public double FillPercent { get; init; } = 70;

    /// <summary>Null if it has no memory ports.</summary>
    public ExternalMemoryOptions? Memory { get; init; }

    /// <summary>
    /// The most of the memory's own peak rate that a port may need. Mixed reads and writes can cost DRAM half of it.
    /// </summary>
    public double MemoryPeakPercent { get; init; } = MemoryFormat.SafePeakPercent;

    /// <exception cref="Planner.InputException">A figure is out of range.</exception>
    internal void Check()
    {
        static void Range(string what, double value, double least, double most) => InputException.Require(
            value >= least && value <= most,
            Invariant($"a device cannot have {value} {what}. Give {least} to {most}."));

        InputException.Require(!string.IsNullOrWhiteSpace(Name), "a device needs a name.");
        Range("LUTs", Luts, 1, MostOfAnything);
        Range("block RAMs", BlockRams, 0, MostOfAnything);
        Range("UltraRAMs", UltraRams, 0, MostOfAnything);
        Range("transceivers", Transceivers, 1, MostOfAnything);
        Range("Gb/s on a transceiver", TransceiverGbps, 1, 1000);
        Range("percent filled", FillPercent, 1, 100);
        Range("percent of its memory's peak rate", MemoryPeakPercent, 1, 100);
        if (Memory is not null)
        {
            MemoryFormat.Check(Memory);
        }
    }
}
