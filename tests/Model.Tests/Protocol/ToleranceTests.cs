using CppHardware.Model;
using CppHardware.Model.Campaigns;
using CppHardware.Model.Scenarios;
using CppHardware.Planner;

namespace CppHardware.Tests.Model;

/// <summary>Fibres that differ from the plan, numbers that wrap and nodes that restart.</summary>
public class ToleranceTests
{
    // At true scale a frame is a third of a kilometre, and the margin is one.
    private static readonly HardwareDesign Butterfly = new(QuickPlans.Butterfly);

    [Theory]
    [InlineData("healthy", "fibres:edges")]
    [InlineData("healthy", "fibres:inside")]
    [InlineData("force:0", "fibres:edges")]
    public void FibresWithinTheMarginChangeNothing(string scenario, string fibres)
    {
        for (int seed = 0; seed < 8; seed++)
        {
            var options = new SimulationOptions { Scenario = scenario, Faults = [fibres], Seed = seed };

            var changed = Simulator.Run(Butterfly, options);

            Assert.Equal(Butterfly.Run(scenario, seed).Connections, changed.Connections);
            Assert.Empty(changed.Scenarios.Single().WindowAlarms);
        }
    }

    [Theory]
    [InlineData("1.4", SimulationEngine.Fast)]
    [InlineData("-1.4", SimulationEngine.Fast)]
    [InlineData("1.4", SimulationEngine.Reference)]
    public void APrimaryBeyondTheMarginRaisesItsPortsAlarmAndIsRecovered(string km, SimulationEngine engine)
    {
        var options = new SimulationOptions { Scenario = $"fibre:A-B,dir=ab,by={km}", Engine = engine };

        var result = Simulator.Run(Butterfly, options);

        Assert.Equal([new WindowAlarm(node: 1, link: 0, "alarm_link0_ch0")], result.Scenarios.Single().WindowAlarms);
        Assert.Equal(result.Connections[0].Frames.Delivered / 2, result.Frames.Recovered);
        Quick.AssertNoLoss(result);
    }

    [Fact]
    public void ATreeFibreBeyondTheMarginLeavesFramesMissingAtACut()
    {
        var scenario = Butterfly.Run("cut:A-B+fibre:E-F,dir=ab,by=2km").Scenarios.Single();

        Assert.Equal([new WindowAlarm(node: 5, link: 4, "alarm_link4_ch0")], scenario.WindowAlarms);
        Assert.True(scenario is { Failure: null, Frames: { Lost: > 0, Wrong: 0 } });
        Assert.Equal(scenario.Frames.Lost, scenario.Frames.Marked);
    }

    [Fact]
    public void WithEveryFibreBeyondTheMarginEveryLinePortRaisesItsAlarmAndNothingIsWrong()
    {
        var scenario = Butterfly.Run("fibres:1km").Scenarios.Single();

        Assert.Equal(2 * QuickPlans.Butterfly.Links.Count, scenario.WindowAlarms.Count);
        Assert.True(scenario.Frames is { Delivered: 0, Lost: > 0, Wrong: 0 });
    }

    [Theory]
    [InlineData("for=3frames", false)]
    [InlineData("for=128frames", false)]
    [InlineData("for=300frames", false)]
    [InlineData("for=128frames", true)]
    public void NumbersWrapAtAnyFrameAndDuringACutLongerThanAWrap(string repair, bool ambulance)
    {
        var options = Quick.Options(QuickPlans.Kite) with
        {
            FrameNumberBits = 7,
            Ambulance = ambulance,
            Delivery = ambulance ? DeliveryMode.Fast : DeliveryMode.Hitless,
        };
        var design = new HardwareDesign(QuickPlans.Kite, options);
        long recovered = 0;
        for (uint first = 0; first < 128; first++)
        {
            var trial = Trial.Named(design, $"cut:{first % 6},dir=any,{repair}", (int)first);
            var ends = Ends(design, trial.Scenario with { FirstNumber = first });

            Assert.All(
                ends, end => Assert.True(end is { Lost: 0, Wrong: 0, Delivered: > 0 }, $"first number {first}: {end}"));
            recovered += ends.Sum(end => end.Recovered);
        }

        Assert.True(recovered > 0);
    }

    [Theory]
    [InlineData(GroupRule.Strict, DeliveryMode.Hitless, false)]
    [InlineData(GroupRule.Relaxed, DeliveryMode.Hitless, false)]
    [InlineData(GroupRule.Relaxed, DeliveryMode.Fast, true)]
    public void ANodeThatIsResetUnderTrafficRejoinsWithNoWrongFrame(
        GroupRule rule, DeliveryMode delivery, bool ambulance)
    {
        var plan = QuickPlans.BuiltIn("cost239", rule);
        var design = Quick.Design(plan, delivery, ambulance);
        for (int node = 0; node < plan.Nodes.Count; node++)
        {
            var scenario = Trial.Named(design, $"reset:{node},for={1 + (node * node)}frames", seed: node).Scenario;
            long slots = design.Units.Max(unit => new Timeline(design, unit, scenario).Slots);

            var ends = Ends(design, scenario with { Slots = slots });
            var later = Ends(design, scenario with { Slots = slots + 50 });

            Assert.Contains(ends, end => end.Lost > 0);
            Assert.All(later, end => Assert.Equal(0, end.Wrong));
            Assert.Equal(ends.Select(end => end.Delivered + 50), later.Select(end => end.Delivered));
        }
    }

    private static List<EndOutcome> Ends(HardwareDesign design, Scenario scenario) =>
    [
        .. from unit in design.Units
           where unit.Group is not null
           from end in UnitRun.Run(design, unit, scenario, SimulationEngine.Fast, null, default).Outcome.Ends
           select end,
    ];
}
