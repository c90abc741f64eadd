using CppHardware.Model;
using CppHardware.Model.Campaigns;
using CppHardware.Planner;
using CppHardware.Planner.Basics;
using static System.FormattableString;

namespace CppHardware.Codegen.Report;

/// <summary>What a cut did to one connection.</summary>
/// <param name="Connection">Index in the plan.</param>
/// <param name="Survived">No frame was lost, wrong or left unprotected.</param>
/// <param name="Verdict">The same in a word or two.</param>
/// <param name="Detail">How soon, and how many frames.</param>
internal sealed record CutVictim(int Connection, bool Survived, string Verdict, string Detail);

/// <summary>What the model found when one link was cut, or one risk failed.</summary>
internal sealed record CutOutcome(string Summary, string Method, IReadOnlyList<CutVictim> Victims)
{
    private const string EndFailed = "down with the node";

    /// <summary>By link, or by risk for a campaign of risks. A sample or a shard leaves some out.</summary>
    public static Dictionary<int, CutOutcome> AllOf(HardwareDesign design, SimulationResult cuts)
    {
        // The schedule is fixed, so the report's own hardware says how soon, even if a twin was simulated.
        var waitMs = (
            from card in design.Units.SelectMany(unit => unit.Cards)
            from end in card.Ends
            group design.WaitMs(card, end) by end.Connection)
            .ToDictionary(ends => ends.Key, ends => ends.Max());
        string scale = cuts.Design.ScaleInWords;
        string measuredAt = cuts.Design.Options.Scale == design.Options.Scale ? "" : $" at {scale}";

        CutVictim Victim(ConnectionResult result, int? failedNode)
        {
            int index = result.Connection;
            var connection = design.Plan.Connections[index];
            var frames = result.Frames;
            bool endFailed = failedNode == connection.A || failedNode == connection.B;
            return frames switch
            {
                { Wrong: > 0 } => new(index, false, "wrong frames", $"{Frames(frames.Wrong)} wrong."),
                { Lost: > 0 } => new(index, false, "frames lost", $"{Frames(frames.Lost)} lost."),
                _ when endFailed => new(index, false, EndFailed, "It ends there, so no protection could help."),
                _ when connection.Group is null => new(index, false, "down", WhyUnprotected(connection)),
                { Exposed: > 0 } => new(index, false, "exposed", "The plan does not protect it from this risk."),
                _ => new(index, true, "recovered", Recovery(result, waitMs[index], measuredAt)),
            };
        }

        var names = new PlanNames(design.Plan);
        var outcomes = new Dictionary<int, CutOutcome>();
        foreach (var scenario in cuts.Scenarios)
        {
            var fault = Fault.ParseName(scenario.Name, names)[0];
            int? failedNode = fault.Kind == FaultKind.Risk ? design.Plan.Risks[fault.Index].Node : null;

            // What a planner could mend comes first, and what nobody could comes last.
            CutVictim[] victims =
            [
                .. scenario.Affected
                    .Select(result => Victim(result, failedNode))
                    .OrderBy(victim => (victim.Verdict == EndFailed, victim.Survived)),
            ];
            var frames = scenario.Frames;
            string method = Invariant($"Model at {scale}, scenario {scenario.Name}, seed {cuts.Options.Seed}: ")
                + Invariant($"{frames.Delivered:N0} frames delivered, {frames.Lost:N0} lost, {frames.Wrong:N0} wrong")
                + (frames.Exposed > 0 ? Invariant($", {frames.Exposed:N0} missing as the plan foresees.") : ".");
            outcomes.Add(fault.Index, new CutOutcome(SummaryOf(victims, fault.Kind), method, victims));
        }

        return outcomes;
    }

    private static string WhyUnprotected(Connection connection) => connection.Service?.Class == ServiceClass.Unprotected
        ? "Unprotected by its class."
        : $"Unprotected: {SafeText.OneLine(connection.Reason ?? "it has no second path")}";

    private static string Frames(long count) => Excerpt.Count(count, "frame");

    private static string Recovery(ConnectionResult result, double waitMs, string measuredAt)
    {
        string gap = result.OutageMs == 0 ? "no gap" : $"a gap of {Wording.Time(result.OutageMs)}{measuredAt}";
        string skipped = result.Frames.Skipped > 0 ? $", {Frames(result.Frames.Skipped)} skipped" : "";
        return $"Coded copy {Wording.Time(waitMs)} after the primary's; {gap} at the client. "
            + $"{Frames(result.Frames.Recovered)} recovered{skipped}.";
    }

    private static string SummaryOf(CutVictim[] victims, FaultKind cause)
    {
        if (victims.Length == 0)
        {
            string links = cause == FaultKind.Risk ? "these links" : "this link";
            return $"No primary uses {links}, and no client notices.";
        }

        var verdicts = victims.CountBy(victim => victim.Verdict).Select(kind => Invariant($"{kind.Value} {kind.Key}"));
        return $"{Excerpt.Count(victims.Length, "connection")} hit: {string.Join(", ", verdicts)}.";
    }
}
