using CppHardware.Planner;
using CppHardware.Planner.Plans;

namespace CppHardware.Model.Design;

/// <summary>Turns a coding group and its schedule into line cards: windows, delay lines and masks.</summary>
internal sealed class CardBuilder
{
    private readonly Plan plan;
    private readonly HardwareOptions options;
    private readonly int group;
    private readonly int revertFrames;
    private readonly GroupTree tree;
    private readonly Arrivals arrivals;
    private readonly GroupSchedule schedule;

    private CardBuilder(
        Plan plan, HardwareOptions options, int group, GroupTree tree, Arrivals arrivals, bool mayBePlain)
    {
        this.plan = plan;
        this.options = options;
        this.group = group;
        revertFrames = new LineFormat(options).RevertFrames;
        this.tree = tree;
        this.arrivals = arrivals;
        schedule = new GroupSchedule(plan, group, tree, arrivals, holds: Has(Safeguards.Hold), mayBePlain);
    }

    private int HoldOffFrames => options.Safeguards.HasFlag(Safeguards.HoldOff) ? Pipeline.HoldOffFrames : 1;

    public static IReadOnlyList<CardConfig> Build(
        Plan plan, HardwareOptions options, int group, GroupTree tree, Arrivals arrivals, bool mayBePlain)
    {
        CodingGroup.RequireRoom(group, tree.Members.Count);
        var builder = new CardBuilder(plan, options, group, tree, arrivals, mayBePlain);
        var cards = Enumerable.Range(0, tree.Cards.Count).ToList();

        // The last frame that a cut hit must have passed every encoder before any end unmutes.
        int waitToRestore = builder.Has(Safeguards.WaitToRestore) ? cards.Max(builder.schedule.LateFrames) + 1 : 0;
        CardConfig[] configs = [.. cards.Select(card => builder.Card(card, waitToRestore))];
        int lifetime = configs.Max(card => card.LateFrames) + CardConfig.SlackFrames(configs);
        return options.Safeguards.HasFlag(Safeguards.Dark)
            ? [.. configs.Select(card => card with { LifetimeFrames = lifetime })]
            : configs;
    }

    // Muting keeps one member's frames out of another's way, so a group of one needs none.
    private bool Has(Safeguards safeguard) =>
        plan.Rule == GroupRule.Relaxed && tree.Members.Count > 1 && options.Safeguards.HasFlag(safeguard);

    private CardConfig Card(int index, int waitToRestore)
    {
        var card = tree.Cards[index];
        int part = tree.Cards.Take(index).Count(other => other.Node == card.Node);
        string name = part == 0 ? $"group{group}" : $"group{group}_{part + 1}";
        TreePortConfig[] ports = [.. card.Ports.Select(port => Port(index, port))];
        EndConfig[] ends = [.. card.Ends.Select(end => End(index, end))];
        int late = schedule.LateFrames(index);
        return new CardConfig(name, group, card.Node, tree.Members.Count, ports, ends, late, waitToRestore);
    }

    private TreePortConfig Port(int card, TreePort port)
    {
        var sideband = new SidebandLayout(tree.Members.Count, options.Ambulance);
        var lane = new LaneConfig(LaneKind.Tree, group, port.Link, plan.Groups[group].Channel, sideband);
        var links = arrivals.Stretches.From(tree.Cards[card].Node, lane).Links;
        var receiver = arrivals.Receiver(lane, schedule.PeerSendFrames(port), links);
        uint crossing = MembersCrossing(port.Link);
        uint mutes = Has(Safeguards.Mute) ? crossing : 0;

        // With two inputs, the earlier one feeds only the latest port, which leaves at the early time.
        int inputs = tree.Cards[card].Ports.Count + tree.Cards[card].Ends.Count;
        var taps = Taps(card, lane.Name, receiver.DueFrames, 2 * tree.Members.Count, lateIsUsed: inputs > 2);

        // One lost frame of a primary on these links must mute. Elsewhere only a second cut gains by it, and can wait.
        bool carriesPrimary = tree.Members.Any(member => plan.Connections[member].Primary.Any(links.Contains));
        return new TreePortConfig(receiver, taps, schedule.SendFrames(card, port.Link), crossing, mutes, port.PeerCard)
        {
            HoldOffFrames = mutes == 0 || carriesPrimary ? 1 : HoldOffFrames,
        };
    }

    private uint MembersCrossing(int link)
    {
        uint members = 0;
        foreach (var (member, connection) in tree.Members.Index())
        {
            members |= plan.Connections[connection].Protection.Contains(link) ? 1u << member : 0;
        }

        return members;
    }

    private EndConfig End(int card, TreeEnd end)
    {
        const int ClientDue = Pipeline.ClientDueFrames;
        var connection = plan.Connections[end.Connection];
        var client = new ReceiverConfig(LaneConfig.Client(end.Connection), 0, ClientDue - 1, ClientDue);
        int link = end.Side == 0 ? connection.Primary[0] : connection.Primary[^1];
        var lane = LaneConfig.Primary(end.Connection, link, connection.Channel!.Value);
        var primary = arrivals.Receiver(lane, client.DueFrames, connection.Primary);
        bool coded = !schedule.IsPlain;
        var ownTaps = Taps(card, $"end{end.Connection}_own", client.DueFrames, EndConfig.TapTagBits, lateIsUsed: coded);
        var peerTaps = Taps(card, $"end{end.Connection}_peer", primary.DueFrames, EndConfig.TapTagBits);
        return new EndConfig(
            end.Connection, end.Member, end.Side, client, primary, ownTaps, peerTaps,
            schedule.InjectFrames(end), schedule.AmbulanceFrames(end))
        {
            Coded = coded,
            HoldOffFrames = HoldOffFrames,
            RevertFrames = revertFrames,
        };
    }

    private TapsConfig Taps(int card, string name, int due, int tagBits, bool lateIsUsed = true)
    {
        DelayLineConfig? Line(string tap, int frames) =>
            frames > 0 ? new DelayLineConfig($"{name}_{tap}", frames, tagBits) : null;

        int late = schedule.LateFrames(card);
        int early = tree.Cards[card].Ports.Min(port => schedule.SendFrames(card, port.Link));
        if (early == late || due > early)
        {
            return new TapsConfig(null, Line("late", late - due));
        }

        return new TapsConfig(Line("early", early - due), lateIsUsed ? Line("late", late - early) : null);
    }
}
