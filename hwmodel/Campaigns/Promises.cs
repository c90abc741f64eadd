using CppHardware.Model.Design;
using CppHardware.Model.Scenarios;

namespace CppHardware.Model.Campaigns;

/// <summary>Says which connections must lose no frame in a scenario. No scenario may make a frame wrong.</summary>
internal sealed class Promises
{
    private readonly HardwareDesign design;
    private readonly Scenario scenario;
    private readonly int[] deadNodes;
    private readonly int[] failedRisks; // Those that a fault names, and those of the dead nodes.

    public Promises(HardwareDesign design, Scenario scenario, IReadOnlyList<Fault> faults)
    {
        this.design = design;
        this.scenario = scenario;
        int[] Targets(FaultKind kind) => [.. faults.Where(fault => fault.Kind == kind).Select(fault => fault.Index)];
        deadNodes = Targets(FaultKind.Dead);
        var ofDeadNodes = design.Plan.Risks.Index()
            .Where(risk => risk.Item.Node is { } node && deadNodes.Contains(node))
            .Select(risk => risk.Index);
        failedRisks = [.. Targets(FaultKind.Risk).Union(ofDeadNodes)];
    }

    /// <summary>
    /// Whether the scenario has at most one cut, or is the failure of one risk.
    /// </summary>
    public bool HasOneCause => scenario.Cuts.Count <= 1 || failedRisks.Length == 1;

    /// <summary>
    /// Whether the connection ends at a node that fails, or the plan lists it as exposed to a risk that fails. Its
    /// missing frames are then counted apart.
    /// </summary>
    public bool IsExposed(int index)
    {
        var connection = design.Plan.Connections[index];
        return deadNodes.Contains(connection.A)
            || deadNodes.Contains(connection.B)
            || failedRisks.Any(risk => !design.Failures.Spares(risk, connection));
    }

    /// <summary>
    /// Groups are independent, so each that suffers one failure and nothing worse must lose no frame, whatever happens
    /// to the others.
    /// </summary>
    public bool NoLossIn(TrafficUnit unit)
    {
        bool otherwiseSound = !scenario.DelayFaults.Any(fault => Hits(fault, unit))
            && !scenario.EpochSteps.Any(step => unit.Nodes.Contains(step.Node))
            && unit.Links.All(link => FibreLengths.InsideMargin(design, scenario, link));
        if (!otherwiseSound)
        {
            return false;
        }

        var channels = LineChannel.Of(design.Plan, unit).Where(used => Hits(scenario.Cuts, used)).ToList();
        var resetNodes = scenario.Resets.Select(reset => reset.Node).Where(unit.Nodes.Contains).ToList();
        bool Covers(int risk) =>
            channels.All(used => design.Failures.LinksOf(risk).Contains(used.Link))
            && resetNodes.All(node => node == design.Plan.Risks[risk].Node);
        return failedRisks.Any(Covers) || (resetNodes is [] && IsOneLinksFailure(channels));
    }

    private static bool Hits(IEnumerable<FibreCut> cuts, LineChannel used) =>
        cuts.Any(cut => cut.Hits(used.Link, used.Channel));

    private static bool Hits(DelayFault fault, TrafficUnit unit) =>
        unit.Cards.Any(card => card.Node == fault.Node && card.DelayLines.Any(line => line.Name == fault.Line));

    // One channel may do anything. Under the relaxed rule a link can carry both a primary and the tree, and the hold
    // covers those two only if they fail together.
    private bool IsOneLinksFailure(List<LineChannel> channels)
    {
        if (channels is not [var one, var other])
        {
            return channels.Count < 2;
        }

        var cuts = scenario.Cuts.Where(cut => Hits([cut], one) || Hits([cut], other)).ToList();
        bool alwaysTogether = cuts.All(cut => cut.Channel is null);
        bool atOneInstant = cuts.DistinctBy(cut => (cut.StartCycle, cut.Position)).Count() == 1;
        bool Breaks(Fibre fibre, LineChannel used) => cuts.Any(cut => cut.Breaks(fibre, used.Channel));
        bool inSameFibres = FibreLengths.BothOf(one.Link).All(fibre => Breaks(fibre, one) == Breaks(fibre, other));
        return one.Link == other.Link && (alwaysTogether || (atOneInstant && inSameFibres));
    }
}
