using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using CppHardware.Planner;
using static System.FormattableString;

namespace CppHardware.Model.Design;

/// <summary>
/// What a framer sends with a lane's frames, and demands of those that it receives: 7 bytes each way.
/// </summary>
/// <param name="GroupId">32 bits: the configuration of the lane's coding group or unprotected connection.</param>
/// <param name="SendId">24 bits: the lane within it, in the direction that leaves this node.</param>
internal readonly record struct LaneIdentity(uint GroupId, uint SendId)
{
    public const int LaneBits = 24;

    /// <summary>The far end's <see cref="SendId"/>.</summary>
    public uint ReceiveId => SendId ^ 1;
}

/// <summary>
/// The numbers by which hardware that does not belong together is told apart. What goes into each is written out here,
/// so that none changes unless the hardware does.
/// </summary>
internal sealed class Identities
{
    // A lane's number is {tree, link or member, direction}.
    private const uint TreeFlag = 1u << (LaneIdentity.LaneBits - 1);

    private readonly Plan plan;
    private readonly Stretches stretches;
    private readonly Dictionary<int, uint> groupIds = [];
    private readonly Dictionary<int, (uint GroupId, int Member)> connections = [];

    public Identities(
        Plan plan, HardwareOptions options, int revision, IReadOnlyList<TrafficUnit> units, Stretches stretches)
    {
        this.plan = plan;
        this.stretches = stretches;
        string line = Describe(new LineFormat(options), revision);
        string protocol = Invariant($"{(int)plan.Rule} {(int)options.Delivery} {options.Ambulance}");
        string fibres = Invariant($"{options.Scale} {options.MarginKm} {options.MarginPercent}")
            + (stretches.IsOptical ? " optical" : "");
        string planFile = PlanFile.ToJson(plan);
        PlanHash = Hash([planFile]);
        PlanId = revision == HardwareRevision.First ? PlanHash : Hash([planFile, line, protocol, fibres]);
        foreach (var unit in units)
        {
            // The scale and the margin count through the cards' windows.
            var paths = unit.Connections.Select(connection => Describe(plan.Connections[connection]));
            uint id = Hash([line, unit.Group is null ? "" : protocol, .. paths, .. unit.Cards.SelectMany(Describe)]);
            foreach (var (member, connection) in unit.Connections.Index())
            {
                connections.Add(connection, (id, member));
            }

            if (unit.Group is { } group)
            {
                groupIds.Add(group, id);
            }
        }
    }

    /// <summary>The first four bytes of the plan file's SHA-256.</summary>
    public uint PlanHash { get; }

    /// <summary>Covers the plan, the revision, and every option but a node's own: device, memory and revert.</summary>
    public uint PlanId { get; }

    /// <summary>Covers nothing outside the group: no name, no other group, and not the group's own index.</summary>
    public uint OfGroup(int group) => groupIds[group];

    /// <summary>The identity of the group, or of the unprotected connection, that a lane belongs to.</summary>
    public uint GroupIdOf(LaneConfig lane) =>
        lane.Kind == LaneKind.Tree ? groupIds[lane.Owner] : connections[lane.Owner].GroupId;

    /// <summary>
    /// Null for a client port. A primary keeps its identity from end to end, whether or not the nodes between see its
    /// frames.
    /// </summary>
    public LaneIdentity? Of(int node, LaneConfig lane)
    {
        if (lane.Link is not { } link)
        {
            return null;
        }

        // Both ends of a tree's stretch name it after its lowest link.
        var lowest = stretches.From(node, lane).Hops.MinBy(hop => hop.Link);
        var (number, isForward) = lane.Kind == LaneKind.Tree
            ? (TreeFlag | ((uint)lowest.Link << 1), lowest.IntoNode == plan.Links[lowest.Link].B)
            : ((uint)connections[lane.Owner].Member << 1, node == NodeBefore(link, plan.Connections[lane.Owner]));
        return new LaneIdentity(GroupIdOf(lane), isForward ? number : number | 1);
    }

    private static uint Hash(string[] lines)
    {
        byte[] text = Encoding.UTF8.GetBytes(string.Join('\n', lines));
        return BinaryPrimitives.ReadUInt32BigEndian(SHA256.HashData(text));
    }

    private static string Describe(LineFormat format, int revision) =>
        Invariant($"line {revision} {format.DataBits} {format.ClockMhz} {format.FrameWords} {format.NumberBits}")
        + (format.Ethernet is null ? "" : " ethernet");

    private static string Describe(Connection connection) =>
        Invariant($"connection {connection.A} {connection.B} {connection.Channel} ")
        + $"{string.Join(',', connection.Primary)} {string.Join(',', connection.Protection)}";

    private static IEnumerable<string> Describe(CardConfig card) =>
    [
        Invariant($"card {card.Node} {card.LateFrames} {card.WaitToRestoreFrames}"),
        .. card.Ports.Select(port => Invariant($"port {Describe(port.Receiver)} {port.SendFrames} {port.MuteMembers}")),
        .. card.Ends.Select(end => Invariant($"end {Describe(end.Primary)} {end.OwnBit} {end.InjectFrames}")),
    ];

    private static string Describe(ReceiverConfig input) =>
        Invariant($"{input.Lane.Link} {input.Lane.Channel} {input.EarliestFrames} {input.LatestFrames}");

    private int NodeBefore(int link, Connection connection) => connection.Primary
        .TakeWhile(hop => hop != link)
        .Aggregate(connection.A, (node, hop) => plan.Links[hop].Other(node));
}
