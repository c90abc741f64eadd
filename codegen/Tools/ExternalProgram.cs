using System.ComponentModel;
using System.Text;
using CliWrap;

namespace CppHardware.Codegen.Tools;

internal sealed record ProgramResult(int ExitCode, string Output, string Errors);

/// <summary>A program did not accept the files that it was given.</summary>
internal sealed class ToolFailedException(string message) : Exception(message);

/// <summary>A program that is started with a list of arguments and never through a shell.</summary>
internal sealed class ExternalProgram(string path, params string[] firstArguments)
{
    private const int MostErrorLines = 12;

    // What shells report for a program that cannot be started.
    private const int CannotStart = 126;

    public static ExternalProgram Verilator => OnPath("verilator", "verilator");

    /// <summary>$CXX may hold several words, as for make: "ccache g++".</summary>
    public static ExternalProgram Compiler
    {
        get
        {
            string[]? words = Environment.GetEnvironmentVariable("CXX")
                ?.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            return words is [var name, .. var rest] ? OnPath(name, "g++", rest) : OnPath("g++", "g++");
        }
    }

    public string Name => Path.GetFileName(path);

    /// <summary>Where its environment differs from ours. Null withholds a variable.</summary>
    private Dictionary<string, string?> Variables { get; init; } = [];

    public static ExternalProgram OnPath(string name, string package, params string[] firstArguments)
    {
        string found = SearchPath.OfThisProcess.Find(name) ?? throw new MissingProgramException(name, package);
        return new ExternalProgram(found, firstArguments);
    }

    /// <summary>A Verilated node. It touches hundreds of RAMs in every cycle, which is quicker on huge pages.</summary>
    public static ExternalProgram Testbench(string path) =>
        new(path) { Variables = { ["GLIBC_TUNABLES"] = "glibc.malloc.hugetlb=1" } };

    /// <summary>The same program, without the environment variables whose names start so.</summary>
    public ExternalProgram WithoutVariables(string prefix)
    {
        var withheld = Environment.GetEnvironmentVariables().Keys.Cast<string>()
            .Where(name => name.StartsWith(prefix, StringComparison.Ordinal))
            .ToDictionary(name => name, _ => (string?)null);
        return new ExternalProgram(path, firstArguments) { Variables = withheld };
    }

    public ProgramResult Run(
        IEnumerable<string> arguments,
        string folder,
        CancellationToken cancellation,
        Action<Stream>? writeInput = null,
        Action<string>? readLine = null)
    {
        StringBuilder output = new(), errors = new();
        var input = writeInput is null ? PipeSource.Null : PipeSource.Create((pipe, _) => Feed(pipe, writeInput));
        var whole = PipeTarget.ToStringBuilder(output);
        var command = Cli.Wrap(path)
            .WithArguments(firstArguments.Concat(arguments))
            .WithWorkingDirectory(folder)
            .WithEnvironmentVariables(Variables)
            .WithStandardInputPipe(input)
            .WithStandardOutputPipe(readLine is null ? whole : PipeTarget.Merge(whole, PipeTarget.ToDelegate(readLine)))
            .WithStandardErrorPipe(PipeTarget.ToStringBuilder(errors))
            .WithValidation(CommandResultValidation.None);
        int exitCode;
        try
        {
            exitCode = command.ExecuteAsync(cancellation).GetAwaiter().GetResult().ExitCode;
        }
        catch (Win32Exception error)
        {
            exitCode = CannotStart;
            errors.Append(error.GetBaseException().Message);
        }

        // Ctrl-C reaches the program too, and its death is then no finding.
        cancellation.ThrowIfCancellationRequested();
        return new ProgramResult(exitCode, output.ToString(), errors.ToString());
    }

    /// <returns>What the program printed.</returns>
    /// <exception cref="ToolFailedException">Its exit status was not 0.</exception>
    public string Succeed(IEnumerable<string> arguments, string folder, CancellationToken cancellation)
    {
        var result = Run(arguments, folder, cancellation);
        return result.ExitCode == 0 ? result.Output : throw Failure(result);
    }

    public ToolFailedException Failure(ProgramResult result)
    {
        string text = result.Errors.Length > 0 ? result.Errors : result.Output;
        string[] lines = text.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        int firstError = Array.FindIndex(lines, line => line.Contains("error", StringComparison.OrdinalIgnoreCase));
        var shown = lines.Skip(Math.Max(0, firstError)).Take(MostErrorLines);
        string heading = $"{Name} ended with status {result.ExitCode}";
        return new ToolFailedException(string.Join('\n', shown.Prepend(heading)));
    }

    // A thread of its own, because the writer blocks for as long as the program runs.
    private static Task Feed(Stream input, Action<Stream> write) =>
        Task.Factory.StartNew(
            () => write(input), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
