using CppHardware.Planner.Basics;
using CppHardware.Planner.Input;
using CppHardware.Planner.Readers.Drafts;
using CppHardware.Planner.Readers.Tables;
using static System.FormattableString;

namespace CppHardware.Planner.Readers.Formats;

/// <summary>
/// GNPy's workbook, by the rules of GNPy's own converter: the ROADMs of the sheet Nodes are the nodes, and the spans of
/// the sheet Links are joined across amplifier and splice sites.
/// </summary>
internal sealed class GnpyWorkbook(Table sites, Table spans, Table? services, NetworkReadOptions options)
{
    /// <summary>What GNPy takes for a blank distance.</summary>
    private const double DefaultKm = 80;

    private readonly PairLayout layout = PairLayout.ByNames(spans)!;

    public static GnpyWorkbook? Find(IReadOnlyList<Table> sheets, NetworkReadOptions options)
    {
        Table? Called(params string[] names) => sheets.FirstOrDefault(sheet => names.Contains(Names.Key(sheet.Sheet)));

        bool isWanted = Names.Key(options.Sheet ?? "links") == "links" && options.FromField is null;
        if (!isWanted || Called("nodes") is not { } sites || Called("links") is not { } spans)
        {
            return null;
        }

        if (sites.FindHeader(IsSiteHeader) is null || PairLayout.ByNames(spans) is not { } layout)
        {
            return null;
        }

        bool hasEast = spans.Rows.Take(layout.FirstRow).SelectMany(row => row.Texts).Any(IsEast);
        bool hasLineSites = sites.Rows.Any(row => row.Texts.Any(text => Names.Key(text) is "ila" or "fused"));
        return hasEast || hasLineSites ? new GnpyWorkbook(sites, spans, Called("service", "services"), options) : null;
    }

    /// <summary>The sheets that are no part of GNPy's format. Its Eqpt and Roadms have no bearing on a plan.</summary>
    public IEnumerable<Table> ForeignSheets(IReadOnlyList<Table> sheets) => sheets
        .Where(sheet => sheet != sites && sheet != spans && sheet != services)
        .Where(sheet => Names.Key(sheet.Sheet) is not ("eqpt" or "roadms"));

    public NetworkDraft Read(ReadingNotes notes)
    {
        var places = sites.StartDraft(notes);
        var roadms = ReadSites(places);
        var draft = spans.StartDraft(notes);
        var all = ReadSpans(places, draft);
        var spansAt = all.SelectMany(span => new[] { span, span.Reversed() }).ToLookup(span => span.From);

        // As in GNPy, a site that does not lie on one line is a ROADM whatever its type.
        var nodes = Enumerable.Range(0, places.Nodes.Count)
            .Where(site => roadms.Contains(site) || spansAt[site].Count() != 2)
            .ToList();
        if (nodes.Count < 2)
        {
            places.Warn(null, "fewer than two sites have the type ROADM, so every site is taken as one.");
            nodes = [.. Enumerable.Range(0, places.Nodes.Count)];
        }

        foreach (var site in nodes.Select(node => places.Nodes[node]))
        {
            draft.AddNode(new Cell(site.Id, site.Line)).Position = site.Position;
        }

        AddChains(draft, nodes, spansAt, all);
        int passed = places.Nodes.Count - nodes.Count;
        string joined = passed > 0 ? $", links joined across {Excerpt.Count(passed, "amplifier or splice site")}" : "";
        draft.Format = "GNPy workbook" + joined;
        if (options.OwnDemands && services is not null && HasRequests(services))
        {
            var finder = new NodeFinder(draft.Nodes);
            draft.FlowSource = services.StartDraft(notes);
            draft.Flows.AddRange(DemandTable.Read(services, finder, draft.FlowSource, options));
        }

        return draft;
    }

    private static bool HasRequests(Table sheet) =>
        PairLayout.ByNames(sheet) is { } list && list.FirstRow < sheet.Rows.Count;

    private static bool IsSiteHeader(Row row) => row.Texts.Any(title => Names.Key(title) == "city");

    private static bool IsEast(string title) =>
        Names.Key(title) == "east" || Names.Key(title).StartsWith("eastcable", StringComparison.Ordinal);

