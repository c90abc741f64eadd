using CppHardware.Planner.Solving;
using Google.OrTools.LinearSolver;

namespace CppHardware.Planner.Bounds;

/// <summary>How a <see cref="PricingProgram"/> ended.</summary>
/// <param name="MostGainKm">No group gains more. It is not negative, and infinite if nothing was proved.</param>
/// <param name="Found">A group that gains, if one was found.</param>
/// <param name="IsSettled">Whether it was shown that no group gains, but for tolerances.</param>
/// <param name="Work">The simplex steps times the program's rows.</param>
internal sealed record Pricing(double MostGainKm, Column? Found, bool IsSettled, double Work);

/// <summary>
/// A mixed-integer program for the group that gains most, among those whose tree holds a root and keeps to some nodes.
/// The tree is directed away from the root, and carries a unit of flow to each of its nodes.
/// </summary>
internal sealed class PricingProgram : IDisposable
{
    /// <summary>In mean links. A group that gains less is not worth adding.</summary>
    public const double LeastGain = 1e-4;

    // SCIP may get each variable's reduced cost wrong by this much, and no variable exceeds 1.
    private const double DualTolerance = 1e-7;
    private const double PivotsPerNode = 40;
    private const double SetUpPivots = 200;

    private readonly Solver solver = LinearSolvers.Create(LinearSolvers.Scip);
    private readonly BoundProblem problem;
    private readonly int root;

    // Whether the tree holds a node, a link in one direction, and whether the group has a primary.
    private readonly Dictionary<int, Variable> nodes;
    private readonly TreeArc[] arcs;
    private readonly (Primary Path, Variable Taken)[] primaries;

    /// <param name="problem">The network and its connections.</param>
    /// <param name="prices">For each pair, in km.</param>
    /// <param name="gainful">All paths that are shorter than their pair's price.</param>
    /// <param name="treeNodes">The nodes that the tree may hold, the root first.</param>
    public PricingProgram(BoundProblem problem, double[] prices, Primary[] gainful, int[] treeNodes)
    {
        this.problem = problem;
        root = treeNodes[0];
        ulong allowed = BitSet.Of(treeNodes);
        nodes = treeNodes.ToDictionary(node => node, _ => Choice(0));
        arcs = [..
            from node in treeNodes
            from arc in problem.Topology.Arcs[node]
            where allowed.Has(arc.To) && arc.To != root
            select new TreeArc(arc.Link, node, arc.To, Choice(problem.LinkKm[arc.Link]))];
        primaries = [.. gainful
            .Where(path => (path.Ends & ~allowed) == 0)
            .Select(path => (path, Choice(path.Km - prices[path.Pair])))];
        ShareLinks();
        ShareRisks();
        JoinEnds();
        foreach (int node in treeNodes.Skip(1))
        {
            Reach(node);
        }
    }

    /// <summary>Stops at the first group that gains, or else when the work is done.</summary>
    public Pricing Solve(double work, CancellationToken stop)
    {
        int rows = solver.NumConstraints();
        long mostNodes = 1 + (long)(Math.Max(0, work) / rows / PivotsPerNode);
        LinearSolvers.Configure(solver, LinearSolvers.ScipSettings(mostNodes, $"limits/primal = {-2 * LeastGain}"));

        // The empty group gains nothing, so the solver drops every branch that cannot gain.
        using var variables = solver.variables();
        solver.SetHint(variables, new double[variables.Count]);
        var status = Interruption.Run(solver.Solve, () => solver.InterruptSolve(), stop);
        if (status is not (Solver.ResultStatus.OPTIMAL or Solver.ResultStatus.FEASIBLE))
        {
            return new Pricing(double.PositiveInfinity, null, IsSettled: false, SetUpPivots * rows);
        }

        double mostGain = Math.Max(0, -solver.Objective().BestBound());
        double marginKm = DualTolerance * variables.Count * problem.UnitKm;
        var found = -solver.Objective().Value() > LeastGain ? Solution() : null;
        bool isSettled = found is null && status == Solver.ResultStatus.OPTIMAL;
        double workDone = (SetUpPivots + solver.Iterations()) * rows;
        return new Pricing((mostGain * problem.UnitKm) + marginKm, found, isSettled, workDone);
    }

