using CppHardware.Model;
using CppHardware.Model.Campaigns;
using CppHardware.Model.Fast;
using CppHardware.Planner;

namespace CppHardware.Codegen.Job;

/// <summary>The main job's campaigns in the model, each on the largest twin that is quick enough.</summary>
internal sealed class JobSimulator(HardwareDesign design, int seed, IProgress<WorkProgress>? progress)
{
    private static readonly CutCampaign[] Campaigns =
        [CutCampaign.Single, CutCampaign.Directional, CutCampaign.Repair, CutCampaign.Double];

    // Campaigns at one scale have the same hardware, and many wirings in common.
    private readonly Dictionary<int, RightFrames> knownByScale = [];

    /// <returns>The single cuts first.</returns>
    public SimulationResult[] SimulateAll(CancellationToken cancellation)
    {
        var kinds = design.Plan.Risks.Count > 0 ? Campaigns.Append(CutCampaign.Risks) : Campaigns;
        return [.. kinds.Select(cuts => Simulate(cuts, cancellation))];
    }

    private SimulationResult Simulate(CutCampaign cuts, CancellationToken cancellation)
    {
        var (twin, sample) = ScaledTwin.ForCampaign(design, cuts);
        var campaign = new SimulationOptions
        {
            Cuts = cuts,
            Sample = sample,
            Seed = seed,
            OnlyUnitsOnEveryCut = cuts == CutCampaign.Double,
        };
        knownByScale.TryAdd(twin.Options.Scale, new RightFrames());
        return new CampaignRunner(twin, campaign, knownByScale[twin.Options.Scale], progress).Run(cancellation);
    }
}