    private static void AddChains(NetworkDraft draft, List<int> nodes, ILookup<int, Span> spansAt, List<Span> all)
    {
        var nodeOf = nodes.Index().ToDictionary(node => node.Item, node => node.Index);
        HashSet<int> walked = [];
        var ways = all.SelectMany(span => new[] { span, span.Reversed() });
        foreach (var first in ways.Where(span => nodeOf.ContainsKey(span.From) && !walked.Contains(span.Line)))
        {
            List<Span> chain = [first];
            while (!nodeOf.ContainsKey(chain[^1].To))
            {
                chain.Add(spansAt[chain[^1].To].First(next => next.Line != chain[^1].Line));
            }

            walked.UnionWith(chain.Select(span => span.Line));
            List<string> cables = [.. chain.SelectMany(span => span.Cables).Distinct()];
            DraftLink Directed(int from, int to, double km) =>
                new(from, to, first.Line, Direction.OneWay, Cell.Of(km, first.Line), LengthUnit.Kilometres)
                {
                    Ids = cables,
                    Risks = cables,
                    IsEstimate = chain.Any(span => span.IsDefault),
                };

            int start = nodeOf[first.From];
            int end = nodeOf[chain[^1].To];
            draft.Add(Directed(start, end, Math.Round(chain.Sum(span => span.EastKm), 9)));
            draft.Add(Directed(end, start, Math.Round(chain.Sum(span => span.WestKm), 9)));
        }

        if (all.FindAll(span => !walked.Contains(span.Line)) is [var stray, ..] strays)
        {
            draft.Warn(stray.Line, $"left out {Excerpt.Count(strays.Count, "span")} on a ring without a ROADM.");
        }
    }

    /// <summary>Adds every site to <paramref name="places"/>, and returns those whose type is ROADM.</summary>
    private HashSet<int> ReadSites(NetworkDraft places)
    {
        int headerIndex = sites.FindHeader(IsSiteHeader)!.Value;
        var rows = sites.Rows[(headerIndex + 1)..];
        var fields = new FieldSet("nodes", sites.Rows[headerIndex].Texts, rows, places);
        int? city = fields.Choose("name", fields.Called(title => Names.Key(title) == "city"));
        int? type = fields.Choose("type of site", fields.Called(title => Names.Key(title) == "type"));
        int? north = fields.Choose("latitude", fields.Called(FieldNames.IsLatitude));
        int? east = fields.Choose("longitude", fields.Called(FieldNames.IsLongitude));
        fields.Report();
        HashSet<int> roadms = [];
        foreach (var row in rows.Where(row => !row[city].IsEmpty))
        {
            places.AddNode(row[city]).Position = Position.Parse(row[north], row[east]);
            if (Names.Key(row[type].Text) == "roadm")
            {
                roadms.Add(places.Nodes.Count - 1);
            }
        }

        return roadms;
    }

    private List<Span> ReadSpans(NetworkDraft places, NetworkDraft draft)
    {
        var fields = PairTable.Fields("links", spans, layout, draft);
        var distances = FieldNames.Lengths(fields.Titles).Order().ToList();
        if (options.LengthField is { } name)
        {
            draft.Notes.FoundChosenLength = true;
            distances = [fields.Named("--length-field", name)];
        }

        int? east = fields.Choose("length, east", [.. distances.Take(1)]);
        int? west = fields.Choose("length, west", [.. distances.Skip(1).Take(1)]);
        var cables = RiskFields.Choose(fields);
        fields.Report();
        var rows = PairTable.DataRows(spans, layout, east, draft, options);
        var cells = rows.SelectMany(row => new[] { row[east], row[west] });
        var lengths = new NumberColumn(draft.File, "length", cells, options.DecimalMark);
        LengthUnit UnitOf(int column) => FieldNames.UnitIn(fields.Titles[column]) ?? options.LengthUnit;
        double? KmIn(Row row, int? column) =>
            row[column].IsEmpty ? null : NodesAndLinks.ReadKm(lengths, row[column], UnitOf(column!.Value));

        var finder = new NodeFinder(places.Nodes);
        double blankKm = options.DefaultKm ?? DefaultKm;
        var all = rows.ConvertAll(row =>
        {
            double eastKm = KmIn(row, east) ?? blankKm;
            int from = finder.Find(row[layout.From], draft.File);
            int to = finder.Find(row[layout.To], draft.File);
            double westKm = KmIn(row, west) ?? eastKm;
            return new Span(from, to, row.Line, eastKm, westKm, row[east].IsEmpty, cables.NamesIn(row));
        });
        if (all.FindAll(span => span.IsDefault) is [var first, ..] blank)
        {
            string why = options.DefaultKm is null ? "as GNPy does" : "from --default-km";
            draft.Warn(first.Line, Invariant($"took {blankKm} km, {why}, for the blank distance of ")
                + $"{Excerpt.List(blank.Select(span => places.Pair(span.From, span.To)))}.");
        }

        return all;
    }

    /// <summary>A row of the sheet Links, which its line identifies. East runs from From to To.</summary>
    private sealed record Span(
        int From, int To, int Line, double EastKm, double WestKm, bool IsDefault, List<string> Cables)
    {
        public Span Reversed() => this with { From = To, To = From, EastKm = WestKm, WestKm = EastKm };
    }
}
