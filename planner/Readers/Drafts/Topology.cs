using System.Text.RegularExpressions;
using CppHardware.Planner.Basics;
using CppHardware.Planner.Input;
using CppHardware.Planner.Networks;

namespace CppHardware.Planner.Readers.Drafts;

/// <summary>The finished nodes and links, with the means to find those that a risk or a demand names.</summary>
internal sealed partial class Topology
{
    private const int LongestLinkName = 300;

    private readonly ILookup<(int, int), int> linksByEnds;
    private readonly ILookup<string, int> linksById;

    /// <param name="draft">What the nodes were made from.</param>
    /// <param name="nodes">The nodes, in the draft's order.</param>
    /// <param name="links">Each link, with what it was made from.</param>
    public Topology(NetworkDraft draft, List<Node> nodes, List<(Link Link, DraftLink Source)> links)
    {
        Nodes = nodes;
        Links = links.ConvertAll(link => link.Link);
        Finder = new NodeFinder(draft.Nodes);
        linksByEnds = Links.Index().ToLookup(link => Graph.EndsOf(link.Item), link => link.Index);
        linksById = links
            .SelectMany((link, index) => link.Source.Ids.Select(id => (Key: NodeFinder.Likeness(id), Link: index)))
            .Where(id => id.Key.Length > 0)
            .Distinct()
            .ToLookup(id => id.Key, id => id.Link);
        Risks = new SharedRisks(Links);
        foreach (var (index, link) in links.Index())
        {
            link.Source.Risks.ToList().ForEach(name => Risks.AddLink(name, index));
        }

        draft.NodeRisks.ForEach(risk => Risks.AddNode(risk.Name, risk.Node));
    }

    public List<Node> Nodes { get; }

    public List<Link> Links { get; }

    public NodeFinder Finder { get; }

    public SharedRisks Risks { get; }

    /// <summary>The link between two nodes, or all of them if there are parallel ones.</summary>
    public List<int> LinksBetween(int a, int b) => [.. linksByEnds[Graph.Between(a, b)]];

    /// <summary>The links that have this name or id, or else those between the ends in "A-B" or "A to B".</summary>
    public List<int> LinksCalled(string name)
    {
        if (linksById[NodeFinder.Likeness(name)].ToList() is { Count: > 0 } named)
        {
            return named;
        }

        // Nodes' own names may have dashes, so each is tried.
        var between =
            from dash in Dash().Matches(name.Length <= LongestLinkName ? name : "")
            from a in Finder.Matches(name[..dash.Index])
            from b in Finder.Matches(name[(dash.Index + dash.Length)..])
            from link in LinksBetween(a, b)
            select link;
        return [.. between.Distinct()];
    }

    /// <summary>The nodes and links in a cell that lists some. What may be either is a node.</summary>
    public (List<int> Nodes, List<int> Links) Find(Cell list, bool onlyLinks, string file)
    {
        bool IsNode(string name) => !onlyLinks && Finder.Matches(name).Count > 0;
        bool IsKnown(string name) => IsNode(name) || LinksCalled(name).Count > 0;
        string[] Split(string item) => !IsKnown(item) && item.Split(' ').All(IsKnown) ? item.Split(' ') : [item];

        var items = IsNode(list.Text) ? [list.Text] : Values.Items(list.Text).SelectMany(Split).ToList();
        if (items.Find(item => !IsKnown(item)) is { } unknown)
        {
            string hint = onlyLinks ? "" : NodeFinder.Hint(unknown, Nodes.Select(node => node.Name)) + " ";
            string cause = $"the network has no {(onlyLinks ? "" : "node or ")}link {Excerpt.Quoted(unknown)}.";
            throw new InputException(file, list.Line, $"{cause} {hint}Write a link by its name, or as A-B.");
        }

        var nodes = items.Where(IsNode).Select(name => Finder.Find(list with { Text = name }, file));
        return ([.. nodes], [.. items.Where(item => !IsNode(item)).SelectMany(LinksCalled)]);
    }

    [GeneratedRegex(" ?(?:<?-+>?|[–—→↔>/:_]) ?| to ")]
    private static partial Regex Dash();
}
