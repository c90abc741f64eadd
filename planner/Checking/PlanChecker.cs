using CppHardware.Planner.Checking;

namespace CppHardware.Planner;

/// <summary>One way in which a plan breaks the rules.</summary>
/// <param name="Path">The place in the plan file, such as <c>connections[3].primary</c>.</param>
/// <param name="Cause">What is wrong there.</param>
public sealed record PlanProblem(string Path, string Cause)
{
    /// <summary>The place, then the cause.</summary>
    public override string ToString() => $"{Path}: {Cause}";
}

/// <summary>
/// Validates a plan, whoever wrote it. It shares no logic with the search, so it is an independent witness, but for
/// latency, which the paper's method works out in the same way.
/// </summary>
public static class PlanChecker
{
    private const int MostProblems = 1000;
    private const int MostShown = 10;

    /// <summary>
    /// The plan's problems (at most 1,000), or none if it is valid. Bad values come first, and hide the problems that
    /// depend on them.
    /// </summary>
    public static IReadOnlyList<PlanProblem> FindProblems(Plan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        IEnumerable<PlanProblem>[] stages =
        [
            new PlanCheckValues(plan).Problems(),
            new PlanCheckRoutes(plan).Problems(),
            new PlanCheckGroups(plan).Problems(),
            new PlanCheckRisks(plan).Problems().Concat(new PlanCheckServices(plan).Problems()),
        ];
        return stages
            .Select(stage => stage.Take(MostProblems).ToList())
            .FirstOrDefault(problems => problems.Count > 0) ?? [];
    }

    /// <summary>Returns if the plan is valid.</summary>
    /// <exception cref="InputException">It is not. The message lists the first problems.</exception>
    public static void EnsureValid(Plan plan)
    {
        if (FindProblems(plan) is [_, ..] problems)
        {
            throw new InputException("the plan is not valid: " + Listed(problems, problem => problem.ToString()));
        }
    }

    /// <summary>The first problem, then a line for each of the next few.</summary>
    internal static string Listed(IReadOnlyList<PlanProblem> problems, Func<PlanProblem, string> further)
    {
        List<string> lines = [problems[0].ToString(), .. problems.Take(1..MostShown).Select(further)];
        if (problems.Count > MostShown)
        {
            string atLeast = problems.Count == MostProblems ? "at least " : "";
            lines.Add(FormattableString.Invariant($"and {atLeast}{problems.Count - MostShown} more."));
        }

        return string.Join('\n', lines);
    }
}
