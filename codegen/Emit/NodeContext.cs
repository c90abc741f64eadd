using System.Globalization;
using CppHardware.Model;
using CppHardware.Model.Design;
using CppHardware.Model.Pins;
using CppHardware.Model.Registers;

namespace CppHardware.Codegen.Emit;

internal sealed record PinView(string Name, bool IsInput, int Bits)
{
    public string Direction => IsInput ? "input " : "output";

    public string Range => Bits == 1 ? "" : $"[{Bits - 1}:0] ";
}

/// <summary>
/// What all the files of one top module share: its names, pins and register addresses. A top is a node, or one of a
/// node's several devices.
/// </summary>
internal sealed class NodeContext
{
    private readonly Dictionary<LaneConfig, int> portAddresses;
    private readonly Dictionary<int, int> endAddresses;

    public NodeContext(HardwareDesign design, NodeConfig config, string identifier)
    {
        Design = design;
        Config = config;
        Identifier = identifier;
        Folder = identifier;
        var pins = new NodePins(Config, design.Format, design.Revision);
        Pins = [.. pins.All.Select(pin => new PinView(pin.Name, pin.IsInput, pin.Bits))];
        portAddresses = Config.Receivers
            .Select((receiver, index) => (receiver.Lane, RegisterMap.Port.Address(index)))
            .ToDictionary();
        endAddresses = Config.Ends
            .Select((end, index) => (end.Connection, RegisterMap.End.Address(index)))
            .ToDictionary();
    }

    public HardwareDesign Design { get; }

    public NodeConfig Config { get; }

    public string Identifier { get; }

    /// <summary>Its path under nodes/.</summary>
    public string Folder { get; private init; }

    public IReadOnlyList<PinView> Pins { get; }

    /// <summary>The node's name in the plan.</summary>
    public string NodeName => Design.Plan.Nodes[Config.Node].Name;

    public string TopModule => $"{Identifier}_top";

    /// <summary>The shell if there is one, or else the top.</summary>
    public string OutermostModule => Design.Format.Ethernet is null ? TopModule : $"{Identifier}_shell";

    public string NameInComment => NodeNames.OfDevice(NameOf(Config.Node), Config.Device);

    /// <summary>The tops of a design, by node and then by device.</summary>
    public static IReadOnlyList<NodeContext> AllOf(HardwareDesign design, IReadOnlyList<string> nodeFolders)
    {
        var taken = nodeFolders.ToHashSet();

        NodeContext Of(NodeConfig top)
        {
            string node = nodeFolders[top.Node];
            if (top.Device is null)
            {
                return new NodeContext(design, top, node);
            }

            string identifier = $"{node}_device{top.Device}";
            while (!taken.Add(identifier))
            {
                identifier += $"_{top.Node}";
            }

            return new NodeContext(design, top, identifier) { Folder = $"{node}/device{top.Device}" };
        }

        return [.. design.Nodes.SelectMany(node => design.TopsOf(node.Node)).Select(Of)];
    }

    public static string Literal(int address) => $"{RegisterMap.AddressBits}'h{address:x6}";

    /// <summary>The operands of an OR, which needs at least one.</summary>
    public static IReadOnlyList<string> OrZero(IEnumerable<string> operands, int bits) =>
        [.. operands.DefaultIfEmpty($"{bits}'d0")];

    /// <summary>The pins of these lanes' streams, in both directions. Each is named STREAM_SIGNAL.</summary>
    public IEnumerable<PinView> StreamPinsOf(IEnumerable<LaneConfig> lanes)
    {
        var streams = lanes
            .SelectMany(lane => new[] { NodePins.StreamName(lane, true), NodePins.StreamName(lane, false) })
            .ToHashSet();
        return Pins.Where(pin => streams.Contains(pin.Name[..Math.Max(0, pin.Name.LastIndexOf('_'))]));
    }

    public string ModuleOf(CardConfig card) => $"{Identifier}_{card.Name}";

    public int AddressOf(LaneConfig lane) => portAddresses[lane];

    public int AddressOf(EndConfig end) => endAddresses[end.Connection];

    public int WindowAddressOf(LaneConfig lane) => AddressOf(lane) - RegisterMap.Port.Base + RegisterMap.Window.Base;

    /// <summary>The address of a card's first PORT block.</summary>
    public int PortBaseOf(CardConfig card) => AddressOf(card.Receivers.First().Lane);

    /// <summary>Null for a client port.</summary>
    public LaneIdentity? IdentityOf(LaneConfig lane) => Design.Identities.Of(Config.Node, lane);

    /// <summary>Null for a client port.</summary>
    public Stretch? StretchOf(LaneConfig lane) => lane.Link is null ? null : Design.Stretches.From(Config.Node, lane);

    /// <summary>Where the port at a line's other end is.</summary>
    public string LineInComment(LaneConfig lane)
    {
        var stretch = Design.Stretches.From(Config.Node, lane);
        double km = stretch.Links.Sum(link => Design.Plan.Links[link].LengthKm);
        string links = stretch.Hops.Count > 1 ? $", {stretch.Hops.Count} links" : "";
        return string.Create(CultureInfo.InvariantCulture, $"{NameOf(stretch.FarNode)} ({km:0.#} km{links})");
    }

    public string ConnectionInComment(int index)
    {
        var connection = Design.Plan.Connections[index];
        string name = connection.Name is null ? "" : $" ({NodeNames.InComment(connection.Name)})";
        return $"connection {index}{name}, {NameOf(connection.A)} - {NameOf(connection.B)}";
    }

    private string NameOf(int node) => NodeNames.InComment(Design.Plan.Nodes[node].Name);
}
