using System.CommandLine;
using System.CommandLine.Parsing;
using CppHardware.Cli.Farm;
using CppHardware.Cli.Output;
using CppHardware.Model;
using CppHardware.Planner;
using CppHardware.Planner.Basics;

namespace CppHardware.Cli.Options;

/// <summary>The options for regression farms, which simulate, verify and synth share.</summary>
internal sealed class FarmOptionSet
{
    private readonly Option<Shard?> shard = new("--shard")
    {
        Description = "Run only part I of N. Parts 1 to N together are exactly the whole.",
        HelpName = "I/N",
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = ParseShard,
    };

    private readonly OutputFileOption junit = new("--junit", ".xml", "Also write the results as JUnit XML.");

    private readonly Option<string> shardResult = ArgumentKinds.PathOption(
        "--shard-result", "FILE", "Also leave the result for --slurm to merge. Its tasks are run with this.");

    private readonly SlurmOptionSet slurm;

    public FarmOptionSet(Command command)
    {
        command.AddAll(shard, junit);
        slurm = new SlurmOptionSet(command);
        command.Add(shardResult);
    }

    /// <summary>The options that name a file to write.</summary>
    public IEnumerable<string> Outputs => [junit.Name, shardResult.Name];

    /// <summary>The command's own options that concern the whole, and that no task of a job array gets.</summary>
    public IReadOnlyList<Option> Withheld { get; init; } = [];

    public Shard Shard(ParseResult arguments) => arguments.GetValue(shard) ?? Model.Shard.Whole;

    /// <summary>Runs the job here, or through Slurm.</summary>
    /// <returns>Null if a task left no result. That has then been reported, in the JUnit file too.</returns>
    public TResult? Run<TResult>(
        ParseResult arguments, ShardedJob<TResult> job, Terminal terminal, CancellationToken cancellation)
        where TResult : class
    {
        if (!slurm.IsChosen(arguments))
        {
            return RunHere(arguments, job, terminal, cancellation);
        }

        if (arguments.Has(shard) || arguments.Has(shardResult))
        {
            throw new InputException(
                "--slurm deals the shards itself. Leave out --shard and --shard-result; --tasks says how many.");
        }

        var (result, tasks) = slurm.Run(arguments, [junit, .. Withheld], job, terminal, cancellation);
        if (result is null)
        {
            var summary = new UnfinishedSummary(tasks);
            terminal.Result(summary, summary.Lines());
            WriteJUnit(arguments, summary.Cases());
        }

        return result;
    }

    /// <summary>Writes the file if --junit asks for it.</summary>
    public void WriteJUnit(ParseResult arguments, IEnumerable<JUnitCase> cases)
    {
        if (arguments.GetValue(junit) is { } path)
        {
            string suite = $"cpphw.{arguments.CommandResult.Command.Name}";
            AtomicFile.WriteText(path, JUnitReport.ToXml(suite, [.. cases]));
        }
    }

    private TResult RunHere<TResult>(
        ParseResult arguments, ShardedJob<TResult> job, Terminal terminal, CancellationToken cancellation)
        where TResult : class
    {
        TResult Work() => terminal.WithProgress(progress => job.Run(progress, cancellation));

        terminal.Warn(slurm.IdleWarnings(arguments));
        if (arguments.GetValue(shardResult) is not { } path)
        {
            return Work();
        }

        var files = new ShardFiles<TResult>(job);
        var result = Work();
        files.Write(path, Shard(arguments), result);
        return result;
    }

    private static Shard? ParseShard(ArgumentResult result)
    {
        string text = result.Tokens[0].Value;
        var parsed = Model.Shard.Parse(text);
        if (parsed is null)
        {
            result.AddError($"--shard \"{text}\" is not I/N with I from 1 to N, such as 2/8.");
        }

        return parsed;
    }
}
