using CppHardware.Planner.Basics;
using CppHardware.Planner.Input;
using CppHardware.Planner.Networks;
using static System.FormattableString;

namespace CppHardware.Planner.Readers.Drafts;

/// <summary>A draft's link with its length read. It is null where the file gives none.</summary>
internal sealed record MeasuredLink(DraftLink Source, double? Km)
{
    public int A => Source.A;

    public int B => Source.B;
}

/// <summary>Makes one link of two that run in opposite directions.</summary>
internal static class OppositeLinks
{
    /// <summary>Lengths that differ by no more than this are not worth a warning.</summary>
    private const double SameKm = 0.0005;

    /// <summary>From this many pairs on, a list that has most links both ways may be one of directed links.</summary>
    private const int LeastDirectedPairs = 3;
    private const double DirectedShare = 0.75;

    /// <summary>Each pair becomes its earlier link, with the longer length and the risks of both.</summary>
    public static List<MeasuredLink> Merge(List<MeasuredLink> links, NetworkDraft draft)
    {
        var laterOf = MatchByName(links, draft);
        HashSet<int> absorbed = [.. laterOf.Values];
        List<MeasuredLink> merged = [];
        List<MeasuredLink> single = [];
        List<(MeasuredLink There, MeasuredLink Back)> pairs = [];
        foreach (var (index, link) in links.Index())
        {
            if (laterOf.TryGetValue(index, out int back))
            {
                pairs.Add((link, links[back]));
                merged.Add(Joined(link, links[back]));
            }
            else if (!absorbed.Contains(index))
            {
                merged.Add(link);
                if (link.Source.Direction != Direction.Both)
                {
                    single.Add(link);
                }
            }
        }

        Warn(pairs, single, draft);
        return merged;
    }

    private static MeasuredLink Joined(MeasuredLink there, MeasuredLink back)
    {
        var source = there.Source with
        {
            Ids = [.. there.Source.Ids.Union(back.Source.Ids)],
            Risks = [.. there.Source.Risks.Union(back.Source.Risks)],
            IsEstimate = there.Source.IsEstimate || back.Source.IsEstimate,
        };
        return new MeasuredLink(source, new[] { there.Km, back.Km }.Max());
    }

    // Rows with different names are different links, unless the whole list is one of directions with a name each.
    private static Dictionary<int, int> MatchByName(List<MeasuredLink> links, NetworkDraft draft)
    {
        var alike = Match(links, link => OwnName(link.Source, draft));
        var all = Match(links, _ => "");
        bool mostlyBothWays = all.Count >= LeastDirectedPairs && all.Count * 2 > links.Count * DirectedShare;
        if (alike.Count == all.Count || !mostlyBothWays)
        {
            return alike;
        }

        if (all.Count * 2 == links.Count && all.All(pair => links[pair.Key].Km == links[pair.Value].Km))
        {
            draft.Warn(null, "every link is listed both ways with one length, so the two rows are read as one link, "
                + "though their names differ. List parallel links in the same direction.");
            return all;
        }

        draft.Warn(null, "most links are listed both ways under different names, and are read as parallel links. "
            + "If the rows are the two directions of one link, give them one name.");
        return alike;
    }

    /// <summary>For the earlier link of each pair, the later one. Only links with the same name pair.</summary>
    private static Dictionary<int, int> Match(List<MeasuredLink> links, Func<MeasuredLink, string> nameOf) => links
        .Index()
        .Where(link => link.Item.Source.Direction != Direction.Both)
        .GroupBy(link => (Graph.Between(link.Item.A, link.Item.B), nameOf(link.Item)), link => link.Index)
        .SelectMany(between => Pairs([.. between], links))
        .ToDictionary(pair => Math.Min(pair.There, pair.Back), pair => Math.Max(pair.There, pair.Back));

    // A directed link has a name for each direction, and "Aue-Bonn" says no more than its ends do.
    private static string OwnName(DraftLink link, NetworkDraft draft)
    {
        if (link.Direction != Direction.Unstated || link.Name.Length == 0)
        {
            return "";
        }

        string from = Names.Key(draft.Nodes[link.A].Name);
        string to = Names.Key(draft.Nodes[link.B].Name);
        string[] spellings = [from + to, to + from, $"{from}to{to}", $"{to}to{from}"];
        return spellings
            .Where(ends => ends.Length > 0)
            .Aggregate(Names.Key(link.Name), (name, ends) => name.Replace(ends, "", StringComparison.Ordinal));
    }

    // Among parallel links, equal lengths pair first, and the rest in order of length.
    private static List<(int There, int Back)> Pairs(List<int> between, List<MeasuredLink> links)
    {
        IEnumerable<(int There, int Back)> Zipped(IEnumerable<int> some)
        {
            var runsUpward = some.ToLookup(link => links[link].A < links[link].B);
            return runsUpward[true].Zip(runsUpward[false]);
        }

        var equal = between.GroupBy(link => links[link].Km).SelectMany(Zipped).ToList();
        var paired = equal.SelectMany(pair => new[] { pair.There, pair.Back });
        var rest = between.Except(paired).OrderBy(link => links[link].Km);
        return [.. equal, .. Zipped(rest)];
    }

    private static void Warn(
        List<(MeasuredLink There, MeasuredLink Back)> pairs, List<MeasuredLink> single, NetworkDraft draft)
    {
        string NameOf(MeasuredLink link) => draft.Pair(link.A, link.B);

        var unequal = pairs.FindAll(pair => pair.There.Km - pair.Back.Km is > SameKm or < -SameKm);
        if (unequal.Count > 0)
        {
            string listed = Excerpt.List(unequal.Select(pair =>
                Invariant($"{NameOf(pair.There)} ({pair.There.Km:0.###} and {pair.Back.Km:0.###} km)")));
            int line = unequal[0].Back.Source.Line;
            draft.Warn(line, $"the two directions differ in length, and the longer is used: {listed}.");
        }

        var oneWay = single.FindAll(link => link.Source.Direction == Direction.OneWay);
        if (oneWay.Count > 0)
        {
            string count = Excerpt.Count(oneWay.Count, "directed link");
            string listed = Excerpt.List(oneWay.Select(NameOf));
            draft.Warn(oneWay[0].Source.Line, $"took {count} without an opposite as running both ways: {listed}.");
        }
        else if (single.Count > 0 && pairs.Count > 0)
        {
            string listed = Excerpt.List(pairs.Select(pair => NameOf(pair.There)));
            draft.Warn(pairs[0].Back.Source.Line, $"read as one link where both directions are listed: {listed}. "
                + "List parallel links in the same direction.");
        }
    }
}
