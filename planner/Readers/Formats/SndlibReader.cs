using System.Xml.Linq;
using CppHardware.Planner.Basics;
using CppHardware.Planner.Input;
using CppHardware.Planner.Readers.Drafts;

namespace CppHardware.Planner.Readers.Formats;

/// <summary>SNDlib networks, native and XML. They have costs but no lengths.</summary>
internal static class SndlibReader
{
    public static void ReadXml(XElement root, NetworkDraft draft, NetworkReadOptions options)
    {
        draft.Format = "SNDlib XML";
        var structure = root.Children("networkStructure").ToList();
        foreach (var nodes in structure.SelectMany(part => part.Children("nodes")))
        {
            string kind = nodes.Field("coordinatesType").Text.ToLowerInvariant();
            foreach (var element in nodes.Children("node"))
            {
                var node = draft.AddNode(element.Field("id"));
                if (kind != "pixel" && element.Child("coordinates") is { } at)
                {
                    node.Position = Position.Parse(at.Field("y"), at.Field("x"));
                }

                node.Unlabelled = kind != "geographical" || node.Position is { IsOnEarth: false };
            }
        }

        var links = structure
            .SelectMany(part => part.Children("links"))
            .SelectMany(list => list.Children("link"))
            .Select(link => (link.Field("id"), link.Field("source"), link.Field("target")));
        AddLinks(draft, [.. links]);
        if (!options.OwnDemands)
        {
            return;
        }

        var demands = root.Children("demands").SelectMany(list => list.Children("demand")).ToList();
        WarnOfHopLimits(demands.Select(demand => demand.Field("maxPathLength")), draft);
        foreach (var demand in demands)
        {
            draft.AddFlow(demand.Field("source"), demand.Field("target"), demand.Field("demandValue"));
        }
    }

    public static void ReadNative(string text, NetworkDraft draft, NetworkReadOptions options)
    {
        draft.Format = "SNDlib native";
        var file = new SndlibParser(text, draft.File);
        foreach (var entry in file.Entries("NODES"))
        {
            var node = draft.AddNode(entry.Id);
            node.Unlabelled = true;
            if (entry.Inside is [var x, var y])
            {
                node.Position = Position.Parse(y, x with { Text = x.Text.TrimEnd(',') });
            }

            if (entry.Inside.Count > 0 && node.Position is null)
            {
                throw draft.Error(entry.Id.Line, "expected a node as: name ( longitude latitude ).");
            }
        }

        AddLinks(draft, [.. file.Entries("LINKS").Select(link => EndsOf(link, draft))]);
        if (!options.OwnDemands)
        {
            return;
        }

        var demands = file.Entries("DEMANDS").ToList();
        WarnOfHopLimits(demands.SelectMany(demand => demand.After.Skip(2).Take(1)), draft);
        foreach (var demand in demands)
        {
            if (demand is not { Inside: [var from, var to], After: [_, var volume, ..] })
            {
                const string Form = "id ( source target ) routing_unit value max_path_length";
                throw draft.Error(demand.Id.Line, $"expected a demand as: {Form}.");
            }

            draft.AddFlow(from, to, volume);
        }
    }

    private static void WarnOfHopLimits(IEnumerable<Cell> limits, NetworkDraft draft)
    {
        if (limits.Where(limit => Numeral.LooksLike(limit.Text)).ToList() is [var first, ..] all)
        {
            draft.Warn(first.Line, $"the max_path_length of {Excerpt.Count(all.Count, "demand")} is not followed.");
        }
    }

    private static (Cell Id, Cell From, Cell To) EndsOf(SndlibEntry link, NetworkDraft draft) =>
        link.Inside is [var from, var to]
            ? (link.Id, from, to)
            : throw draft.Error(link.Id.Line, "expected a link as: id ( source target ) and its costs.");

    // Whether links are directed is said in a separate model file. The directed instances list every link both ways.
    private static void AddLinks(NetworkDraft draft, List<(Cell Id, Cell From, Cell To)> links)
    {
        HashSet<(string, string)> ways = [.. links.Select(link => (link.From.Text, link.To.Text))];
        bool isDirected = links.All(link => ways.Contains((link.To.Text, link.From.Text)));
        var direction = isDirected ? Direction.OneWay : Direction.Both;
        foreach (var (id, from, to) in links)
        {
            var link = draft.LinkBetween(from, to, direction, new Cell("", from.Line));
            draft.Add(link with { Ids = [id.Text] });
        }
    }
}
