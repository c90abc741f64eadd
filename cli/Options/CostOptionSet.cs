using System.CommandLine;
using System.CommandLine.Parsing;
using CppHardware.Model;
using CppHardware.Model.Design;
using CppHardware.Planner;
using static System.FormattableString;

namespace CppHardware.Cli.Options;

/// <summary>The options that say how a plan's equipment is counted and priced.</summary>
internal sealed class CostOptionSet
{
    private const string Example = "km=1,port=500,gb=0";

    private static readonly string[] PriceNames = ["km", "port", "gb"];

    private readonly Option<Transit> transit;
    private readonly Option<double?> reach = ArgumentKinds.Number(
        "--reach",
        "The km between two line ports beyond which a regenerator is needed. It counts as two ports.",
        CostModel.ShortestReachKm);

    public CostOptionSet(Command command)
    {
        reach.HelpName = "KM";
        command.AddAll(Prices, reach);
        transit = TransitOption(command);
    }

    public Option<Prices?> Prices { get; } = new("--prices")
    {
        Description = "The price of a wavelength-km, a line port and a GB of buffer. Omitted ones are 0 "
            + "(default km=1).",
        HelpName = Example,
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = ParsePrices,
    };

    /// <summary>The one --transit that a command has, whichever of its parts read it.</summary>
    public static Option<Transit> TransitOption(Command command)
    {
        var transit = command.Options.OfType<Option<Transit>>().FirstOrDefault();
        if (transit is null)
        {
            transit = ArgumentKinds.Choice<Transit>(
                "--transit", "Whether what only passes through a node takes line ports there (electrical) or not.");
            command.Add(transit);
        }

        return transit;
    }

    public CostModel Read(ParseResult arguments) => new()
    {
        Prices = arguments.GetValue(Prices) ?? Planner.Prices.Default,
        Transit = arguments.GetValue(transit),
        ReachKm = arguments.GetValue(reach),
        LineRateGbps = LineRateGbps(arguments),
    };

    // Buffers grow with the line rate, which a command knows if it also builds hardware.
    private static double LineRateGbps(ParseResult arguments)
    {
        var option = arguments.CommandResult.Command.Options.OfType<Option<LineProfile>>().FirstOrDefault();
        var profile = option is null ? LineProfile.Rate10G : arguments.GetValue(option);
        return LineFormat.GbpsOf(profile);
    }

    private static Prices? ParsePrices(ArgumentResult result)
    {
        string text = result.Tokens[0].Value;
        var given = new Dictionary<string, double>();
        foreach (string term in text.Split(',', StringSplitOptions.TrimEntries))
        {
            if (AddPrice(term, given) is { } fault)
            {
                result.AddError($"--prices \"{text}\": {fault}. Write it as {Example}.");
                return null;
            }
        }

        if (given.Values.All(price => price == 0))
        {
            result.AddError($"--prices \"{text}\" makes everything free. Give one price above 0.");
            return null;
        }

        double PriceOf(string name) => given.GetValueOrDefault(name);
        return new Prices(PriceOf("km"), PriceOf("port"), PriceOf("gb"));
    }

    /// <summary>Notes one name=price, or says what is wrong with it.</summary>
    private static string? AddPrice(string term, Dictionary<string, double> given)
    {
        if (term.ToLowerInvariant().Split('=', StringSplitOptions.TrimEntries) is not [var name, var number])
        {
            return $"\"{term}\" is not a name, = and a price. Commas part the prices, so decimals take a point";
        }

        if (!PriceNames.Contains(name))
        {
            return $"\"{name}\" is not one of {string.Join(", ", PriceNames)}";
        }

        if (ArgumentKinds.NumberIn(number, 0, Planner.Prices.Highest) is not { } price)
        {
            return Invariant($"\"{number}\" is not a number from 0 to {Planner.Prices.Highest:0}");
        }

        return given.TryAdd(name, price) ? null : $"{name} is given twice";
    }
}
