using CppHardware.Planner.Networks;
using CppHardware.Planner.Plans;

namespace CppHardware.Planner.Growth;

/// <summary>
/// A network in the numbering of a plan in service, whatever the order of its file. Nodes are told by their names, and
/// links by their nodes and, among parallel ones, their lengths and order.
/// </summary>
/// <param name="Network">The network, renumbered.</param>
/// <param name="FromKept">Maps the kept plan's nodes and links to it.</param>
internal sealed record AlignedNetwork(Network Network, Renumbering FromKept)
{
    public static AlignedNetwork Of(Network network, Plan kept)
    {
        var nodes = new Matching(kept.Nodes.Count, network.Nodes.Count).By<ValueTuple<string>>(
            old => ValueTuple.Create(kept.Nodes[old].Name), node => ValueTuple.Create(network.Nodes[node].Name));
        int[] nodeIndices = Matching.StableIndices(nodes.OldOfNew);
        var fromKept = new Renumbering { Node = old => IndexOf(old, nodes, nodeIndices) };
        var fromNetwork = new Renumbering { Node = node => nodeIndices[node] };

        Link[] oldLinks = [.. kept.Links.Select(fromKept.Of)];
        Link[] newLinks = [.. network.Links.Select(fromNetwork.Of)];
        var links = new Matching(oldLinks.Length, newLinks.Length)
            .By<((int, int), double)>(old => WithLength(oldLinks[old]), link => WithLength(newLinks[link]))
            .By<(int, int)>(old => Graph.EndsOf(oldLinks[old]), link => Graph.EndsOf(newLinks[link]));
        int[] linkIndices = Matching.StableIndices(links.OldOfNew);
        fromKept = fromKept with { Link = old => IndexOf(old, links, linkIndices) };
        fromNetwork = fromNetwork with { Link = link => linkIndices[link] };

        // A link in service also keeps its direction.
        Link Directed(Link link, int old) =>
            old == Renumbering.Gone ? link : link with { A = oldLinks[old].A, B = oldLinks[old].B };
        var aligned = new Network(
            Matching.Arranged(network.Nodes, nodeIndices),
            Matching.Arranged(newLinks.Zip(links.OldOfNew, Directed), linkIndices),
            [.. network.Demands.Select(fromNetwork.Of)])
        {
            Risks = [.. network.Risks.Select(fromNetwork.Of)],
        };
        return new AlignedNetwork(aligned, fromKept);
    }

    private static ((int, int), double) WithLength(Link link) => (Graph.EndsOf(link), link.LengthKm);

    private static int IndexOf(int old, Matching matching, int[] indices) =>
        matching.NewOfOld[old] == Renumbering.Gone ? Renumbering.Gone : indices[matching.NewOfOld[old]];
}
