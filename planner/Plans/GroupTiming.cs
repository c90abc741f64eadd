using System.Diagnostics;

namespace CppHardware.Planner.Plans;

/// <summary>
/// Works out one coding group's restoration times from fibre lengths. Load the tree and the members, then ask.
/// The optimiser calls it in its inner loop, so one instance serves group after group without allocating.
/// </summary>
/// <remarks>
/// All ends send a frame at time 0. An end injects it once the peer's copy has arrived and, under the relaxed rule,
/// once its hold has passed. The coded copy reaches an end when the last of the other ends' injections has crossed the
/// tree. A group of one is plain 1+1: its ends have nothing to cancel, so they inject at once.
/// </remarks>
internal sealed class GroupTiming(Link[] links, int mostCards, CutSensing sensing)
{
    private const int None = -1;
    private const int MsDecimals = 9;

    // Ports and ends are added in pairs, so index ^ 1 is the far port of a link, or the far end of a member.
    private readonly List<Port> ports = [];
    private readonly List<End> ends = [];

    // For each card, the head of its list of ports.
    private readonly int[] firstPort = [.. Enumerable.Repeat(None, mostCards)];

    // For each link, how a primary crosses it; and the links that one does cross, for Clear.
    private readonly Crossing[] crossings = new Crossing[links.Length];
    private readonly List<int> carried = [];

    // What the last walk of the tree found for each card: its distance from the start, and its port that leads there.
    private readonly double[] treeKm = new double[mostCards];
    private readonly int[] towardsStart = new int[mostCards];

    // The walk's stack of cards.
    private readonly int[] open = new int[mostCards];

    // For each card, the number of the last walk that reached it.
    private readonly long[] seenIn = new long[mostCards];
    private long walk;

    // For each end, when its coded copy arrives.
    private double[] arrivalKm = [];

    // For BufferKm: when each input is due; and for each card, the latest of those times and its number of inputs.
    private double[] dueKm = [];
    private readonly (double Km, int Inputs)[] latest = new (double, int)[mostCards];

    /// <summary>Rounded to a picosecond, so that a wait of exactly a limit meets that limit.</summary>
    public static double ToMs(double km) => Math.Round(km * Link.DelayMsPerKm, MsDecimals);

    public void Clear()
    {
        foreach (var port in ports)
        {
            firstPort[port.Card] = None;
        }

        foreach (int link in carried)
        {
            crossings[link] = default;
        }

        ports.Clear();
        ends.Clear();
        carried.Clear();
    }

    /// <summary>Adds a tree link, given the cards at its nodes A and B.</summary>
    public void AddTreeLink(int link, int cardAtA, int cardAtB)
    {
        AddPort(link, cardAtA, links[link].A);
        AddPort(link, cardAtB, links[link].B);
    }

    /// <summary>
    /// Adds a member whose primary starts at <paramref name="nodeA"/>, given the cards that hold its two ends.
    /// </summary>
    public void AddMember(int nodeA, ReadOnlySpan<int> primary, int cardA, int cardB)
    {
        int member = ends.Count / 2;
        double km = 0;
        int node = nodeA;
        foreach (int link in primary)
        {
            double entryKm = km;
            km += links[link].LengthKm;
            node = links[link].Other(node);
            crossings[link] = new Crossing(Carried: true, member, ExitNode: node, entryKm, ExitKm: km);
            carried.Add(link);
        }

        ends.Add(new End(cardA, km));
        ends.Add(new End(cardB, km));
    }

    /// <summary>Gives each member's restoration time as km of fibre: the longer wait of its two ends.</summary>
    public void Restoration(Span<double> memberKm)
    {
        Debug.Assert(2 * memberKm.Length >= ends.Count, "There is room for each member's time.");
        if (arrivalKm.Length < ends.Count)
        {
            arrivalKm = new double[2 * ends.Count];
        }

        bool plain = ends.Count == 2 && IsLeaf(ends[0].Card) && IsLeaf(ends[1].Card);
        Array.Clear(arrivalKm, 0, ends.Count);
        for (int end = 0; end < ends.Count; end++)
        {
            MeasureFrom(ends[end].Card);
            Debug.Assert(seenIn[ends[end ^ 1].Card] == walk, "The tree joins the two ends of each member.");
            double injectionKm = plain ? 0 : Math.Max(ends[end].PrimaryKm, HoldKm(end));
            for (int other = 0; other < ends.Count; other++)
            {
                if (other != end && seenIn[ends[other].Card] == walk)
                {
                    arrivalKm[other] = Math.Max(arrivalKm[other], injectionKm + treeKm[ends[other].Card]);
                }
            }
        }

        for (int end = 0; end < ends.Count; end += 2)
        {
            memberKm[end / 2] = Math.Max(0, Math.Max(arrivalKm[end], arrivalKm[end + 1]) - ends[end].PrimaryKm);
        }
    }

