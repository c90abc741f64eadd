using CppHardware.Model.Scenarios;
using CppHardware.Planner.Basics;
using static System.FormattableString;

namespace CppHardware.Model.Campaigns;

/// <summary>Tells what a user asked for that has no effect.</summary>
internal static class CampaignWarnings
{
    public static IEnumerable<string> Of(HardwareDesign design, SimulationOptions options, Campaign campaign) =>
        OfCampaign(design, options, campaign).Concat(campaign.AddedFaults.SelectMany(fault => OfFault(design, fault)));

    private static IEnumerable<string> OfCampaign(HardwareDesign design, SimulationOptions options, Campaign campaign)
    {
        var cuts = Campaign.CutsOf(options);
        string scenarios = Excerpt.Count(campaign.Size, "scenario");
        if (cuts == CutCampaign.Risks && campaign.Size == 0)
        {
            yield return "the plan has no shared risk and protects no node, so there is nothing to fail. "
                + "Plan it with risks in the link table, or with --protect nodes.";
        }
        else if (cuts != CutCampaign.Mixed && options.Sample >= campaign.Size)
        {
            yield return Invariant($"--sample {options.Sample} does nothing with {scenarios}.");
        }

        if (campaign.Names.Count == 0 && campaign.Size > 0)
        {
            yield return $"--shard {options.Shard} is empty, as there are fewer scenarios than parts.";
        }

        if (options.Apart is not null && cuts != CutCampaign.Risks)
        {
            yield return "--apart does nothing without --cuts risks.";
        }

        if (design.Options.RevertAfterMs is not null && !Timeline.WaitsForRevert(design))
        {
            yield return "scenarios do not run on for an automatic revert that takes over a second, so none may show.";
        }

        if (campaign.AddedFaults.Count(fault => fault.Kind == FaultKind.Fibres) > 1)
        {
            yield return "each --fibres changes every fibre, so only the last one counts.";
        }
    }

    private static IEnumerable<string> OfFault(HardwareDesign design, Fault fault)
    {
        string quoted = Excerpt.Quoted(fault.ToString());
        if (fault.Kind == FaultKind.Revert && design.Options.Delivery == DeliveryMode.Hitless)
        {
            yield return $"{quoted} does nothing under hitless delivery, whose latency never changes.";
        }

        bool meetsTraffic = design.Units.Any(unit => TrialBuilder.Touches(design, fault, unit));
        if (!meetsTraffic && fault.Subject != FaultSubject.AllFibres)
        {
            yield return $"{quoted} does nothing, as no connection or tree goes there.";
        }
    }
}