    public void Dispose() => solver.Dispose();

    private static bool IsSet(Variable choice) => choice.SolutionValue() > 0.5;

    private Column Solution()
    {
        Primary[] members = [.. primaries.Where(primary => IsSet(primary.Taken)).Select(primary => primary.Path)];
        return new Column(problem, members, BitSet.Of(arcs.Where(arc => IsSet(arc.Taken)).Select(arc => arc.Link)));
    }

    private Variable Choice(double km)
    {
        var choice = solver.MakeBoolVar("");
        solver.Objective().SetCoefficient(choice, km / problem.UnitKm);
        return choice;
    }

    /// <summary>The sum of some variables is at most a multiple of another.</summary>
    private Constraint Limit(IEnumerable<Variable> summed, Variable limit, int times = 1)
    {
        var row = solver.MakeConstraint(double.NegativeInfinity, 0);
        row.SetCoefficient(limit, -times);
        foreach (var variable in summed)
        {
            row.SetCoefficient(variable, 1);
        }

        return row;
    }

    private IEnumerable<Variable> Taken(Func<Primary, bool> filter) =>
        primaries.Where(primary => filter(primary.Path)).Select(primary => primary.Taken);

    private IEnumerable<Variable> InTree(int link) => arcs.Where(arc => arc.Link == link).Select(arc => arc.Taken);

    /// <summary>A link has one user at most, and none if the group is empty.</summary>
    private void ShareLinks()
    {
        foreach (var (index, link) in problem.Topology.Links.Index())
        {
            Variable[] inTree = [.. InTree(index)];
            Limit([.. inTree, .. Taken(path => path.Links.Has(index))], nodes[root]);

            // Whole solutions obey this anyway. It keeps a node that is half in the tree from using all its links.
            foreach (int node in new[] { link.A, link.B }.Where(node => node != root && nodes.ContainsKey(node)))
            {
                Limit([.. inTree, .. Taken(path => path.Links.Has(index) && path.Ends.Has(node))], nodes[node]);
            }
        }
    }

    /// <summary>A risk that breaks a primary which is protected from it breaks nothing else of the group.</summary>
    private void ShareRisks()
    {
        for (int risk = 0; risk < problem.Failures.Risks.Count; risk++)
        {
            ulong links = BitSet.Of(problem.Failures.LinksOf(risk));
            bool IsHit(Primary path) => (path.Links & links) != 0 && problem.Guards(problem.Pairs[path.Pair], risk);
            foreach (int link in links.Items())
            {
                Limit([.. InTree(link), .. Taken(path => IsHit(path) || path.Links.Has(link))], nodes[root]);
            }
        }
    }

    /// <summary>A member's ends are in the tree, and there are no more members than there may be.</summary>
    private void JoinEnds()
    {
        foreach (var same in primaries.GroupBy(primary => primary.Path.Pair, primary => primary.Taken))
        {
            var pair = problem.Pairs[same.Key];
            int most = Math.Min(pair.Count, problem.MaxGroupSize);
            Limit(same, nodes[pair.A], most);
            Limit(same, nodes[pair.B], most);
        }

        if (problem.MaxGroupSize < problem.LinkKm.Length)
        {
            Limit(Taken(_ => true), nodes[root], problem.MaxGroupSize);
        }
    }

    /// <summary>If the tree holds the node, one arc enters it, and a path of arcs leads there from the root.</summary>
    private void Reach(int goal)
    {
        Limit(arcs.Where(arc => arc.To == goal).Select(arc => arc.Taken), nodes[goal]).SetLb(0);
        var balances = nodes.Keys
            .Where(node => node != root && node != goal)
            .ToDictionary(node => node, _ => solver.MakeConstraint(0, 0));
        foreach (var arc in arcs.Where(arc => arc.From != goal))
        {
            // All that enters the goal is flow for it.
            var flow = arc.Taken;
            if (arc.To != goal)
            {
                flow = solver.MakeNumVar(0, 1, "");
                Limit([flow], arc.Taken);
                balances[arc.To].SetCoefficient(flow, 1);
            }

            balances.GetValueOrDefault(arc.From)?.SetCoefficient(flow, -1);
        }
    }

    private sealed record TreeArc(int Link, int From, int To, Variable Taken);
}
