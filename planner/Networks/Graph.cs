namespace CppHardware.Planner.Networks;

/// <summary>The nodes of links and paths.</summary>
internal static class Graph
{
    /// <summary>Equal for both directions between two nodes.</summary>
    public static (int Low, int High) Between(int a, int b) => (Math.Min(a, b), Math.Max(a, b));

    public static (int Low, int High) EndsOf(Link link) => Between(link.A, link.B);

    /// <summary>The nodes along a path, both ends included.</summary>
    public static int[] NodesAlong(IReadOnlyList<Link> links, int start, ReadOnlySpan<int> path)
    {
        int[] nodes = new int[path.Length + 1];
        nodes[0] = start;
        for (int hop = 0; hop < path.Length; hop++)
        {
            nodes[hop + 1] = links[path[hop]].Other(nodes[hop]);
        }

        return nodes;
    }
}
