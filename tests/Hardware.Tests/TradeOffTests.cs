using CppHardware.Codegen;
using CppHardware.Codegen.Report;
using CppHardware.Planner;

namespace CppHardware.Tests.Hardware;

public sealed class TradeOffTests
{
    [Fact]
    public void ThePlotHasTheRestorationTimeOfTheDesignsTransit()
    {
        static double? TimeOf(Plan plan, Transit transit) => PlanMetrics.Of(plan, transit).RestorationMs;
        var plan = Enumerable.Range(1, 50)
            .Select(seed => QuickPlans.Random(seed, GroupRule.Relaxed))
            .First(plan => TimeOf(plan, Transit.Optical) > TimeOf(plan, Transit.Electrical));
        var options = new TradeOffOptions { BoundsMs = [1000], Effort = 0 };

        var own = TradeOff.Of(plan, Transit.Optical, options, null, default).Points[0];
        Assert.Equal((TradeOffKind.ThisPlan, TimeOf(plan, Transit.Optical)), (own.Kind, own.RestorationMs));
    }
}
