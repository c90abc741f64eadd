using CppHardware.Planner;
using CppHardware.Planner.Failures;
using CppHardware.Planner.Paper.Sharing;
using CppHardware.Planner.Pools;
using CppHardware.Planner.Routing;
using CppHardware.Planner.Solving;
using static CppHardware.Tests.PaperMethod.SmallProblems;

namespace CppHardware.Tests.PaperMethod;

public class SharedPathProtectionTests
{
    private static readonly SolveLimits Brief = Limits with { Effort = 0.1 };

    [Fact]
    public void OptimumIsThatOfBruteForceAndTheBoundLiesBelowIt()
    {
        for (int seed = 0; seed < 12; seed++)
        {
            var problem = Sharing(seed, 5, 2, 2);
            long optimum = AllRoutings(problem).Min(routes => ConvertingCost(problem, routes));
            foreach (var solved in new[] { SharedPathProtection.Solve(problem, Brief), BySolverAlone(problem, Limits) })
            {
                long cost = ConvertingCost(problem, problem.Chosen(solved.Solution));
                Assert.Equal((optimum, optimum, optimum), (cost, solved.Cost, solved.Bound));
            }

            Assert.InRange(SharingBound.Of(problem, Limits), optimum * 3 / 4, optimum);
        }
    }

    [Fact]
    public void OptimumWithContinuityIsThatOfBruteForce()
    {
        for (int seed = 0; seed < 12; seed++)
        {
            var problem = Sharing(seed, 5, 1, 2);
            long optimum = AllRoutings(problem)
                .Min(routes => CheapestPartition(routes.Length, part => WavelengthCost(problem, routes, part)));
            var converting = SharedPathProtection.Solve(problem, Brief);
            var searched = SharedPathProtection.SolveWithContinuity(problem, converting, Brief);
            var unshared = Unshared(problem, connection => connection);
            foreach (var solved in new[] { searched, SharedPathProtection.Improve(problem, unshared, 5, 1, Limits) })
            {
                long cost = Enumerable.Range(0, 5)
                    .GroupBy(connection => solved.Solution[connection].Pool)
                    .Sum(part => WavelengthCost(problem, problem.Chosen(solved.Solution), [.. part])!.Value);
                Assert.Equal((optimum, optimum, optimum), (cost, solved.Cost, solved.Bound));
            }
        }
    }

    [Fact]
    public void ContinuityCostsAThirdChannelWhereThreeConnectionsConflictInPairs()
    {
        // Any two primaries share a cut, no cut hits all three, and all protection paths use link 3.
        long[] costs = [1, 1, 1, 10];
        var terms = new RouteTerms(0, 1, new FailureModel([], []));
        Candidate[] On(params int[] links)
        {
            var primary = new Route(links, 0, 0);
            return [new Candidate(new RoutePair(primary, new Route([3], 0, 0)), primary, costs, terms)];
        }

        var problem = new SharingProblem([On(0, 1), On(1, 2), On(2, 0)], costs);
        var converting = SharedPathProtection.Solve(problem, Limits);
        var continuous = SharedPathProtection.SolveWithContinuity(problem, converting, Limits);
        Assert.Equal((20, 30, true), (converting.Cost, continuous.Cost, continuous.IsOptimal));
    }

    // The expected figures come from an independent calculation on the same lengths.
    [Theory]
    [InlineData("cost239", 54.0)]
    [InlineData("nsfnet", 65.6)]
    public void ShortestPrimariesWithThreeProtectionPathsGiveTheKnownOptimum(string name, double sparePercent)
    {
        var split = new DemandSplit(NetworkReader.Read(name).Network);
        var options = new PlanningOptions { PrimaryCandidates = 1, ProtectionCandidates = 3 };
        var problem = SharingProblem.Of(split, options, CancellationToken.None);
        var solved = BySolverAlone(problem, Limits);
        Assert.True(solved.IsOptimal);
        long shortestCost = split.Protectable.Sum(demand => demand.Shortest.Links.Sum(link => problem.LinkCosts[link]));
        Assert.Equal(sparePercent, 100.0 * solved.Cost / shortestCost, 0.05);
    }

    [Fact]
    public async Task CancellationStopsASolveThatWouldRunForHours()
    {
        var split = new DemandSplit(NetworkReader.Read("cost239").Network);
        var problem = SharingProblem.Of(split, new PlanningOptions(), CancellationToken.None);
        using var stop = new CancellationTokenSource(TimeSpan.FromMilliseconds(300));
        var solved = await Task.Run(() => BySolverAlone(problem, new SolveLimits(1000, 1, stop.Token)));
        Assert.False(solved.IsOptimal);
    }

    private static Solved<Seat[]> BySolverAlone(SharingProblem problem, SolveLimits limits) =>
        SharedPathProtection.Improve(problem, Unshared(problem, _ => 0), 1, int.MaxValue, limits);

    private static Solved<Seat[]> Unshared(SharingProblem problem, Func<int, int> pool)
    {
        Seat[] seats = [.. problem.Candidates.Select((_, connection) => new Seat(0, pool(connection)))];
        long cost = problem.Candidates.Sum(routes => routes[0].DetourCost + routes[0].ProtectionCost);
        return new(seats, 1 + cost, 0);
    }

    private static List<Candidate[]> AllRoutings(SharingProblem problem)
    {
        List<Candidate[]> routings = [[]];
        foreach (var routes in problem.Candidates)
        {
            routings = [.. routings.SelectMany(_ => routes, (routing, route) => (Candidate[])[.. routing, route])];
        }

        return routings;
    }

    private static long ConvertingCost(SharingProblem problem, Candidate[] routes)
    {
        int Channels(int link) => Enumerable.Range(0, problem.LinkCosts.Length)
            .Max(cut => routes.Count(route => route.Primary.Contains(cut) && route.Protection.Contains(link)));
        long spareCost = problem.LinkCosts.Select((cost, link) => cost * Channels(link)).Sum();
        return routes.Sum(route => route.DetourCost) + spareCost;
    }

    private static long? WavelengthCost(SharingProblem problem, Candidate[] routes, int[] part)
    {
        bool MayShare(int i, int j) =>
            !Meet(routes[i].Primary, routes[j].Primary) || !Meet(routes[i].Protection, routes[j].Protection);
        var links = part.SelectMany(member => routes[member].Protection).Distinct();
        return EveryPair(part, MayShare)
            ? part.Sum(member => routes[member].DetourCost) + links.Sum(link => problem.LinkCosts[link])
            : null;
    }
}
