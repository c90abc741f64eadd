using System.CommandLine;
using CppHardware.Cli.Options;
using CppHardware.Cli.Output;
using CppHardware.Planner;
using static System.FormattableString;

namespace CppHardware.Cli.Commands;

internal sealed class CompareCommand : Subcommand
{
    private static readonly ComparisonOptions Defaults = new();

    private static readonly (string Word, ProtectionScheme Value)[] SchemeWords =
    [
        ("1+1", ProtectionScheme.OnePlusOne),
        ("spp", ProtectionScheme.SharedPath),
        ("p-cycles", ProtectionScheme.PCycles),
        ("paper", ProtectionScheme.Paper),
        ("joint", ProtectionScheme.Joint),
    ];

    private readonly CsvOption csv = new();
    private readonly Option<ProtectionScheme[]?> schemes = List<ProtectionScheme>(
        "--schemes",
        "The schemes to compare (default all).",
        $"names from {string.Join(", ", SchemeWords.Select(scheme => scheme.Word))}",
        word => ArgumentKinds.Find(SchemeWords, word));

    private readonly Option<double?> detectionMs =
        Time("--detection-ms", "F, the time to detect a failure", Defaults.DetectionMs);

    private readonly Option<double?> processingMs =
        Time("--processing-ms", "M, a node's processing time", Defaults.ProcessingMs);

    private readonly Option<double?> pCycleProcessingMs =
        Time("--p-cycle-processing-ms", "M for p-cycles", Defaults.PCycleProcessingMs);

    private readonly Option<double[]?> switchingMs = List<double>(
        "--switching-ms",
        $"X, the times to configure a cross-connect (default {CommaList(Defaults.SwitchingMs)}).",
        Invariant($"numbers from 0 to {ComparisonOptions.LongestMs}"),
        word => ArgumentKinds.NumberIn(word, 0, ComparisonOptions.LongestMs));

    private readonly PlanningOptionSet planning;
    private readonly NetworkOptions network;

    public CompareCommand()
        : base(
            "compare",
            "Compare spare capacity and restoration time under 1+1, shared path protection, p-cycles and coded "
                + "protection.",
            "cpphw compare cost239 --rule relaxed --csv")
    {
        this.AddAll(csv, schemes, detectionMs, processingMs, pCycleProcessingMs, switchingMs);
        planning = PlanningOptionSet.ForComparison(this);
        network = new NetworkOptions(this);
    }

    public override ExitStatus Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        bool asCsv = csv.Read(arguments, terminal);
        var options = new ComparisonOptions
        {
            Planning = planning.Read(arguments),
            Schemes = arguments.Has(schemes) ? arguments.GetValue(schemes)! : Defaults.Schemes,
            DetectionMs = arguments.GetValue(detectionMs) ?? Defaults.DetectionMs,
            ProcessingMs = arguments.GetValue(processingMs) ?? Defaults.ProcessingMs,
            PCycleProcessingMs = arguments.GetValue(pCycleProcessingMs) ?? Defaults.PCycleProcessingMs,
            SwitchingMs = arguments.Has(switchingMs)
                ? [.. arguments.GetValue(switchingMs)!.Distinct()]
                : Defaults.SwitchingMs,
        };
        var reading = network.Read(arguments, terminal);
        var idleWarnings = IdleWarnings(arguments, options.Schemes);
        terminal.Warn(idleWarnings);
        var comparison = terminal.WithProgress(
            progress => SchemeComparison.Of(reading.Network, options, progress, cancellation));
        var table = new ComparisonTable(network.Name(arguments), reading, options, comparison, idleWarnings);
        terminal.Warn(table.Warnings.Skip(reading.Warnings.Count + idleWarnings.Count));

        if (asCsv)
        {
            // The gaps have no place in the table, but must not go unsaid.
            table.SolveLines().ToList().ForEach(terminal.Note);
        }

        terminal.Result(table, asCsv ? table.CsvLines() : table.Lines());
        return ExitStatus.Done;
    }

    private List<string> IdleWarnings(ParseResult arguments, IReadOnlyCollection<ProtectionScheme> compared)
    {
        List<string> warnings = [.. planning.IdleWarnings(arguments, compared)];
        if (!compared.Contains(ProtectionScheme.PCycles))
        {
            warnings.AddRange(arguments.Idle("without the scheme p-cycles", pCycleProcessingMs));
        }

        if (compared.All(scheme => scheme == ProtectionScheme.PCycles))
        {
            warnings.AddRange(arguments.Idle("for p-cycles, which take --p-cycle-processing-ms", processingMs));
        }

        return warnings;
    }

    private static Option<double?> Time(string name, string meaning, double defaultMs) =>
        ArgumentKinds.Number(name, Invariant($"{meaning} (default {defaultMs})."), 0, ComparisonOptions.LongestMs);

    private static string CommaList(IEnumerable<double> numbers) =>
        string.Join(',', numbers.Select(number => Invariant($"{number}")));

    private static Option<T[]?> List<T>(string name, string description, string accepted, Func<string, T?> parse)
        where T : struct =>
        ArgumentKinds.List(
            name, "A,B", $"{description} A list of {accepted}.", $"{accepted}. Put commas between them.", parse);
}
