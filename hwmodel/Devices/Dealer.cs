using CppHardware.Model.Design;
using CppHardware.Model.Memory;
using CppHardware.Planner;
using CppHardware.Planner.Basics;
using static System.FormattableString;

namespace CppHardware.Model.Devices;

/// <summary>Deals each node's cards and passing lanes over devices, and chooses where their delay lines lie.</summary>
internal sealed class Dealer
{
    private readonly WholeNodes design;
    private readonly Device device;
    private readonly bool prefersOnChip;

    /// <exception cref="InputException">The device is invalid, or its memory cannot carry a lane.</exception>
    public Dealer(WholeNodes design, Device device)
    {
        device.Check();
        this.design = design;
        this.device = device;
        prefersOnChip = design.Options.Memory == BufferMemory.OnChip;
        Estimator = new Estimator(device, design.Format);
        if ((device.Memory ?? (prefersOnChip ? null : design.Options.ExternalMemory)) is { } memory)
        {
            double most = MemoryFormat.UtilisationAt(device.MemoryPeakPercent, memory, design.Format);
            var trusted = memory with { UtilisationPercent = Math.Min(memory.UtilisationPercent, most) };
            Memory = MemoryPlanner.BestFormat(design.Nodes, trusted, design.Format);
        }
    }

    public Estimator Estimator { get; }

    /// <summary>Null if the device has no memory ports.</summary>
    public MemoryFormat? Memory { get; }

    /// <summary>The size of a misfit's group; 0 for passing lanes.</summary>
    public static int MembersOf(NodeConfig piece) => piece.Cards is [var card] ? card.Members : 0;

    /// <summary>Each card, and each pair of passing lanes, that even a device of its own cannot hold.</summary>
    public IReadOnlyList<NodeConfig> Misfits() =>
        [.. design.Nodes.SelectMany(Pieces).Where(piece => Fit(piece) is null)];

    /// <summary>
    /// By node, its devices. Each piece goes to the first device with room, in the order of the connections, so that
    /// those that are added to a plan move no others.
    /// </summary>
    /// <exception cref="InputException">There is a misfit.</exception>
    public IReadOnlyList<IReadOnlyList<NodeConfig>> Deal() => Misfits() is [_, ..] misfits
        ? throw Refusal(misfits)
        : [.. design.Nodes.Select(Deal)];

    /// <summary>The devices as they were dealt before, whether or not they fit by today's estimates.</summary>
    /// <exception cref="InputException">The loads are not those of this plan and this device.</exception>
    public IReadOnlyList<IReadOnlyList<NodeConfig>> Repeat(IReadOnlyList<IReadOnlyList<DeviceLoad>> loads)
    {
        const string Cause = "the devices do not fit the plan. Write the folder again with 'cpphw generate'.";
        InputException.Require(loads.Count == design.Nodes.Count, Cause);
        var dealt = new List<IReadOnlyList<NodeConfig>>();
        foreach (var (node, ofNode) in design.Nodes.Zip(loads))
        {
            NodeConfig[] tops = [.. ofNode.Select(load => WithExternalLines(load.From(node), load.ExternalLines))];
            var lanes = tops.SelectMany(top => top.Lanes).ToList();
            bool holdsEachOnce = lanes.Count == node.Lanes.Count() && lanes.Distinct().Count() == lanes.Count;
            InputException.Require(tops.Length > 0 && holdsEachOnce && tops.All(HasItsPorts), Cause);
            dealt.Add(tops);
        }

        return dealt;
    }

    private static NodeConfig Joined(NodeConfig one, NodeConfig other) =>
        one with { Cards = [.. one.Cards, .. other.Cards], Throughs = [.. one.Throughs, .. other.Throughs] };

    private IEnumerable<NodeConfig> Pieces(NodeConfig node)
    {
        var empty = node with { Cards = [], Throughs = [] };
        var cards = node.Cards.Select(
            card => (First: design.Units[card.Group].Connections[0], Piece: empty with { Cards = [card] }));
        var throughs = node.Throughs.Select(
            through => (First: through.Connection, Piece: empty with { Throughs = [through] }));
        return cards.Concat(throughs).OrderBy(item => item.First).Select(item => item.Piece);
    }

    private IReadOnlyList<NodeConfig> Deal(NodeConfig node)
    {
        List<NodeConfig> tops = [node with { Cards = [], Throughs = [] }];
        foreach (var piece in Pieces(node))
        {
            int first = tops.FindIndex(top => Fit(Joined(top, piece)) is not null);
            if (first < 0)
            {
                tops.Add(piece);
            }
            else
            {
                tops[first] = Joined(tops[first], piece);
            }
        }

        // The node's own order, which the registers follow. An empty node keeps its empty top, whatever that takes.
        return [.. tops.Select(top => DeviceLoad.Of(top).From(node)).Select(top => Fit(top) ?? top)];
    }

