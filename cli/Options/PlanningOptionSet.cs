using System.CommandLine;
using CppHardware.Cli.Output;
using CppHardware.Planner;

namespace CppHardware.Cli.Options;

/// <summary>The options of the commands that plan a network.</summary>
internal sealed class PlanningOptionSet
{
    private static readonly PlanningOptions Defaults = new();

    private readonly Option<PlanningMethod> method =
        ArgumentKinds.Choice<PlanningMethod>("--method", "How routes and groups are chosen.");

    private readonly Option<GroupRule> rule = ArgumentKinds.Choice<GroupRule>(
        "--rule",
        "Whether a primary may share links with its group's tree. Relaxed needs less capacity, but loses frames if a "
            + "link's channels fail at different times.");

    private readonly Option<ProtectionScope> protect = ArgumentKinds.Choice<ProtectionScope>(
        "--protect", "What may fail: any link or shared risk, or also any node.");

    private readonly Option<double?> maxLatencyMs = ArgumentKinds.Number(
        "--max-latency-ms", "The longest one-way latency under hitless delivery, fibre only.", 0);

    private readonly Option<double?> maxRestorationMs =
        ArgumentKinds.Number("--max-restoration-ms", "The longest restoration time that any connection may have.", 0);

    private readonly Option<int?> maxGroupSize = ArgumentKinds.Whole(
        "--max-group-size",
        $"The most connections in a coding group (default {Defaults.MaxGroupSize}).",
        1,
        CodingGroup.MaxMembers);

    private readonly Option<double?> timeLimit = ArgumentKinds.Number(
        "--time-limit",
        "Seconds after which the search stops and keeps its best plan.",
        0,
        PlanningOptions.LongestTimeLimitSeconds);

    private readonly Option<double?> effort = ArgumentKinds.Number(
        "--effort",
        "A multiple of the default count of work (default 1). 0 gives the greedy start.",
        0,
        PlanningOptions.MostEffort);

    private readonly Option<int?> channels =
        ArgumentKinds.Whole("--channels", "Channels that a fibre offers. Routes are steered to fit them.", 1);

    private readonly Option<bool> bound = new("--bound")
    {
        Description = "Also prove how little spare capacity any plan could need. This may take minutes.",
    };

    private readonly Option<int?> primaries = ArgumentKinds.Whole(
        "--primaries",
        $"Paper method: candidate primaries for a connection (default {Defaults.PrimaryCandidates}).",
        1,
        PlanningOptions.MostCandidates);

    private readonly Option<int?> protections = ArgumentKinds.Whole(
        "--protections",
        $"Paper method: candidate protection paths for a primary (default {Defaults.ProtectionCandidates}).",
        1,
        PlanningOptions.MostCandidates);

    private readonly Option<int?> seed;

    // Null in a comparison.
    private readonly CostOptionSet? costs;
    private readonly GrowthOptionSet? growth;

    // The seed, unless the command also simulates with it.
    private readonly Option[] ownSeed;

    /// <summary>Adds the options for making one plan.</summary>
    public PlanningOptionSet(Command command)
        : this(command, onePlan: true)
    {
    }

    private PlanningOptionSet(Command command, bool onePlan)
    {
        command.AddAll(onePlan ? [method] : []);
        command.AddAll(rule, protect, maxLatencyMs, maxRestorationMs, maxGroupSize, timeLimit, effort);
        command.AddAll(onePlan ? [channels, bound] : []);
        costs = onePlan ? new CostOptionSet(command) : null;
        growth = onePlan ? new GrowthOptionSet(command) : null;
        command.AddAll(primaries, protections);
        seed = ArgumentKinds.Seed(command);
        ownSeed = command.Name == "plan" ? [seed] : [];
    }

    /// <summary>Adds the options for a comparison, where both methods are rows and no channels are assigned.</summary>
    public static PlanningOptionSet ForComparison(Command command) => new(command, onePlan: false);

    public PlanningOptions Read(ParseResult arguments)
    {
        var options = new PlanningOptions
        {
            Method = arguments.GetValue(method),
            Rule = arguments.GetValue(rule),
            Protect = arguments.GetValue(protect),
            MaxLatencyMs = arguments.GetValue(maxLatencyMs),
            MaxRestorationMs = arguments.GetValue(maxRestorationMs),
            MaxGroupSize = arguments.GetValue(maxGroupSize) ?? Defaults.MaxGroupSize,
            TimeLimit = arguments.GetValue(timeLimit) is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
            Effort = arguments.GetValue(effort) ?? Defaults.Effort,
            Channels = arguments.GetValue(channels),
            Bound = arguments.GetValue(bound),
            Costs = costs?.Read(arguments) ?? Defaults.Costs,
            PrimaryCandidates = arguments.GetValue(primaries) ?? Defaults.PrimaryCandidates,
            ProtectionCandidates = arguments.GetValue(protections) ?? Defaults.ProtectionCandidates,
            Seed = arguments.GetValue(seed) ?? Defaults.Seed,
        };
        return growth?.AddTo(options, arguments) ?? options;
    }

    public PlanSummary Summary(NetworkReading reading, ParseResult arguments, PlanningResult result) =>
        new(reading, Read(arguments), result, IdleWarnings(arguments));

    /// <summary>A warning for each option that was given and does nothing for the one plan.</summary>
    public IReadOnlyList<string> IdleWarnings(ParseResult arguments)
    {
        var options = Read(arguments);
        List<string> warnings = [.. growth!.IdleWarnings(arguments, options)];
        if (options.Keep is { } kept && kept.Rule != options.Rule)
        {
            warnings.AddRange(arguments.Idle($"with --keep: that plan's rule is {PlanLines.Word(kept.Rule)}", rule));
        }

        if (options is { Keep.ProtectsAllNodes: true, Protect: ProtectionScope.Links })
        {
            warnings.AddRange(arguments.Idle("with --keep: that plan protects nodes", protect));
        }

        if (options.Method == PlanningMethod.Paper)
        {
            const string When = "to the routes with the paper's method, which minimises km";
            warnings.AddRange(arguments.Idle(When, costs!.Prices, channels));
            return warnings;
        }

        warnings.AddRange(arguments.Idle("with the joint method", primaries, protections));
        if (options.MaxGroupSize == 1)
        {
            warnings.AddRange(arguments.Idle("with --max-group-size 1", [effort, .. ownSeed]));
        }
        else if (options.Effort == 0)
        {
            warnings.AddRange(arguments.Idle("with --effort 0", ownSeed));
        }

        return warnings;
    }

    /// <summary>A warning for each option that was given, and that none of the compared schemes reads.</summary>
    public IEnumerable<string> IdleWarnings(ParseResult arguments, IReadOnlyCollection<ProtectionScheme> schemes)
    {
        var warnings = new List<string>();
        if (!schemes.Any(scheme => scheme is ProtectionScheme.Paper or ProtectionScheme.Joint))
        {
            const string When = "without the scheme paper or joint";
            warnings.AddRange(arguments.Idle(When, rule, maxRestorationMs, maxGroupSize));
        }

        if (!schemes.Any(scheme => scheme is ProtectionScheme.Paper or ProtectionScheme.SharedPath))
        {
            warnings.AddRange(arguments.Idle("without the scheme paper or spp", primaries, protections));
        }

        if (schemes.All(scheme => scheme == ProtectionScheme.OnePlusOne))
        {
            warnings.AddRange(arguments.Idle("for 1+1, which needs no search", effort, timeLimit, seed));
        }

        return warnings;
    }
}
