using System.Globalization;
using CppHardware.Planner;
using CppHardware.Planner.Networks;

namespace CppHardware.Codegen.Report;

internal sealed record MapNodeView(int Index, string Name, string Place, LabelView Label);

internal sealed record MapLinkView(int Index, string Name, string Length, string Path, string Middle);

/// <summary>A risk's mark: beside its node, or on one of its links.</summary>
/// <param name="Index">The risk.</param>
/// <param name="Name">Its name.</param>
/// <param name="Anchor">The node, or the place on the link.</param>
/// <param name="Offset">From there to the mark. Zooming does not stretch it.</param>
/// <param name="Place">The two added up.</param>
internal sealed record MapRiskView(int Index, string Name, string Anchor, string Offset, string Place);

/// <summary>The map's shapes.</summary>
internal sealed class MapView
{
    private const int LongestLabel = 20, SamplesPerLink = 40;
    private const double BendStep = 12, MostSpread = 70;
    private const double MarkRadius = 8;
    private const double ClearanceEms = 1.3; // between a link and a node that it passes

    // In order of preference.
    private static readonly double[] Bends = [0, BendStep, -BendStep, 2 * BendStep, -2 * BendStep];

    private readonly MapLayout layout;

    public MapView(Plan plan, Wording words)
    {
        layout = new MapLayout(plan);
        FontSize = plan.Nodes.Count <= 30 ? 14 : 10.5;
        var curves = Curves(plan);
        Links =
        [
            .. curves.Select((curve, link) => new MapLinkView(
                link,
                words.Link(link),
                Wording.Km(plan.Links[link].LengthKm),
                Path: $"M{curve.From} Q{curve.Control} {curve.To}",
                Middle: curve.At(0.5).ToString())),
        ];

        var shared = SharedRiskMarks(plan, curves).ToList();

        // Hubs choose first, so the labels that are left out until the map is zoomed are the lesser ones.
        Point[] lines = [.. curves.SelectMany(curve => curve.Samples)];
        Point[] markers = [.. layout.Places, .. shared.Select(mark => mark.Place)];
        var placer = new LabelPlacer(new Point(MapLayout.Width, layout.Height), FontSize, markers, lines);
        var degrees = plan.Links.SelectMany(link => new[] { link.A, link.B }).ToLookup(node => node);
        var nodes = new MapNodeView[plan.Nodes.Count];
        foreach (int node in Enumerable.Range(0, nodes.Length).OrderByDescending(node => degrees[node].Count()))
        {
            var place = layout.Places[node];
            string name = words.Node(node);
            nodes[node] = new MapNodeView(node, name, place.ToString(), placer.Place(place, Short(name)));
        }

        Nodes = nodes;

        MapRiskView Mark(int risk, Point anchor, Point offset) =>
            new(risk, words.Risk(risk), anchor.ToString(), offset.ToString(), (anchor + offset).ToString());
        var besideNodes =
            from risk in plan.Risks.Index()
            where risk.Item.Node is not null
            let place = layout.Places[risk.Item.Node!.Value]
            select Mark(risk.Index, place, placer.PlaceMark(place, MarkRadius));
        Risks = [.. shared.Select(mark => Mark(mark.Risk, mark.Place, default)), .. besideNodes];
    }

    public string ViewBox => $"0 0 {new Point(MapLayout.Width, layout.Height)}";

    public double FontSize { get; }

    public string Caption => layout.IsGeographic
        ? "Nodes stand at their coordinates, moved apart where they would overlap."
        : "The plan lacks coordinates, so nodes are laid out by fibre distance.";

    public IReadOnlyList<MapNodeView> Nodes { get; }

    public IReadOnlyList<MapLinkView> Links { get; }

    public IReadOnlyList<MapRiskView> Risks { get; }

    // A link's marks share its first half, since its middle is for the cut.
    private static IEnumerable<(int Risk, Point Place)> SharedRiskMarks(Plan plan, Curve[] curves)
    {
        var risksOnLinks =
            from risk in plan.Risks.Index()
            where risk.Item.Node is null
            from link in risk.Item.Links
            group risk.Index by link;
        return
            from risks in risksOnLinks
            let step = 0.5 / (risks.Count() + 1)
            from risk in risks.Index()
            select (risk.Item, curves[risks.Key].At(step * (risk.Index + 1)));
    }

    private static string Short(string name)
    {
        var letters = new StringInfo(name);
        bool tooLong = letters.LengthInTextElements > LongestLabel;
        return tooLong ? letters.SubstringByTextElements(0, LongestLabel - 1) + "…" : name;
    }

    // Parallel links fan out, and a link bends round a node that it does not serve.
    private Curve[] Curves(Plan plan)
    {
        var curves = new Curve[plan.Links.Count];
        var bundles = plan.Links.Index().GroupBy(
            link => Graph.EndsOf(link.Item),
            link => link.Index);
        foreach (var bundle in bundles)
        {
            var from = layout.Places[bundle.Key.Low];
            var to = layout.Places[bundle.Key.High];
            double length = (to - from).Length;
            var across = new Point(from.Y - to.Y, to.X - from.X) * (1 / Math.Max(1e-9, length));
            Curve Bent(double by) => new(from, ((from + to) * 0.5) + (across * (2 * by)), to);
            var near = layout.Places
                .Where((_, node) => node != bundle.Key.Low && node != bundle.Key.High)
                .Where(place => (place - from).Length + (place - to).Length < length + (4 * BendStep))
                .ToList();
            double bend = Bends.MinBy(by => near.Count(place => Bent(by).Passes(place, ClearanceEms * FontSize)));
            int count = bundle.Count();
            double spacing = Math.Min(BendStep, MostSpread / count);
            foreach (var (rank, link) in bundle.Index())
            {
                curves[link] = Bent(bend + ((rank - ((count - 1) / 2.0)) * spacing));
            }
        }

        return curves;
    }

    private readonly record struct Curve(Point From, Point Control, Point To)
    {
        public IEnumerable<Point> Samples
        {
            get
            {
                var curve = this;
                return Enumerable.Range(1, SamplesPerLink).Select(i => curve.At(i / (SamplesPerLink + 1.0)));
            }
        }

        public Point At(double t) => (From * ((1 - t) * (1 - t))) + (Control * (2 * t * (1 - t))) + (To * (t * t));

        public bool Passes(Point place, double within) => Samples.Any(sample => (sample - place).Length < within);
    }
}
