namespace CppHardware.Planner;

/// <summary>Which links the members of a coding group may share.</summary>
public enum GroupRule
{
    /// <summary>A group's primaries share no link with each other or with its tree.</summary>
    Strict,

    /// <summary>
    /// A primary may share links with the tree, but not with its own protection path or another primary.
    /// </summary>
    Relaxed,
}

/// <summary>
/// A routed connection. Paths are lists of link indices from <paramref name="A"/> to <paramref name="B"/>.
/// </summary>
/// <param name="A">Index of the first end's node.</param>
/// <param name="B">Index of the second end's node.</param>
/// <param name="Primary">The working path.</param>
/// <param name="Protection">The path through the group's tree; empty when unprotected.</param>
/// <param name="Group">Index of the coding group, or null when unprotected.</param>
public sealed record Connection(int A, int B, IReadOnlyList<int> Primary, IReadOnlyList<int> Protection, int? Group)
{
    /// <summary>Why the connection is unprotected, if it is.</summary>
    public string? Reason { get; init; }

    /// <summary>The primary's wavelength channel (from 0) on all its links, if assigned.</summary>
    public int? Channel { get; init; }

    /// <summary>Its name, class and limits, if it has any.</summary>
    public Service? Service { get; init; }

    /// <summary>Its service's name, if it has one.</summary>
    public string? Name => Service?.Name;

    /// <summary>
    /// Indices of the plan's risks from which it is not protected, though it has a group. The failure of one of its own
    /// end nodes is not listed.
    /// </summary>
    public IReadOnlyList<int> Exposed { get; init; } = [];
}

/// <summary>One of the line cards into which a separation point divides.</summary>
/// <param name="Links">The tree links that this card terminates.</param>
/// <param name="Ends">The connections whose end at this node is on this card.</param>
public sealed record SeparatedCard(IReadOnlyList<int> Links, IReadOnlyList<int> Ends);

/// <summary>A node where a group has several line cards that exchange nothing, which opens a cycle.</summary>
/// <param name="Node">Index of the node.</param>
/// <param name="Cards">A partition of the group's links and ends at that node.</param>
public sealed record SeparationPoint(int Node, IReadOnlyList<SeparatedCard> Cards);

/// <summary>Connections that share one XOR-coded protection tree.</summary>
/// <param name="Tree">The tree's links.</param>
public sealed record CodingGroup(IReadOnlyList<int> Tree)
{
    /// <summary>The most members that the hardware's tags have room for.</summary>
    internal const int MaxMembers = 32;

    /// <summary>The nodes that must be split for the links to form a tree.</summary>
    public IReadOnlyList<SeparationPoint> SeparationPoints { get; init; } = [];

    internal static void RequireRoom(int group, int members) => InputException.Require(
        members <= MaxMembers,
        $"groups[{group}] has {members} members, and tags have room for {MaxMembers}. Split the group.");

    /// <summary>The tree's wavelength channel (from 0) on all its links, if assigned.</summary>
    public int? Channel { get; init; }
}

/// <summary>Routes and coding groups for a network. Nodes, links, connections and groups are named by index.</summary>
/// <param name="Rule">The rule that every group obeys.</param>
/// <param name="Nodes">The sites.</param>
/// <param name="Links">The links.</param>
/// <param name="Connections">The routed connections.</param>
/// <param name="Groups">The coding groups.</param>
public sealed record Plan(
    GroupRule Rule,
    IReadOnlyList<Node> Nodes,
    IReadOnlyList<Link> Links,
    IReadOnlyList<Connection> Connections,
    IReadOnlyList<CodingGroup> Groups)
{
    /// <summary>Demands whose nodes no path joins.</summary>
    public IReadOnlyList<Demand> Unreachable { get; init; } = [];

    /// <summary>The shared risks and nodes whose failure it protects from, besides that of each link.</summary>
    public IReadOnlyList<Risk> Risks { get; init; } = [];

    internal bool ProtectsAllNodes => Risks.Select(risk => risk.Node).OfType<int>().Distinct().Count() == Nodes.Count;
}
