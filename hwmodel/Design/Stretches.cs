using CppHardware.Planner;
using CppHardware.Planner.Plans;

namespace CppHardware.Model.Design;

/// <summary>A link, in the direction that leads into a node.</summary>
internal readonly record struct Hop(int Link, int IntoNode);

/// <summary>The fibres from a line port to the next one. Under electrical transit that is one link.</summary>
/// <param name="Hops">In the order in which the light passes them.</param>
/// <param name="FarLane">The lane at the last hop's node.</param>
internal sealed record Stretch(IReadOnlyList<Hop> Hops, LaneConfig FarLane)
{
    public IReadOnlyList<int> Links => [.. Hops.Select(hop => hop.Link)];

    public int FarNode => Hops[^1].IntoNode;

    public int FarLink => Hops[^1].Link;
}

/// <summary>Where a plan's light is switched from one link to the next, and so how far each lane reaches.</summary>
internal sealed class Stretches
{
    private readonly Plan plan;
    private readonly Transit transit;
    private readonly Dictionary<(int Node, int? Link, int? Channel), int> onwardLinks = [];
    private readonly ILookup<int, ThroughConfig> switched;

    /// <param name="plan">With its channels assigned.</param>
    /// <param name="options">Their transit counts.</param>
    public Stretches(Plan plan, HardwareOptions options)
    {
        InputException.Require(
            Enum.IsDefined(options.Transit), $"there is no transit {options.Transit}. Choose electrical or optical.");
        this.plan = plan;
        transit = options.Transit;
        var passing = IsOptical ? PassingPrimaries().Concat(PassingTrees(options.Ambulance)) : [];
        switched = passing.ToLookup(item => item.Node, item => item.Through);
        foreach (var node in switched)
        {
            foreach (var (first, second) in node)
            {
                onwardLinks.Add((node.Key, first.Link, first.Channel), second.Link!.Value);
                onwardLinks.Add((node.Key, second.Link, second.Channel), first.Link!.Value);
            }
        }
    }

    public bool IsOptical => transit == Transit.Optical;

    /// <summary>Each primary at each node between its ends, whatever the transit.</summary>
    public IEnumerable<(int Node, ThroughConfig Through)> PassingPrimaries()
    {
        foreach (var (index, connection) in plan.Connections.Index())
        {
            int channel = connection.Channel!.Value;
            var lanes = connection.Primary.Select(link => LaneConfig.Primary(index, link, channel)).ToList();
            int node = connection.A;
            for (int hop = 1; hop < lanes.Count; hop++)
            {
                node = plan.Links[connection.Primary[hop - 1]].Other(node);
                yield return (node, new ThroughConfig(lanes[hop - 1], lanes[hop]));
            }
        }
    }

    /// <summary>A node's optical cross-connects. Their lanes have no port.</summary>
    public IEnumerable<ThroughConfig> SwitchedAt(int node) => switched[node];

    /// <summary>Whether the light of a link's channel goes on beyond the node.</summary>
    public bool IsSwitched(int node, int link, int channel) => onwardLinks.ContainsKey((node, link, channel));

    /// <summary>The way of what leaves a node on a line lane, up to the next line port.</summary>
    public Stretch From(int node, LaneConfig lane)
    {
        List<Hop> hops = [HopFrom(node, lane.Link!.Value)];
        while (onwardLinks.TryGetValue((hops[^1].IntoNode, hops[^1].Link, lane.Channel), out int link))
        {
            hops.Add(HopFrom(hops[^1].IntoNode, link));
        }

        return new Stretch(hops, lane with { Link = hops[^1].Link });
    }

    /// <summary>The same for a coding group's tree, from any of its nodes.</summary>
    public Stretch OfTree(int group, int node, int link) =>
        From(node, new LaneConfig(LaneKind.Tree, group, link, plan.Groups[group].Channel, default));

    /// <summary>The way of what arrives at a node on a line lane: the node that sends it, and the fibres.</summary>
    public (int Node, LaneConfig Lane, Stretch Way) Into(int node, LaneConfig lane)
    {
        var back = From(node, lane);
        return (back.FarNode, back.FarLane, From(back.FarNode, back.FarLane));
    }

    /// <summary>A tree without the cards that light only passes. Each port leads to the next card that stays.</summary>
    public GroupTree CardsOf(GroupTree tree)
    {
        var staying = Enumerable.Range(0, tree.Cards.Count).Where(card => !IsPassed(tree.Cards[card])).ToList();

        TreePort Lengthened(TreePort port)
        {
            var last = port;
            while (IsPassed(tree.Cards[last.PeerCard]))
            {
                last = tree.Cards[last.PeerCard].Ports.Single(onward => onward.Link != last.Link);
            }

            return port with { PeerCard = staying.BinarySearch(last.PeerCard) };
        }

        var cards = staying
            .Select(index => tree.Cards[index])
            .Select(card => card with { Ports = [.. card.Ports.Select(Lengthened)] });
        return tree with { Cards = [.. cards] };
    }

    private bool IsPassed(TreeCard card) => IsOptical && card is { Ports.Count: 2, Ends.Count: 0 };

    private Hop HopFrom(int node, int link) => new(link, plan.Links[link].Other(node));

    private IEnumerable<(int Node, ThroughConfig Through)> PassingTrees(bool ambulance) =>
        from tree in GroupTree.AllOf(plan).Index()
        from card in tree.Item.Cards
        where IsPassed(card)
        let sideband = new SidebandLayout(tree.Item.Members.Count, ambulance)
        let channel = plan.Groups[tree.Index].Channel
        let lane = new LaneConfig(LaneKind.Tree, tree.Index, card.Ports[0].Link, channel, sideband)
        select (card.Node, new ThroughConfig(lane, lane with { Link = card.Ports[1].Link }));
}
