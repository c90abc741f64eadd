using System.Numerics;
using CppHardware.Planner;
using static System.FormattableString;

namespace CppHardware.Model.Design;

/// <summary>The least and most cycles that light may take over a fibre or a path.</summary>
internal readonly record struct DelayRange(long LeastCycles, long MostCycles);

/// <summary>Widths, clock and frame length, and the conversion of fibre into cycles.</summary>
internal sealed class LineFormat
{
    /// <summary>The width of a frame number's field. Hardware may use fewer bits of it.</summary>
    public const int NumberFieldBits = 24;

    public static readonly (string Word, LineProfile Value)[] ProfileNames =
        [("10g", LineProfile.Rate10G), ("100g", LineProfile.Rate100G), ("400g", LineProfile.Rate400G)];

    public static readonly (string Word, BufferMemory Value)[] MemoryNames =
        [("onchip", BufferMemory.OnChip), ("external", BufferMemory.External)];

    public static readonly (string Word, LineKind Value)[] LineNames =
        [("lanes", LineKind.Lanes), ("ethernet", LineKind.Ethernet)];

    private readonly HardwareOptions options;

    public LineFormat(HardwareOptions options)
    {
        this.options = options;
        // Each profile's frame is long enough that the largest sideband is under 1% of it.
        (DataBits, double fullRateMhz, int frameWords) = options.Profile switch
        {
            LineProfile.Rate10G => (64, 156.25, 256),
            LineProfile.Rate100G => (512, 195.3125, 64),
            LineProfile.Rate400G => (1024, 390.625, 64),
            _ => throw new InputException($"there is no profile {options.Profile}. Choose 10g, 100g or 400g."),
        };
        FrameWords = options.FrameWords ?? frameWords;
        CheckOptions();
        if (options.Line == LineKind.Ethernet)
        {
            Ethernet = new EthernetFormat(options.Profile, DataBits, FrameWords, options.ClockMhz);
        }

        ClockMhz = Ethernet?.ClockMhz ?? options.ClockMhz ?? fullRateMhz;
        InputException.Require(
            ClockMhz >= 1 && ClockMhz <= fullRateMhz,
            Invariant($"a clock of {ClockMhz} MHz does not fit a {ProfileName} lane of {DataBits} bits. ")
                + Invariant($"Give --clock-mhz from 1 to {fullRateMhz}."));
        RevertFrames = options.RevertAfterMs is { } waitMs ? FramesToWait(waitMs) : 0;
    }

    public string ProfileName => ProfileNames.First(profile => profile.Value == options.Profile).Word;

    /// <summary>The good primary frames in a row after which an end reverts by itself. 0 if it never does.</summary>
    public int RevertFrames { get; }

    /// <summary>Null if the lines are plain lanes.</summary>
    public EthernetFormat? Ethernet { get; }

    /// <summary>The profile's rate, whatever the clock.</summary>
    public int LineGbps => GbpsOf(options.Profile);

    public int DataBits { get; }

    public double ClockMhz { get; }

    public int FrameWords { get; }

    public int NumberBits => options.FrameNumberBits;

    public uint NumberMask => (1u << NumberBits) - 1;

    /// <summary>64-bit units in a word.</summary>
    public int WordLongs => DataBits / 64;

    public long FrameBytes => (long)FrameWords * DataBits / 8;

    public double Milliseconds(long cycles) => cycles / (ClockMhz * 1000);

    public long Cycles(double milliseconds) => (long)Math.Round(milliseconds * ClockMhz * 1000);

    /// <summary>From one node's top to the next: the light's time, and the usual one of the shells if any.</summary>
    public long FibreCycles(double lengthKm) => LightCycles(lengthKm) + (Ethernet?.HopCycles ?? 0);

    public double MarginKm(Link link) => options.MarginKm + (link.LengthKm * options.MarginPercent / 100);

    public DelayRange FibreRange(Link link)
    {
        var shells = Ethernet?.HopRange ?? default;
        return new(
            LightCycles(link.LengthKm - MarginKm(link)) + shells.LeastCycles,
            LightCycles(link.LengthKm + MarginKm(link)) + shells.MostCycles);
    }

    public static int GbpsOf(LineProfile profile) => profile switch
    {
        LineProfile.Rate10G => 10,
        LineProfile.Rate100G => 100,
        _ => 400,
    };

    // Capped far above anything that frame numbers can span, so that sums cannot overflow.
    private long LightCycles(double lengthKm) =>
        Cycles(Math.Clamp(lengthKm * Link.DelayMsPerKm / options.Scale, 0, 1e6));

    private int FramesToWait(double waitMs)
    {
        InputException.Require(
            options.Delivery == DeliveryMode.Fast, "only fast delivery can revert. Add --delivery fast.");
        double mostMs = Math.Floor(Milliseconds((long)int.MaxValue * FrameWords));
        InputException.Require(
            waitMs >= 0 && waitMs <= mostMs,
            Invariant($"a wait of {waitMs} ms before a revert cannot be counted. Give 0 to {mostMs} ms."));
        return (int)Math.Max(1, Cycles(waitMs) / FrameWords);
    }

    private void CheckOptions()
    {
        InputException.Require(
            Enum.IsDefined(options.Line), $"there is no line {options.Line}. Choose lanes or ethernet.");
        InputException.Require(
            FrameWords is >= 8 and <= 4096 && BitOperations.IsPow2(FrameWords),
            $"a frame of {FrameWords} words is not possible. Give a power of two from 8 to 4096.");
        InputException.Require(
            NumberBits is >= 4 and <= NumberFieldBits,
            $"frame numbers of {NumberBits} bits are not possible. Give 4 to {NumberFieldBits}.");
        InputException.Require(options.Scale >= 1, $"a scale of {options.Scale} is not possible. Give 1 or more.");
        InputException.Require(
            options.MarginKm is >= 0 and <= 10_000 && options.MarginPercent is >= 0 and <= 100,
            "the margin must be from 0 to 10000 km and from 0 to 100%.");
        InputException.Require(
            Enum.IsDefined(options.Delivery), $"there is no delivery {options.Delivery}. Choose hitless or fast.");
        InputException.Require(
            !options.Ambulance || options.Delivery == DeliveryMode.Fast,
            "ambulance frames need fast delivery. Add --delivery fast.");
        InputException.Require(
            Enum.IsDefined(options.Memory), $"there is no memory {options.Memory}. Choose onchip or external.");
        InputException.Require(
            options.OnChipBudgetMegabytes is >= 0 and <= 1e9,
            "the on-chip budget must be from 0 to 1000000000 MB.");
    }
}
