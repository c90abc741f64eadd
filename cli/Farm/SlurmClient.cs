using System.Globalization;
using CppHardware.Codegen.Tools;
using CppHardware.Planner;
using CppHardware.Planner.Basics;

namespace CppHardware.Cli.Farm;

/// <summary>What Slurm says of a task.</summary>
/// <param name="Array">The job id of its array.</param>
/// <param name="Number">Its index. Null for the tasks of an array that was cancelled before they began.</param>
/// <param name="State">Such as PENDING or TIMEOUT.</param>
/// <param name="Reason">Why it is in that state.</param>
internal sealed record QueuedTask(long Array, int? Number, string State, string Reason)
{
    // In any other state, such as SUSPENDED or REQUEUED, the task may yet leave a result.
    public bool HasEnded => State is "COMPLETED" or "FAILED" or "CANCELLED" or "TIMEOUT" or "OUT_OF_MEMORY"
        or "NODE_FAIL" or "BOOT_FAIL" or "DEADLINE" or "PREEMPTED" or "REVOKED";
}

/// <summary>
/// Slurm's programs. They know a run's arrays by its name, which also finds an array that an earlier cpphw left
/// running, and one whose sbatch was interrupted before it could tell the id.
/// </summary>
internal sealed class SlurmClient
{
    private readonly ExternalProgram sbatch = Client("sbatch");

    // Their variables are filters, such as SQUEUE_PARTITION, which could hide our tasks.
    private readonly ExternalProgram squeue = Client("squeue").WithoutVariables("SQUEUE_");
    private readonly ExternalProgram scancel = Client("scancel").WithoutVariables("SCANCEL_");

    /// <summary>The options of sbatch that are set here, or that would keep us from following the array.</summary>
    public static IReadOnlyList<string> ReservedOptions { get; } =
        ["--array", "--job-name", "--output", "--error", "--wrap", "--wait", "--test-only", "--clusters"];

    /// <summary>Ascending numbers as sbatch's --array takes them: 1-3,7.</summary>
    public static string Ranges(IEnumerable<int> numbers) => string.Join(',', Excerpt.Runs(numbers, '-'));

    /// <returns>The array's job id, and what sbatch had to say besides.</returns>
    public (string Id, string[] Remarks) Submit(TaskFolder folder, IEnumerable<int> tasks, IEnumerable<string> options)
    {
        // The last of two equal options wins. An option of the user's that lacks its value takes the next word.
        string[] arguments =
        [
            .. options, "--parsable", "--parsable", $"--job-name={folder.Name}", $"--array={Ranges(tasks)}",
            $"--output={folder.LogPattern}", $"--error={folder.LogPattern}", folder.Script,
        ];

        // It is not stopped halfway, lest the array reach the queue after the scancel.
        var result = sbatch.Run(arguments, Environment.CurrentDirectory, CancellationToken.None);
        if (result.ExitCode != 0)
        {
            throw new InputException(
                $"Slurm did not take the job array. Check --sbatch and --tasks.\n{sbatch.Failure(result).Message}");
        }

        return (result.Output.Trim().Split(';')[0], LinesOf(result.Errors));
    }

    /// <summary>Slurm forgets a task some minutes after its end.</summary>
    /// <exception cref="ToolFailedException">Slurm does not answer.</exception>
    public IReadOnlyList<QueuedTask> List(string name, CancellationToken cancellation)
    {
        string[] arguments =
            [.. Named(name), "--all", "--array", "--states=all", "--noheader", "--format=%F|%K|%T|%r"];
        return [.. LinesOf(squeue.Succeed(arguments, Environment.CurrentDirectory, cancellation)).Select(Parse)];
    }

    /// <exception cref="ToolFailedException">Slurm does not answer.</exception>
    public void Cancel(string name) =>
        scancel.Succeed(Named(name), Environment.CurrentDirectory, CancellationToken.None);

    private static ExternalProgram Client(string program) => ExternalProgram.OnPath(program, "slurm-client");

    private static string[] Named(string name) => [$"--name={name}", $"--user={Environment.UserName}"];

    private static string[] LinesOf(string text) => text.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    private static QueuedTask Parse(string line)
    {
        if (line.Split('|', 4) is not [var id, var index, var state, var reason]
            || !long.TryParse(id, CultureInfo.InvariantCulture, out long array))
        {
            throw new ToolFailedException($"squeue printed \"{line}\" in place of a task");
        }

        bool hasNumber = int.TryParse(index, CultureInfo.InvariantCulture, out int number);
        return new QueuedTask(array, hasNumber ? number : null, state, reason);
    }
}
