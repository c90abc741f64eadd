namespace CppHardware.Planner.Plans;

/// <summary>The restoration times of a valid plan.</summary>
internal static class RestorationTimes
{
    /// <summary>Each connection's restoration time in ms; null where it is unprotected.</summary>
    public static double?[] Of(Plan plan, Transit transit)
    {
        var trees = GroupTree.AllOf(plan);
        int mostCards = trees.Select(tree => tree.Cards.Count).DefaultIfEmpty().Max();
        var sensing = transit == Transit.Optical ? CutSensing.AtPorts : CutSensing.EveryNode;
        var timing = new GroupTiming([.. plan.Links], mostCards, sensing);
        double?[] times = new double?[plan.Connections.Count];
        foreach (var tree in trees)
        {
            foreach (var (connection, ms) in tree.Members.Zip(Of(plan, tree, timing)))
            {
                times[connection] = ms;
            }
        }

        return times;
    }

    private static double[] Of(Plan plan, GroupTree tree, GroupTiming timing)
    {
        timing.Clear();
        int[,] endCards = new int[tree.Members.Count, 2];
        foreach (var (index, card) in tree.Cards.Index())
        {
            foreach (var port in card.Ports.Where(port => plan.Links[port.Link].A == card.Node))
            {
                timing.AddTreeLink(port.Link, index, port.PeerCard);
            }

            foreach (var end in card.Ends)
            {
                endCards[end.Member, end.Side] = index;
            }
        }

        foreach (var (member, connection) in tree.Members.Select(index => plan.Connections[index]).Index())
        {
            timing.AddMember(connection.A, [.. connection.Primary], endCards[member, 0], endCards[member, 1]);
        }

        double[] km = new double[tree.Members.Count];
        timing.Restoration(km);
        return [.. km.Select(GroupTiming.ToMs)];
    }
}
