using CppHardware.Codegen.Emit;
using CppHardware.Codegen.Templating;
using CppHardware.Model.Design;
using CppHardware.Model.Scenarios;
using CppHardware.Planner.Basics;

namespace CppHardware.Codegen.Ethernet;

/// <summary>Feeds ethernet/shell.v: a MAC's port for each lane of one top, whichever cards that top holds.</summary>
internal sealed class ShellView
{
    public const string ConstraintsName = "cpphw_shell.xdc";

    private const double DriftMicroseconds = 1;

    // The top's pins that the shell drives or adds to.
    private static readonly string[] OwnPins = ["rst", "epoch_start", "epoch_frame"];
    private static readonly string[] SharedPins = ["s_axil_rdata", "irq"];

    private readonly NodeContext node;

    public ShellView(NodeContext node, EthernetFormat format)
    {
        this.node = node;
        Format = format;
        Widths = new WidthsView(node.Design.Format);
        var lanes = node.Config.Lanes.ToLookup(lane => lane.Kind == LaneKind.Client);
        Lines = [.. lanes[false].OrderBy(lane => (lane.Link, lane.Channel)).Select(LinePort)];
        Clients = [.. lanes[true].OrderBy(lane => lane.Owner).Select(ClientPort)];
    }

    public string Module => node.OutermostModule;

    public string Top => node.TopModule;

    public string NodeName => node.NameInComment;

    public string Options => node.Design.ToString();

    public EthernetFormat Format { get; }

    public WidthsView Widths { get; }

    public int KeepMsb => (Widths.DataBits / 8) - 1;

    public string CyclesPerNs => $"32'h{(uint)Math.Round(Format.ClockMhz / 1000 * (1L << 32)):x8}";

    public int DriftCycles => (int)Math.Ceiling(DriftMicroseconds * Format.ClockMhz);

    public string Address { get; } = NodeContext.Literal(ShellRegisters.Shell.Base);

    public IReadOnlyList<ShellPort> Lines { get; }

    public IReadOnlyList<ShellPort> Clients { get; }

    public IReadOnlyList<ShellPort> Ports => [.. Lines, .. Clients];

    /// <summary>The top's pins that are the shell's too: alarms, memory ports and management.</summary>
    public IReadOnlyList<PinView> Pins =>
        [.. node.Pins.Except(node.StreamPinsOf(node.Config.Lanes)).Where(pin => !OwnPins.Contains(pin.Name))];

    public IReadOnlyList<string> PassedOn => [.. Pins.Select(pin => pin.Name).Except(SharedPins)];

    public IReadOnlyList<string> Table =>
    [
        .. TextTable.Lines(
            ["port", "registers", "to"],
            Ports.Select(port => new[] { port.Name, $"0x{port.BlockAddress:X6}", port.LeadsTo }),
            textColumns: 3),
    ];

    public IReadOnlyList<string> ReadData => NodeContext.OrZero(Ports.Select(port => $"{port.Name}_rdata"), 32);

    public IReadOnlyList<string> LinePending => Pending(Lines);

    public IReadOnlyList<string> ClientPending => Pending(Clients);

    /// <summary>What all shells of a folder share, by its path there: the modules and the constraints.</summary>
    public static IEnumerable<KeyValuePair<string, string>> SharedFiles(EthernetFormat format)
    {
        var view = new { PeriodNs = Math.Floor(100_000 / format.MacClockMhz) / 100 };
        string constraints = TemplateEngine.Render($"ethernet/{ConstraintsName}", view);
        return Datapath.ShellFiles.Append(new(ConstraintsName, constraints));
    }

    /// <summary>The shell's part of node.json.</summary>
    public object ToJson() => new
    {
        Top = Module,
        Format.LineGbps,
        Format.MacClockMhz,
        LinePacketBytes = Format.PacketBytes,
        SidePacketBytes = Format.SideBytes,
        LeastHopCycles = Format.HopRange.LeastCycles,
        MostHopCycles = Format.HopRange.MostCycles,
        Address = ShellRegisters.Shell.Base,
        Ports = Ports.Select(port => new { Lane = port.Name, Address = port.BlockAddress }),
    };

    private static IReadOnlyList<string> Pending(IEnumerable<ShellPort> ports) =>
        NodeContext.OrZero(ports.Select(port => $"{port.Name}_pending"), 1);

    private ShellPort LinePort(LaneConfig lane, int index)
    {
        var identity = node.IdentityOf(lane)!.Value;
        return new ShellPort(lane, ShellRegisters.Line.Address(index), node.LineInComment(lane))
        {
            Sends = $"56'h{identity.GroupId:x8}_{identity.SendId:x6}",
            Expects = $"56'h{identity.GroupId:x8}_{identity.ReceiveId:x6}",
        };
    }

    private ShellPort ClientPort(LaneConfig lane, int index)
    {
        var end = EndId.At(node.Design.Plan, lane.Owner, node.Config.Node);
        ulong group = (ulong)node.Design.Identities.GroupIdOf(lane) << 32;
        string IdentityOf(EndId sender) => $"32'h{(uint)SeededRandom.Mix(group | (uint)sender.Number):x8}";
        string leadsTo = $"the client of {node.ConnectionInComment(lane.Owner)}";
        return new ShellPort(lane, ShellRegisters.Client.Address(index), leadsTo)
        {
            Sends = IdentityOf(end),
            Expects = IdentityOf(end.Peer()),
        };
    }
}

/// <summary>One MAC's port of a shell.</summary>
internal sealed record ShellPort(LaneConfig Lane, int BlockAddress, string LeadsTo)
{
    /// <summary>As a Verilog literal: a line's identity, or the key of a client's check.</summary>
    public required string Sends { get; init; }

    public required string Expects { get; init; }

    public string Name => Lane.Name;

    public bool IsLine => Lane.Kind != LaneKind.Client;

    public int UserBits => Lane.Sideband.Bits;

    public int UserMsb => UserBits - 1;

    public string Address => NodeContext.Literal(BlockAddress);
}
