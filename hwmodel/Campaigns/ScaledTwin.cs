using CppHardware.Model.Design;

namespace CppHardware.Model.Campaigns;

/// <summary>
/// Chooses the hardware on which a check runs: the design itself if that is quick, else the same plan with shorter
/// fibres. Work is counted, not timed, so that the machine's speed does not change the choice.
/// </summary>
internal static class ScaledTwin
{
    private const double BytesOfOverheadPerFrame = 200;
    private const double MostCampaignBytes = 2e12;
    private const double MostVerifiedWords = 1e8;
    private const int LeastSample = 20;

    // Each input of each group costs a scenario some time that no scale takes away.
    private const double MostInputRuns = 1e6;

    // The twins that are tried, the largest first. Null keeps the design's own frames.
    private static readonly (int Scale, int? FrameWords)[] CampaignSteps =
        [(10, null), (100, null), (1000, 8), (10_000, 8), (100_000, 8)];

    // Verilator's time goes with the cycles. Scale 1000 has a tenth of those of scale 100, in more frames.
    private static readonly (int Scale, int? FrameWords)[] VerilatorSteps =
        [.. CampaignSteps.Where(step => step.Scale != 100)];

    /// <returns>
    /// The hardware, and the size of a sample of double cuts if all of them have too much payload even on the smallest
    /// twin, or too many inputs to run.
    /// </returns>
    public static (HardwareDesign Design, int? Sample) ForCampaign(HardwareDesign design, CutCampaign cuts)
    {
        var twin = Within(design, CampaignSteps, candidate => CampaignBytes(candidate, cuts) / MostCampaignBytes);
        double affordableShare =
            Math.Min(MostCampaignBytes / CampaignBytes(twin, cuts), MostInputRuns / InputRuns(twin, cuts));
        if (cuts == CutCampaign.Double && affordableShare < 1)
        {
            double links = design.Plan.Links.Count;
            int affordablePairs = (int)(affordableShare * links * (links - 1) / 2);
            return (twin, Math.Max(LeastSample, affordablePairs));
        }

        return (twin, null);
    }

    public static HardwareDesign ForVerilator(HardwareDesign design) =>
        Within(design, VerilatorSteps, candidate => VerifiedWords(candidate) / MostVerifiedWords);

    private static HardwareDesign Within(
        HardwareDesign design, (int Scale, int? FrameWords)[] steps, Func<HardwareDesign, double> shareOfBudget)
    {
        var twin = design;
        foreach (var (scale, frameWords) in steps)
        {
            if (scale > design.Options.Scale && shareOfBudget(twin) > 1)
            {
                twin = Scaled(design, scale, frameWords ?? design.Options.FrameWords);
            }
        }

        return twin;
    }

    private static HardwareDesign Scaled(HardwareDesign design, int scale, int? frameWords)
    {
        var options = design.Options;

        // The stall budget shrinks with the fibres, or the twin would keep its lines on chip and leave the AXI masters
        // out.
        ExternalMemoryOptions Shrunk(ExternalMemoryOptions memory) => memory with
        {
            StallBudgetNs = memory.StallBudgetNs * options.Scale / scale,
            Ports = MemoryFormat.MostPorts,
        };

        var scaled = options with { Scale = scale, FrameWords = frameWords };
        if (options.Line == LineKind.Ethernet && frameWords != options.FrameWords)
        {
            // Shorter frames carry more headers, so they need a slower clock.
            scaled = scaled with { FrameWords = EthernetFormat.LeastFrameWords, ClockMhz = null };
        }

        // The twin has the same devices, with the same cards.
        var device = options.Device;
        device = device?.Memory is { } own ? device with { Memory = Shrunk(own) } : device;
        scaled = scaled with { ExternalMemory = Shrunk(options.ExternalMemory), Device = device };
        return new HardwareDesign(design.Plan, scaled, HardwareRevision.Current, design.Loads);
    }

    private static double VerifiedWords(HardwareDesign design)
    {
        int receivers = design.Nodes.Sum(node => node.Receivers.Count());
        return 2.0 * TrialBuilder.FullCycle(design) * design.Format.WordLongs * receivers;
    }

    private static double CampaignBytes(HardwareDesign design, CutCampaign cuts)
    {
        long frames = TrialBuilder.FullCycle(design) / design.Format.FrameWords;
        double bytesPerFrame = design.Format.FrameBytes + BytesOfOverheadPerFrame;
        return frames * bytesPerFrame * InputRuns(design, cuts);
    }

    private static double InputRuns(HardwareDesign design, CutCampaign cuts) =>
        design.Units.Sum(unit => RunsOfUnit(design, cuts, unit) * unit.Cards.Sum(card => card.Inputs));

    // A unit runs in the scenarios that cut only links of its own, and a repair's scenario counts as two for its
    // length. A risk's counts as one more for each link after the first.
    private static double RunsOfUnit(HardwareDesign design, CutCampaign cuts, TrafficUnit unit)
    {
        double links = unit.Links.Count;
        return cuts switch
        {
            CutCampaign.Directional => 2 * links,
            CutCampaign.Repair => 4 * links,
            CutCampaign.Double => links * (links - 1) / 2,
            CutCampaign.Risks =>
                design.Plan.Risks.Where(risk => unit.Links.Overlaps(risk.Links)).Sum(risk => risk.Links.Count),
            _ => links,
        };
    }
}