    /// <summary>The top with its memory ports, if it needs any. Null if it does not fit.</summary>
    private NodeConfig? Fit(NodeConfig top)
    {
        if (Estimator.TransceiversOf(top) > device.Transceivers)
        {
            return null;
        }

        if (prefersOnChip && !Shortages(top).Any())
        {
            return top;
        }

        var external = WithMostExternalLines(top);
        return Shortages(external).Any() ? null : external;
    }

    // When the ports run out, the shortest lines stay on chip.
    private NodeConfig WithMostExternalLines(NodeConfig top)
    {
        int carried = Memory is null ? 0 : Memory.Options.Ports * Memory.StripesPerPort / Memory.StripesPerLine;
        int most = Math.Min(carried, top.DelayLines.Count());
        return Enumerable.Range(0, most + 1).Select(fewer => WithExternalLines(top, most - fewer)).First(HasItsPorts);
    }

    private NodeConfig WithExternalLines(NodeConfig top, int count) =>
        Memory is null ? top : top with { MemoryPorts = MemoryPlanner.Deal(top, Memory, count) };

    private bool HasItsPorts(NodeConfig top) => top.MemoryPorts.Count <= (Memory?.Options.Ports ?? 0);

    private IEnumerable<(string What, double Needed, double Room)> Shortages(NodeConfig top)
    {
        var use = Estimator.Of(top);
        double Room(int all) => Math.Floor(all * device.FillPercent / 100);
        (string What, double Needed, double Room)[] resources =
        [
            ("transceivers", use.Transceivers, device.Transceivers),
            ("LUTs", use.Luts, Room(device.Luts)),
            ("block RAMs", use.BlockRams, Room(device.BlockRams)),
            ("UltraRAMs", use.UltraRams, Room(device.UltraRams)),
        ];
        return resources.Where(resource => resource.Needed > resource.Room);
    }

    private InputException Refusal(IReadOnlyList<NodeConfig> misfits)
    {
        // The smallest group decides the remedy.
        var worst = misfits.MinBy(MembersOf)!;
        var placed = WithMostExternalLines(worst);
        string what = worst.Cards is [var card]
            ? Invariant($"the card of group {card.Group}")
            : Invariant($"the lanes of connection {worst.Throughs[0].Connection}");
        string where = Excerpt.Of(design.Plan.Nodes[worst.Node].Name);
        string others = misfits.Count > 1 ? Invariant($", nor {misfits.Count - 1} more of the cards and lanes") : "";
        var needs = Shortages(placed).Select(lack => Invariant($"{lack.Needed:#,0.#} {lack.What} of {lack.Room:#,0}"));
        return new InputException(
            $"one {Excerpt.Of(device.Name)} cannot hold {what} at {where}{others}. "
            + $"{LinesInWords(placed)}It needs {string.Join(" and ", needs)} that may be used. "
            + Remedy(MembersOf(worst)));
    }

    private string LinesInWords(NodeConfig piece)
    {
        int lines = piece.DelayLines.Count();
        double megabytes = piece.DelayLines.Sum(line => line.Frames * design.Format.FrameBytes) / 1e6;
        string outside = Memory is null
            ? "there is no memory port"
            : Invariant($"the memory ports take {piece.ExternalLines.Count()}");
        return lines == 0
            ? ""
            : Invariant($"It has {Excerpt.Count(lines, "delay line")} of {megabytes:0.#} MB in all, and {outside}. ");
    }

    private string Remedy(int members)
    {
        string memory = Memory is null ? " Memory on the board, with --memory external, may mend it too." : "";
        return members switch
        {
            0 => "Choose a larger device.",
            1 => "A group cannot be smaller: plan with --max-latency-ms, or choose a lower --profile or a larger "
                + $"device.{memory}",
            _ => Invariant($"Plan again with --max-group-size {members - 1} or less; ")
                + $"'cpphw run' with --device finds the size by itself.{memory}",
        };
    }
}

/// <summary>What the dealing starts from: a design whose nodes are whole, and have no memory ports yet.</summary>
internal sealed record WholeNodes(
    Plan Plan,
    HardwareOptions Options,
    LineFormat Format,
    IReadOnlyList<TrafficUnit> Units,
    IReadOnlyList<NodeConfig> Nodes);
