using Google.OrTools.LinearSolver;

namespace CppHardware.Planner.Solving;

/// <summary>
/// The cheapest shares of some columns that give each row what it needs. Rows are connections and columns coding
/// groups, or rows are links and columns p-cycles. Columns are named by the order in which they were added.
/// </summary>
internal sealed class CoverProgram : IDisposable
{
    /// <summary>Without presolving, GLOP starts each solve from the last one's basis.</summary>
    public const string WarmStarts = "use_preprocessing: false";

    private readonly string solverName;
    private readonly Solver solver;
    private readonly Constraint[] rows;
    private readonly List<Variable> columns = [];

    private CoverProgram(string solverName, string settings, IEnumerable<int> needs)
    {
        this.solverName = solverName;
        solver = LinearSolvers.Create(solverName);
        LinearSolvers.Configure(solver, settings);
        rows = [.. needs.Select(need => solver.MakeConstraint(need, double.PositiveInfinity))];
    }

    /// <summary>The matrix's size: the rows of all its columns.</summary>
    public long Entries { get; private set; }

    /// <summary>The simplex steps of the last solve.</summary>
    public long Pivots => solver.Iterations();

    /// <summary>Whether the last solve proved its solution the best.</summary>
    public bool IsOptimal { get; private set; }

    public double Cost => solver.Objective().Value();

    /// <summary>How far an integer program's lower bound lies below its cost, if it has a bound.</summary>
    public double? GapPercent
    {
        get
        {
            double bound = solver.Objective().BestBound();
            return bound >= 0 && Cost > 0 ? 100 * (Cost - bound) / Cost : null;
        }
    }

    /// <summary>A program in which any share of a column may be taken.</summary>
    public static CoverProgram Linear(IEnumerable<int> needs, string settings = "") =>
        new(LinearSolvers.Glop, settings, needs);

    /// <summary>A program in which a column is taken once or not at all.</summary>
    public static CoverProgram Binary(IEnumerable<int> needs, string settings) =>
        new(LinearSolvers.Scip, settings, needs);

    /// <summary>Settings for a binary program that may branch so many times. Strong branching does not pay.</summary>
    public static string Branching(int mostNodes) =>
        LinearSolvers.ScipSettings(mostNodes, $"branching/pscost/priority = 100000");

    /// <summary>Adds a column that gives 1 to each of its rows.</summary>
    public void Add(double cost, IEnumerable<int> coveredRows) => Add(cost, coveredRows.Select(row => (row, 1)));

    public void Add(double cost, IEnumerable<(int Row, int Amount)> entries)
    {
        // An upper bound would spoil the relaxation's prices.
        var column = solver.IsMip() ? solver.MakeBoolVar("") : solver.MakeNumVar(0, double.PositiveInfinity, "");
        columns.Add(column);
        solver.Objective().SetCoefficient(column, cost);
        foreach (var (row, amount) in entries)
        {
            rows[row].SetCoefficient(column, amount);
            Entries++;
        }
    }

    /// <summary>Gives an integer program its start: whether each column is taken.</summary>
    public void Hint(IEnumerable<bool> taken)
    {
        using var variables = new MPVariableVector(columns.ToArray());
        solver.SetHint(variables, [.. taken.Select(isTaken => isTaken ? 1.0 : 0)]);
    }

    /// <summary>
    /// Whether there is a solution to read: the optimum of a linear program, or any of an integer one. If there is
    /// none and nobody stopped the solve, the solver has failed, and that is noted in the limits' warnings.
    /// </summary>
    public bool Solve(SolveLimits limits)
    {
        IsOptimal = false;
        if (limits.Stop.IsCancellationRequested)
        {
            return false;
        }

        var status = Interruption.Run(solver.Solve, () => solver.InterruptSolve(), limits.Stop);
        IsOptimal = status == Solver.ResultStatus.OPTIMAL;
        bool solved = IsOptimal || (solver.IsMip() && status == Solver.ResultStatus.FEASIBLE);
        if (!solved && !limits.Stop.IsCancellationRequested)
        {
            limits.Warnings.Add(
                $"the solver {solverName} failed with status {status}. The search went on without its answer, so the "
                + "result is valid, but may be dearer than usual.");
        }

        return solved;
    }

    /// <summary>The dual value of each row.</summary>
    public double[] Prices() => [.. rows.Select(row => row.DualValue())];

    /// <summary>How much of each column the solution takes.</summary>
    public double[] Shares() => [.. columns.Select(column => column.SolutionValue())];

    public double[] ReducedCosts() => [.. columns.Select(column => column.ReducedCost())];

    public void Dispose() => solver.Dispose();
}
