namespace CppHardware.Planner.Plans;

/// <summary>
/// When a frame that all ends send at time 0 is due at each card of a valid group, in km of fibre. It serves the
/// checker, the metrics and the paper's method, and shares nothing with the joint search's
/// <see cref="GroupTiming"/>.
/// </summary>
internal sealed class TreeTiming
{
    private readonly Plan plan;
    private readonly GroupTree tree;
    private readonly Transit transit;
    private readonly Source[] sources;

    public TreeTiming(Plan plan, GroupTree tree, Transit transit)
    {
        this.plan = plan;
        this.transit = transit;
        this.tree = tree;
        sources = [.. tree.Cards.SelectMany((card, index) => card.Ends.Select(end => SourceAt(index, end)))];
    }

    /// <summary>A group of one whose ends are leaves is plain 1+1: they send on both paths at once.</summary>
    private bool IsPlain =>
        tree.Members.Count == 1 && tree.Cards.All(card => card.Ends.Count == 0 || card.Ports.Count == 1);

    /// <summary>When an end hands the frame to its client under hitless delivery.</summary>
    public double DeliveryKm(int card, TreeEnd end) => Math.Max(PrimaryKm(end), LateKm(card));

    /// <summary>The delay lines of a card, added up.</summary>
    public double BufferKm(int card)
    {
        var ends = tree.Cards[card].Ends;
        var ports = tree.Cards[card].Ports;
        double late = LateKm(card);
        if (IsPlain)
        {
            // The copy on the shorter path waits for the other.
            return ends.Sum(end => Math.Abs(late - PrimaryKm(end)));
        }

        // An end keeps its own frame and its peer's. With only two inputs, a port's frames go straight on.
        double endsKm = ends.Sum(end => late + (late - PrimaryKm(end)));
        return ends.Count + ports.Count > 2 ? endsKm + ports.Sum(port => late - DueKm(card, port)) : endsKm;
    }

    /// <summary>Whether the card is no more than an optical cross-connect.</summary>
    public bool IsPassedThrough(int card) =>
        transit == Transit.Optical && tree.Cards[card] is { Ports.Count: 2, Ends.Count: 0 };

    /// <summary>The links from a port to the next card that has ports.</summary>
    public (List<int> Links, int FarCard) Follow(TreePort port)
    {
        List<int> links = [port.Link];
        while (IsPassedThrough(port.PeerCard))
        {
            port = tree.Cards[port.PeerCard].Ports.Single(onward => onward.Link != links[^1]);
            links.Add(port.Link);
        }

        return (links, port.PeerCard);
    }

    /// <summary>When the latest of a card's inputs is due.</summary>
    private double LateKm(int card) => sources.Max(source => source.ArrivalKm(card));

    private double DueKm(int card, TreePort port) => sources
        .Where(source => source.Hops[port.PeerCard] < source.Hops[card])
        .Select(source => source.ArrivalKm(card))
        .DefaultIfEmpty(LateKm(card))
        .Max();

    private double PrimaryKm(TreeEnd end) => plan.Connections[end.Connection].Primary.Sum(LinkKm);

    private double LinkKm(int link) => plan.Links[link].LengthKm;

    private Source SourceAt(int card, TreeEnd end)
    {
        double[] treeKm = tree.DistancesFrom(card, LinkKm);
        double injectionKm = IsPlain ? 0 : Math.Max(PrimaryKm(end), HoldKm(end, treeKm));
        return new Source(injectionKm, treeKm, tree.DistancesFrom(card, _ => 1));
    }

    // The latest news of a cut that hit the end's protection path and another member's frame, in either direction.
    private double HoldKm(TreeEnd end, double[] treeKm)
    {
        if (plan.Rule == GroupRule.Strict)
        {
            return 0;
        }

        var protection = plan.Connections[end.Connection].Protection;
        double LatestNewsKm(int start, IEnumerable<int> primary)
        {
            double latestKm = 0;
            double travelledKm = 0;
            int node = start;
            foreach (int link in primary)
            {
                node = plan.Links[link].Other(node);
                travelledKm += LinkKm(link);
                if (protection.Contains(link))
                {
                    var (stretch, sensor) = Follow(new TreePort(link, CardOf(node, link)));
                    double onwardKm = stretch.Skip(1).Sum(LinkKm);
                    latestKm = Math.Max(latestKm, travelledKm + onwardKm + treeKm[sensor]);
                }
            }

            return latestKm;
        }

        return tree.Members
            .Select(member => plan.Connections[member])
            .Max(other => Math.Max(
                LatestNewsKm(other.A, other.Primary), LatestNewsKm(other.B, other.Primary.Reverse())));
    }

    private int CardOf(int node, int link) => tree.Cards.Index()
        .First(card => card.Item.Node == node && card.Item.Ports.Any(port => port.Link == link))
        .Index;

    /// <summary>An end: when it injects, and how far each card is from it along the tree.</summary>
    private sealed record Source(double InjectionKm, double[] TreeKm, double[] Hops)
    {
        public double ArrivalKm(int card) => InjectionKm + TreeKm[card];
    }
}
