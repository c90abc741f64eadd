using CppHardware.Planner;
using CppHardware.Planner.Metrics;
using static System.FormattableString;

namespace CppHardware.Codegen.Report;

internal enum TradeOffKind
{
    /// <summary>The network planned again, under a bound or none.</summary>
    Replanned,
    ThisPlan,
    Baseline,
}

/// <summary>
/// One way to protect the network. A baseline's time is a range where it depends on how fast cross-connects switch.
/// </summary>
internal sealed record TradeOffPoint(
    TradeOffKind Kind, string Name, double SparePercent, double RestorationMs, double SlowestMs);

/// <summary>
/// Spare capacity against restoration time: a plan, its network planned again under several bounds, and the baselines
/// of compare.
/// </summary>
internal sealed record TradeOff(IReadOnlyList<TradeOffPoint> Points, string Method)
{
    private const string Stage = "Planning under restoration bounds";

    // Where the default bounds lie between 1+1 and the plan without a bound. Capacity falls fastest at first.
    private static readonly double[] Steps = [0, 0.12, 0.28, 0.5, 0.75];

    public static TradeOff Of(
        Plan plan,
        Transit transit,
        TradeOffOptions options,
        IProgress<WorkProgress>? progress,
        CancellationToken cancellation)
    {
        var network = OnePlusOne.ProtectedDemandsOf(plan);
        var planning = new PlanningOptions
        {
            Rule = plan.Rule,
            Effort = options.Effort,
            Seed = options.Seed,
            Costs = new CostModel { Transit = transit },
        };
        int done = 0;
        int total = 1 + (options.BoundsMs.Count > 0 ? options.BoundsMs.Count : Steps.Length);
        TradeOffPoint[] Replan(string name, PlanningOptions limits)
        {
            progress?.Report(new WorkProgress(Stage, done, total));
            done++;
            var result = NetworkPlanner.Plan(network, limits, null, cancellation);
            cancellation.ThrowIfCancellationRequested();
            return PointOf(TradeOffKind.Replanned, name, result.Plan, transit);
        }

        TradeOffPoint[] Within(double bound) =>
            Replan(Invariant($"CPP within {bound} ms"), planning with { MaxRestorationMs = bound });
        List<TradeOffPoint> Under(IEnumerable<double> bounds) => [.. bounds.Distinct().Order().SelectMany(Within)];

        var bounded = Under(options.BoundsMs);
        var free = Replan("CPP with no bound", planning);
        if (options.BoundsMs.Count == 0 && free is [var slowest])
        {
            var alone = planning with { MaxGroupSize = 1, Effort = 0 };
            var onePlusOne = NetworkPlanner.Plan(network, alone, null, cancellation).Plan;
            double leastMs = PlanMetrics.Of(onePlusOne, transit).RestorationMs!.Value;
            bounded = Under(DefaultBounds(leastMs, slowest.RestorationMs));
        }

        progress?.Report(new WorkProgress(Stage, total, total));
        var quick = ComparisonOptions.QuickBaselines;
        var brief = planning with { Effort = Math.Min(options.Effort, quick.Planning.Effort) };
        var comparison = SchemeComparison.Of(network, quick with { Planning = brief }, progress, cancellation);
        var own = PointOf(TradeOffKind.ThisPlan, "This plan", plan, transit);
        return new TradeOff([.. own, .. bounded, .. free, .. Baselines(comparison)], MethodOf(options, comparison));
    }

    // Rounded up to a hundredth of a millisecond.
    private static IEnumerable<double> DefaultBounds(double leastMs, double mostMs) => Steps
        .Select(step => Math.Ceiling(100 * (leastMs + (step * (mostMs - leastMs)))) / 100)
        .Where(bound => bound >= leastMs && bound < mostMs);

    private static IEnumerable<TradeOffPoint> Baselines(Comparison comparison) =>
        from row in comparison.Rows
        where row.SpareCapacityPercent is not null && row.RestorationMs.All(ms => ms is not null)
        select new TradeOffPoint(
            TradeOffKind.Baseline,
            row.Scheme,
            row.SpareCapacityPercent!.Value,
            row.RestorationMs.Min()!.Value,
            row.RestorationMs.Max()!.Value);

    private static string MethodOf(TradeOffOptions options, Comparison comparison)
    {
        var switchingMs = ComparisonOptions.QuickBaselines.SwitchingMs;
        string method = "The CPP points are new plans of this network, "
            + Invariant($"by the joint method at effort {options.Effort}; more effort may lower them. ")
            + "The baselines are those of cpphw compare after a short search, without wavelength continuity. "
            + "Their times are by the paper's formulas, "
            + Invariant($"for cross-connects that switch in {switchingMs.Min()} to {switchingMs.Max()} ms. ")
            + string.Join(' ', comparison.Warnings);
        return method.TrimEnd();
    }

    private static TradeOffPoint[] PointOf(TradeOffKind kind, string name, Plan plan, Transit transit) =>
        PlanMetrics.Of(plan, transit) is { SpareCapacityPercent: { } spare, RestorationMs: { } ms }
            ? [new(kind, name, spare, ms, ms)]
            : [];
}
