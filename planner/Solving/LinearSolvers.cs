using Google.OrTools.LinearSolver;

namespace CppHardware.Planner.Solving;

/// <summary>Makes and sets up the linear solvers of OR-Tools.</summary>
internal static class LinearSolvers
{
    public const string Glop = "GLOP", Scip = "SCIP";

    public static Solver Create(string name) => Solver.CreateSolver(name)
        ?? throw new InvalidOperationException($"This build of OR-Tools lacks the solver {name}.");

    public static void Configure(Solver solver, string settings)
    {
        if (!solver.SetSolverSpecificParametersAsString(settings))
        {
            throw new InvalidOperationException($"The solver refuses the settings: {settings}");
        }
    }

    /// <summary>
    /// Settings for SCIP, which may branch so many times. Cuts and presolving cost more than they give on our programs.
    /// Ctrl-C is the caller's to handle.
    /// </summary>
    public static string ScipSettings(long mostNodes, FormattableString more) => FormattableString.Invariant($"""
        separating/maxrounds = 0
        separating/maxroundsroot = 0
        presolving/maxrounds = 0
        presolving/maxrestarts = 0
        misc/catchctrlc = FALSE
        limits/totalnodes = {mostNodes}
        {FormattableString.Invariant(more)}
        """);
}
