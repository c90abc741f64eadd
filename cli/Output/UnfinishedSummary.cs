using static System.FormattableString;

namespace CppHardware.Cli.Output;

/// <summary>What became of one task of a job array.</summary>
/// <param name="Task">Its number, which is that of its shard.</param>
/// <param name="HasResult">Whether it left a whole result of this very job.</param>
/// <param name="State">The state in which Slurm saw it end, if Slurm still knows.</param>
/// <param name="Failure">Null if it passed.</param>
/// <param name="Log">The path of what it printed.</param>
/// <param name="Command">Runs it again without Slurm.</param>
internal sealed record TaskOutcome(
    int Task, bool HasResult, string? State, string? Failure, string Log, string Command);

/// <summary>
/// What a command says in place of its summary when a task left no result. The properties are the --json result.
/// </summary>
internal sealed class UnfinishedSummary(IReadOnlyList<TaskOutcome> tasks)
{
    private const int MostListed = 10;

    public bool Passed => tasks.All(task => task.Failure is null);

    public int LostTasks => tasks.Count(task => !task.HasResult);

    public IReadOnlyList<TaskOutcome> Tasks => tasks;

    public IEnumerable<JUnitCase> Cases() =>
        tasks.Select(task => new JUnitCase(NameOf(task), task.Failure, [task.Log, task.Command]));

    public IEnumerable<string> Lines()
    {
        TaskOutcome[] failed = [.. tasks.Where(task => task.Failure is not null).OrderBy(task => task.HasResult)];
        string rest = failed.Length > MostListed ? " --json and --junit list them all." : "";
        return
        [
            .. failed.Take(MostListed).SelectMany(FailureLines),
            Invariant($"Result     not finished: no result from {LostTasks} of {tasks.Count} tasks.{rest}"),
            "           The same command submits only the tasks that have not passed, and then merges all.",
        ];
    }

    private string NameOf(TaskOutcome task) => Invariant($"task {task.Task} of {tasks.Count}");

    private string[] FailureLines(TaskOutcome task) =>
    [
        $"{(task.HasResult ? "FAILED" : "LOST"),-10} {NameOf(task)} {task.Failure}",
        $"           log: {task.Log}",
        $"           to run it here: {task.Command}",
    ];
}
