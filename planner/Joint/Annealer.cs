using System.Diagnostics;
using CppHardware.Planner.Basics;

namespace CppHardware.Planner.Joint;

/// <summary>Ruin-and-recreate moves on some coding groups, at one temperature and on one thread.</summary>
internal sealed class Annealer
{
    // The share of moves in which the first connection may not go back to its group.
    private const double BarredShare = 0.7;

    // The share of moves in which no tree may grow onto the primaries of connections that are still out.
    private const double RespectfulShare = 0.2;

    private readonly WorkingPlan plan;
    private readonly SeededRandom random;
    private readonly Inserter inserter;
    private readonly Ruin ruin;

    // Where the current move's connections were, in the order of their removal.
    private readonly Placement[] before;

    public Annealer(JointProblem problem, IEnumerable<GroupDesign> groups, ulong seed)
    {
        plan = new WorkingPlan(problem);
        random = new SeededRandom(seed);
        inserter = new Inserter(plan, random);
        Placement[] placements = [.. groups.SelectMany(group => plan.AddGroup(group.Members))];
        ruin = new Ruin(problem, placements, random);
        before = [.. placements
            .Take(Ruin.MostRemoved)
            .Select(placement => new Placement(placement.Connection, placement.Candidates))];
    }

    /// <summary>Moves until the work is done, and returns the groups as they then are.</summary>
    /// <param name="work">In <see cref="WorkUnits"/>.</param>
    /// <param name="temperature">A move that adds this much cost is accepted half of the time.</param>
    /// <param name="met">If given, gets the groups that moves make.</param>
    /// <param name="stop">Ends the moves early.</param>
    public List<GroupDesign> Run(long work, double temperature, GroupPool? met, CancellationToken stop)
    {
        long end = plan.Work + work;
        while (plan.Work < end && !stop.IsCancellationRequested)
        {
            long cost = plan.Cost;
            var removed = ruin.Choose();

            // The cost to stay under is drawn before the move, so that a hopeless move is given up early.
            long ceiling = cost + 1 + (long)(temperature * random.NextExponential());
            bool moved = TryMove(removed, ceiling);
            Debug.Assert(!moved || plan.Cost < ceiling, "An accepted move stays under its ceiling.");
            Debug.Assert(moved || plan.Cost == cost, "A move that is given up leaves the cost as it was.");
            if (plan.Cost != cost && met is not null)
            {
                AddChangedGroups(removed, met);
            }
        }

        return plan.Designs();
    }

    private void AddChangedGroups(ReadOnlySpan<Placement> moved, GroupPool met)
    {
        for (int index = 0; index < moved.Length; index++)
        {
            met.Add(moved[index].Group!);
            met.Add(before[index].Group!);
        }
    }

    /// <summary>
    /// Takes the connections out and inserts them again. Undoes it all if the cost would reach the ceiling.
    /// </summary>
    private bool TryMove(Span<Placement> removed, long ceiling)
    {
        random.Shuffle(removed);
        if (random.Next(2) == 0)
        {
            removed.Sort(static (a, b) => b.Candidates.LeastCost.CompareTo(a.Candidates.LeastCost));
        }

        long stillToPay = 0;
        for (int index = 0; index < removed.Length; index++)
        {
            before[index].SetPaths(removed[index].Primary, removed[index].Protection);
            before[index].Group = removed[index].Group;
            plan.Remove(removed[index]);
            stillToPay += removed[index].Candidates.LeastCost;
        }

        // Left to themselves, most connections would go straight back to where they were.
        var barred = random.NextFraction() < BarredShare ? before[0].Group : null;

        // And early ones would grow their trees over the short links that later ones need for their primaries.
        bool respectful = random.NextFraction() < RespectfulShare;
        for (int index = 0; index < removed.Length; index++)
        {
            stillToPay -= removed[index].Candidates.LeastCost;
            long budget = ceiling - plan.Cost - stillToPay;
            ReadOnlySpan<Placement> respected = respectful ? removed[(index + 1)..] : [];
            if (!inserter.Insert(removed[index], budget, index == 0 ? barred : null, respected))
            {
                Undo(removed, index);
                return false;
            }
        }

        return true;
    }

    private void Undo(ReadOnlySpan<Placement> removed, int inserted)
    {
        foreach (var placement in removed[..inserted])
        {
            plan.Remove(placement);
        }

        for (int index = 0; index < removed.Length; index++)
        {
            removed[index].SetPaths(before[index].Primary, before[index].Protection);
            plan.Add(removed[index], before[index].Group!);
        }
    }
}
