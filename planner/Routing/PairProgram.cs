using CppHardware.Planner.Solving;
using Google.OrTools.Sat;

namespace CppHardware.Planner.Routing;

/// <summary>
/// The exact search for a demand's two paths: two flows of one unit on different links, in CP-SAT.
/// </summary>
/// <param name="terms">The demand. Its exposures are those that no pair can avoid, and are not counted.</param>
/// <param name="cancellation">Abandons a solve.</param>
internal sealed class PairProgram(RouteTerms terms, CancellationToken cancellation)
{
    private const double SolverWork = 20;

    /// <summary>The cheapest of the pairs that the fewest risks break together.</summary>
    public FoundPair LeastExposed(Topology topology, RoutePair known)
    {
        var flows = new Flows(topology, terms);
        flows.Model.Minimize(flows.Exposures);
        var safest = Improve(flows, known, ExposuresOf(known));

        flows.Model.Add(flows.Exposures <= ExposuresOf(safest.Solution));
        flows.Model.Minimize(flows.CostOf(0) + flows.CostOf(1));
        var cheapest = Improve(flows, safest.Solution, safest.Solution.Cost);
        return Found(cheapest.Solution, safest.IsOptimal);
    }

    /// <summary>The pair whose longer path is shortest, of those with no more exposures than a known one.</summary>
    public FoundPair Fastest(Topology byLength, FoundPair known)
    {
        var flows = new Flows(byLength, terms);
        long knownCost = Math.Max(
            byLength.RouteOf(known.Pair.Primary.Links).Cost, byLength.RouteOf(known.Pair.Protection.Links).Cost);
        var longer = flows.Model.NewIntVar(0, knownCost, "");
        flows.Model.Add(flows.Exposures <= ExposuresOf(known.Pair));
        flows.Model.Add(flows.CostOf(0) <= longer);
        flows.Model.Add(flows.CostOf(1) <= longer);
        flows.Model.Minimize(longer);
        var fastest = Improve(flows, known.Pair, knownCost);
        return Found(fastest.Solution, known.Proved && fastest.IsOptimal);
    }

    private Solved<RoutePair> Improve(Flows flows, RoutePair known, long cost)
    {
        var limits = new SolveLimits(Effort: 1, Seed: 1, cancellation);
        var start = new Solved<RoutePair>(known, cost, 0);
        var solved = IntegerProgram.Improve(start, flows.Model, flows.Read, SolverWork, limits);
        cancellation.ThrowIfCancellationRequested();
        return solved;
    }

    private int[] RisksOnBoth(RoutePair pair) =>
        terms.Failures.RisksOnBoth(terms.A, terms.B, pair.Primary.Links, pair.Protection.Links);

    private int ExposuresOf(RoutePair pair) => RisksOnBoth(pair).Except(terms.Exposed).Count();

    private FoundPair Found(RoutePair pair, bool proved)
    {
        var exposed = terms with { Exposed = RisksOnBoth(pair) };
        return new FoundPair(exposed, exposed.Guarded(pair).ShorterFirst, proved);
    }

    /// <summary>The variables and constraints that all of the objectives share.</summary>
    private sealed class Flows
    {
        private readonly Topology topology;
        private readonly RouteTerms terms;

        // For each of the two paths, whether it uses each link.
        private readonly BoolVar[][] uses;

        public Flows(Topology topology, RouteTerms terms)
        {
            this.topology = topology;
            this.terms = terms;
            uses = [NewPath(), NewPath()];
            foreach (var (first, second) in uses[0].Zip(uses[1]))
            {
                Model.Add(first + second <= 1);
            }

            foreach (int link in terms.Avoided)
            {
                Model.Add(uses[0][link] + uses[1][link] == 0);
            }

            var risks = Enumerable.Range(0, terms.Failures.Risks.Count)
                .Where(risk => !terms.Failures.IsEnd(risk, terms.A, terms.B))
                .Except(terms.Exposed);
            Exposures = LinearExpr.Sum(risks.Select(NewExposure).ToList());
        }

        public CpModel Model { get; } = new();

        /// <summary>The number of risks that break both paths.</summary>
        public LinearExpr Exposures { get; }

        public LinearExpr CostOf(int path) => LinearExpr.WeightedSum(uses[path], topology.LinkCosts);

        public RoutePair Read(CpSolver solver)
        {
            // A flow may hold loops besides its path.
            var router = new Router(topology);
            Route PathIn(BoolVar[] flow) =>
                router.ShortestWithin(terms.A, terms.B, link => solver.BooleanValue(flow[link]));
            return new RoutePair(PathIn(uses[0]), PathIn(uses[1]));
        }

        private BoolVar[] NewPath()
        {
            var used = new BoolVar[topology.Links.Length];
            var outflows = Array.ConvertAll(topology.Arcs, _ => LinearExpr.NewBuilder());
            foreach (var (index, link) in topology.Links.Index())
            {
                var forwards = Model.NewBoolVar("");
                var backwards = Model.NewBoolVar("");
                used[index] = Model.NewBoolVar("");
                Model.Add(forwards + backwards == used[index]);
                outflows[link.A].Add(forwards - backwards);
                outflows[link.B].Add(backwards - forwards);
            }

            foreach (var (node, outflow) in outflows.Index())
            {
                int supply = (node == terms.A ? 1 : 0) - (node == terms.B ? 1 : 0);
                Model.Add(outflow == supply);
            }

            return used;
        }

        private BoolVar NewExposure(int risk)
        {
            BoolVar[] breaks = [Model.NewBoolVar(""), Model.NewBoolVar("")];
            foreach (int link in terms.Failures.LinksOf(risk))
            {
                Model.AddImplication(uses[0][link], breaks[0]);
                Model.AddImplication(uses[1][link], breaks[1]);
            }

            var exposed = Model.NewBoolVar("");
            Model.Add(breaks[0] + breaks[1] <= 1 + exposed);
            return exposed;
        }
    }
}
