using System.CommandLine;
using System.CommandLine.Parsing;
using CppHardware.Model;
using CppHardware.Model.Design;
using CppHardware.Planner;

namespace CppHardware.Cli.Options;

/// <summary>The options that describe the hardware.</summary>
internal sealed class HardwareOptionSet
{
    private static readonly HardwareOptions Defaults = new();

    private readonly Option<LineProfile> profile =
        ArgumentKinds.Choice("--profile", "The line rate.", LineFormat.ProfileNames);

    private readonly Option<LineKind> line = ArgumentKinds.Choice(
        "--line", "Plain lanes for framers of your own, or a shell for Ethernet MACs.", LineFormat.LineNames);

    private readonly Option<double?> clock = ArgumentKinds.Number(
        "--clock-mhz", "The node clock (default: what the line rate and its overhead allow).", 1, 10_000);

    private readonly Option<int?> scale =
        ArgumentKinds.Whole("--scale", "Divide fibre delays by N, for quick runs (default 1).", 1);

    private readonly Option<DeliveryMode> delivery = ArgumentKinds.Choice<DeliveryMode>(
        "--delivery", "Hide cuts behind a constant latency, or deliver at once and show a gap.");

    private readonly Option<bool> ambulance = new("--ambulance")
    {
        Description = "With fast delivery: shorten the gap by skipping frames.",
    };

    private readonly Option<double?> revertAfter = ArgumentKinds.Number(
        "--revert-after-ms",
        "With fast delivery: return to low latency once the primary has had no bad frame for this long.",
        0);

    private readonly Option<int?> frameWords = ArgumentKinds.Whole(
        "--frame-words", "Words in a frame, a power of two (default: 256 at 10g, else 64).", 8, 4096);

    private readonly Option<int?> numberBits = ArgumentKinds.Whole(
        "--frame-number-bits",
        $"Bits of a frame number (default {Defaults.FrameNumberBits}).",
        4,
        LineFormat.NumberFieldBits);

    private readonly Option<(double Km, double Percent)?> margin = new("--margin")
    {
        Description = "How far a fibre may differ from the plan, either way: 2km, 0.5% or 2km+0.5% "
            + $"(default {Defaults.MarginKm}km).",
        HelpName = "KM|PERCENT",
        CustomParser = ParseMargin,
    };

    private readonly MemoryOptionSet memory = new();
    private readonly Option<Transit> transit;

    public HardwareOptionSet(Command command)
    {
        command.AddAll(Own);
        transit = CostOptionSet.TransitOption(command);
    }

    public Option[] All => [.. Own, transit];

    private Option[] Own =>
        [profile, line, clock, scale, delivery, ambulance, revertAfter, margin, frameWords, numberBits, .. memory.All];

    /// <summary>Options that contradict each other are refused here, before any long job.</summary>
    public HardwareOptions Read(ParseResult arguments)
    {
        var options = Given(arguments);
        _ = new LineFormat(options);
        return options;
    }

    private HardwareOptions Given(ParseResult arguments) => memory.Read(arguments) with
    {
        Profile = arguments.GetValue(profile),
        Line = arguments.GetValue(line),
        ClockMhz = arguments.GetValue(clock),
        Transit = arguments.GetValue(transit),
        Scale = arguments.GetValue(scale) ?? Defaults.Scale,
        Delivery = arguments.GetValue(delivery),
        Ambulance = arguments.GetValue(ambulance),
        RevertAfterMs = arguments.GetValue(revertAfter),
        MarginKm = arguments.GetValue(margin)?.Km ?? Defaults.MarginKm,
        MarginPercent = arguments.GetValue(margin)?.Percent ?? Defaults.MarginPercent,
        FrameWords = arguments.GetValue(frameWords),
        FrameNumberBits = arguments.GetValue(numberBits) ?? Defaults.FrameNumberBits,
    };

    private static (double Km, double Percent)? ParseMargin(ArgumentResult result)
    {
        string text = result.Tokens[0].Value;
        double km = 0;
        double percent = 0;
        foreach (string term in text.Split('+', StringSplitOptions.TrimEntries))
        {
            if (ArgumentKinds.NumberIn(WithoutUnit(term), 0, double.PositiveInfinity) is not { } value)
            {
                result.AddError(
                    $"--margin \"{text}\" is not a length or a percentage. Write it as 2km, 0.5% or 2km+0.5%.");
                return null;
            }

            if (term.EndsWith('%'))
            {
                percent += value;
            }
            else
            {
                km += value;
            }
        }

        return (km, percent);
    }

    private static string WithoutUnit(string term) => term switch
    {
        [.. var number, '%'] => number,
        [.. var number, 'k' or 'K', 'm' or 'M'] => number,
        _ => term,
    };
}
