using System.Text.RegularExpressions;
using CppHardware.Planner.Basics;
using CppHardware.Planner.Input;
using CppHardware.Planner.Networks;

namespace CppHardware.Planner.Readers.Drafts;

/// <summary>What the fields of links mean, in a table and in a graph alike.</summary>
internal static partial class LinkRows
{
    /// <summary>Adds the links to the fields' draft, which has their nodes already.</summary>
    public static void Add(FieldSet fields, LengthSource length, IReadOnlyList<PairRow> links)
    {
        var draft = fields.Draft;
        int? route = fields.Choose("route", fields.Free.FindAll(field => fields.ValuesOf(field).Mostly(Route.IsOne)));
        var ids = fields.Called(FieldNames.IsLinkName);
        var names = ids.FindAll(field =>
            RiskFields.IsOne(fields.Titles[field]) || !fields.ValuesOf(field).AreConsecutive());
        var risks = RiskFields.Choose(fields);
        ids.Intersect(fields.Free).ToList().ForEach(field => fields.Use(field, "name"));
        EndCoordinates.Apply(fields, links);
        foreach (var (from, to, row, direction) in links)
        {
            var unit = length.UnitOf(row[length.UnitField], draft);
            var link = draft.LinkBetween(from, to, direction, row[length.Field], unit);
            draft.Add(link with
            {
                Name = string.Join(' ', names.Select(field => row[field].Text)).Trim(),
                Ids = [.. ids.Select(field => row[field].Text)],
                Risks = risks.NamesIn(row),
                RouteKm = Route.Km(row[route].Text),
            });
        }

        WarnOfStates(fields, links);
        var numbers = fields.Free.Where(field => fields.ValuesOf(field).Mostly(Numeral.LooksLike));
        draft.LinkFields = [.. numbers.Select(fields.Quoted)];
        fields.Report();
    }

    /// <summary>Says that links which a file marks as out of service are planned all the same.</summary>
    public static void WarnOfDown(NetworkDraft draft, string field, IReadOnlyList<(Cell From, Cell To, Cell Mark)> down)
    {
        if (down.Count == 0)
        {
            return;
        }

        var pairs = down
            .Select(link => (A: draft.NodeAt(link.From), B: draft.NodeAt(link.To)))
            .DistinctBy(link => Graph.Between(link.A, link.B))
            .Select(link => draft.Pair(link.A, link.B));
        string mark = $"{field} is {Excerpt.Quoted(down[0].Mark.Text)}";
        draft.Warn(down[0].Mark.Line, $"links that are marked down or not in service ({mark}) are used like the "
            + $"others: {Excerpt.List(pairs)}. Take them out if they cannot carry traffic.");
    }

    private static void WarnOfStates(FieldSet fields, IReadOnlyList<PairRow> links)
    {
        void Check(Func<string, bool> isCalled, Func<string, bool> meansDown)
        {
            foreach (int field in fields.Called(title => isCalled(FieldNames.Key(title))))
            {
                var down = links.Where(link => meansDown(Names.Key(link.Row[field].Text)));
                var marks = down.Select(link => (link.From, link.To, link.Row[field]));
                WarnOfDown(fields.Draft, fields.Quoted(field), [.. marks]);
            }
        }

        Check(UpField().IsMatch, value => value is "false" or "no" or "n" or "0" || DownState().IsMatch(value));
        Check(DownField().IsMatch, value => value is "true" or "yes" or "y" or "x" or "1");
    }

    [GeneratedRegex("^(?:link|is|oper|operational|admin|lifecycle)*"
        + "(?:status|state|up|active|enabled|inservice|available|operational)$")]
    private static partial Regex UpField();

    [GeneratedRegex("^(?:link|is)*(?:down|disabled|failed|inactive|decommissioned|outofservice)$")]
    private static partial Regex DownField();

    [GeneratedRegex("^(?:admin)?(?:down|off|offline|inactive|disabled|failed|faulty|broken|cut|outofservice|oos"
        + "|notinservice|unavailable|maintenance|decommission(?:ed|ing)|retired|removed|abandoned|cancell?ed|planned"
        + "|proposed|future|underconstruction)$")]
    private static partial Regex DownState();
}