    /// <summary>The delay lines of all cards in km of fibre, for one connected group of two members or more.</summary>
    public double BufferKm()
    {
        // An input is a port or, after the ports, an end.
        int inputs = ports.Count + ends.Count;
        if (dueKm.Length < inputs)
        {
            dueKm = new double[2 * inputs];
        }

        Array.Clear(dueKm, 0, inputs);
        for (int end = 0; end < ends.Count; end++)
        {
            MeasureFrom(ends[end].Card);
            double injectionKm = Math.Max(ends[end].PrimaryKm, HoldKm(end));
            dueKm[ports.Count + end] = injectionKm;
            for (int port = 0; port < ports.Count; port++)
            {
                int card = ports[port].Card;
                if (card != ends[end].Card && towardsStart[card] == port)
                {
                    dueKm[port] = Math.Max(dueKm[port], injectionKm + treeKm[card]);
                }
            }
        }

        return DelaysKm(inputs);
    }

    // Each input waits for its card's latest. An end keeps its own frame and its peer's, and at a card with only two
    // inputs a port's frames go straight on.
    private double DelaysKm(int inputs)
    {
        int CardOf(int input) => input < ports.Count ? ports[input].Card : ends[input - ports.Count].Card;
        foreach (var port in ports)
        {
            latest[port.Card] = default;
        }

        for (int input = 0; input < inputs; input++)
        {
            var (km, count) = latest[CardOf(input)];
            latest[CardOf(input)] = (Math.Max(km, dueKm[input]), count + 1);
        }

        double totalKm = 0;
        for (int port = 0; port < ports.Count; port++)
        {
            var (lateKm, count) = latest[ports[port].Card];
            totalKm += count > 2 ? lateKm - dueKm[port] : 0;
        }

        foreach (var end in ends)
        {
            totalKm += (2 * latest[end.Card].Km) - end.PrimaryKm;
        }

        return totalKm;
    }

    private bool IsLeaf(int card) => ports[firstPort[card]].Next == None;

    private void AddPort(int link, int card, int node)
    {
        ports.Add(new Port(link, card, node, firstPort[card]));
        firstPort[card] = ports.Count - 1;
    }

    private void MeasureFrom(int start)
    {
        walk++;
        seenIn[start] = walk;
        treeKm[start] = 0;
        open[0] = start;
        int waiting = 1;
        while (waiting > 0)
        {
            waiting--;
            int card = open[waiting];
            for (int port = firstPort[card]; port != None; port = ports[port].Next)
            {
                int peer = ports[port ^ 1].Card;
                if (seenIn[peer] != walk)
                {
                    seenIn[peer] = walk;
                    treeKm[peer] = treeKm[card] + links[ports[port].Link].LengthKm;
                    towardsStart[peer] = port ^ 1;
                    open[waiting] = peer;
                    waiting++;
                }
            }
        }
    }

    // The latest that news can arrive of a cut that hit both this end's protection path and another member's frame.
    // Under the strict rule no primary lies on the tree, so this is 0.
    private double HoldKm(int end)
    {
        double holdKm = 0;
        int card = ends[end ^ 1].Card;

        // The walk goes from the peer to this end. This is the last card on it that would notice a cut.
        int sensor = card;
        while (card != ends[end].Card)
        {
            Port here = ports[towardsStart[card]];
            Port there = ports[towardsStart[card] ^ 1];
            if (Senses(card))
            {
                sensor = card;
            }

            if (crossings[here.Link] is { Carried: true } crossing)
            {
                bool exitsHere = crossing.ExitNode == here.Node;

                // Darkness that heads away from this end must reach the sensor before news of it can turn back.
                double fromHereKm = treeKm[card] + (2 * (treeKm[sensor] - treeKm[card]));
                double fromThereKm = treeKm[there.Card];
                double backToLinkKm = ends[2 * crossing.Member].PrimaryKm - crossing.EntryKm;
                double forwardKm = crossing.ExitKm + (exitsHere ? fromHereKm : fromThereKm);
                double backwardKm = backToLinkKm + (exitsHere ? fromThereKm : fromHereKm);
                holdKm = Math.Max(holdKm, Math.Max(forwardKm, backwardKm));
            }

            card = there.Card;
        }

        return holdKm;
    }

    private bool Senses(int card) => sensing switch
    {
        CutSensing.EveryNode => true,
        CutSensing.AtPorts => !PassesThrough(card),
        _ => false,
    };

    private bool PassesThrough(int card)
    {
        int second = ports[firstPort[card]].Next;
        bool passes = second != None && ports[second].Next == None;
        for (int end = 0; passes && end < ends.Count; end++)
        {
            passes = ends[end].Card != card;
        }

        return passes;
    }

    /// <summary>A tree link at one card. Next is the card's next port, or <see cref="None"/>.</summary>
    private readonly record struct Port(int Link, int Card, int Node, int Next);

    private readonly record struct End(int Card, double PrimaryKm);

    /// <summary>Where a member's primary, followed from its node A, enters and leaves a link.</summary>
    private readonly record struct Crossing(bool Carried, int Member, int ExitNode, double EntryKm, double ExitKm);
}
