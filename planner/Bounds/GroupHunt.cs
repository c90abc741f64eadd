using System.Numerics;
using CppHardware.Planner.Basics;

namespace CppHardware.Planner.Bounds;

/// <summary>
/// Looks for groups that cost less than their members' prices, by annealing one group at a time. It proves nothing,
/// but finds in milliseconds most of what <see cref="PricingProgram"/> would in seconds.
/// </summary>
internal sealed class GroupHunt
{
    // In mean links.
    private const double Temperature = 0.08;

    // The share of moves that force a path in. The others add or drop a node.
    private const double PathShare = 0.7;

    // The share of moves that also drop a member, whose links the tree may then take.
    private const double DropShare = 0.4;

    private readonly BoundProblem problem;
    private readonly double[] prices;
    private readonly SeededRandom random;
    private readonly TreeBuilder trees;

    // The most gainful for their links first.
    private readonly Primary[] paths;

    // How many members of each pair the trial has, while it is being filled.
    private readonly int[] taken;

    private List<Primary> members = [];
    private List<Primary> trial = [];

    public GroupHunt(BoundProblem problem, double[] prices, Primary[] gainful, SeededRandom random)
    {
        this.problem = problem;
        this.prices = prices;
        this.random = random;
        trees = new TreeBuilder(problem);
        paths = [.. gainful.OrderByDescending(path => GainOf(path) / BitOperations.PopCount(path.Links))];
        taken = new int[problem.Pairs.Length];
    }

    /// <summary>The group of the highest gain that so many moves meet, the start included.</summary>
    public Column From(Column start, int moves)
    {
        members.Clear();
        members.AddRange(start.Primaries);
        ulong tree = start.Tree;
        double gain = start.Gain(prices);
        var best = start;
        double bestGain = gain;
        for (int move = 0; move < moves && paths.Length > 0; move++)
        {
            if (Move(trees.NodesOf(tree)) is not { } trialTree)
            {
                continue;
            }

            double trialGain = -trees.KmOf(trialTree);
            foreach (var member in trial)
            {
                trialGain += GainOf(member);
            }

            double allowance = random.NextExponential();
            if (trialGain < gain - (allowance * Temperature * problem.UnitKm))
            {
                continue;
            }

            (members, trial) = (trial, members);
            tree = trialTree;
            gain = trialGain;
            if (gain > bestGain)
            {
                best = new Column(problem, [.. members], tree);
                bestGain = gain;
            }
        }

        return best;
    }

    private double GainOf(Primary path) => prices[path.Pair] - path.Km;

    /// <summary>Makes the trial a changed copy of the members, and gives its tree. Null if it has none.</summary>
    private ulong? Move(ulong nodes)
    {
        trial.Clear();
        trial.AddRange(members);
        if (random.NextFraction() < DropShare)
        {
            trial.RemoveAt(random.Next(trial.Count));
        }

        ulong forcedLinks = 0;
        if (random.NextFraction() < PathShare)
        {
            var forced = paths[random.Next(1 + random.Next(paths.Length))];
            Force(forced);
            forcedLinks = forced.Barred;
            nodes |= forced.Ends;
        }
        else
        {
            nodes ^= BitSet.Of(random.Next(problem.Topology.NodeCount));
            Evict(links: 0, barred: 0, ends: ~nodes);
        }

        // Where the free links among the nodes are too few, the tree goes round or displaces members.
        ulong free = ~TrialBarred();
        ulong among = trees.LinksAmong(nodes);
        ulong second = random.Next(2) == 0 ? free : among & ~forcedLinks;
        if (trees.Join(nodes, [among & free, second, ~forcedLinks]) is not { } tree)
        {
            return null;
        }

        Evict(tree, barred: 0, ends: 0);
        ulong ends = Fill(tree);
        return trial.Count > 0 ? trees.Pruned(tree, ends) : null;
    }

    private void Force(Primary path)
    {
        Evict(path.Links, path.Barred, ends: 0);
        int samePair = 0;
        int last = 0;
        for (int index = 0; index < trial.Count; index++)
        {
            if (trial[index].Pair == path.Pair)
            {
                samePair++;
                last = index;
            }
        }

        if (samePair >= problem.Pairs[path.Pair].Count || trial.Count >= problem.MaxGroupSize)
        {
            trial.RemoveAt(last);
        }

        trial.Add(path);
    }

    /// <summary>Drops the members that bar any of the links, use a barred one, or end at any of the nodes.</summary>
    private void Evict(ulong links, ulong barred, ulong ends)
    {
        for (int index = trial.Count - 1; index >= 0; index--)
        {
            var member = trial[index];
            if (((member.Barred & links) | (member.Links & barred) | (member.Ends & ends)) != 0)
            {
                trial.RemoveAt(index);
            }
        }
    }

    private ulong TrialBarred()
    {
        ulong links = 0;
        foreach (var member in trial)
        {
            links |= member.Barred;
        }

        return links;
    }

    /// <summary>Adds members between the tree's nodes while links are free, and gives all members' ends.</summary>
    private ulong Fill(ulong tree)
    {
        Array.Clear(taken);
        ulong ends = 0;
        ulong used = tree;
        foreach (var member in trial)
        {
            taken[member.Pair]++;
            ends |= member.Ends;
            used |= member.Links;
        }

        ulong barred = tree | TrialBarred();
        ulong outside = ~trees.NodesOf(tree);
        foreach (ref readonly var path in paths.AsSpan())
        {
            bool fits = ((path.Links & barred) | (path.Barred & used) | (path.Ends & outside)) == 0;
            if (fits && taken[path.Pair] < problem.Pairs[path.Pair].Count && trial.Count < problem.MaxGroupSize)
            {
                trial.Add(path);
                taken[path.Pair]++;
                used |= path.Links;
                barred |= path.Barred;
                ends |= path.Ends;
            }
        }

        return ends;
    }
}
