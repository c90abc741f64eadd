using CppHardware.Model;
using CppHardware.Model.Campaigns;
using CppHardware.Model.Fast;
using CppHardware.Model.Reference;
using CppHardware.Model.Scenarios;
using CppHardware.Model.Traces;
using CppHardware.Planner.Basics;

namespace CppHardware.Tests.Model.Engines;

public class EngineEquivalenceTests
{
    /// <summary>CPPHW_CASES asks for a longer search than the suite can afford.</summary>
    private static int Cases =>
        int.TryParse(Environment.GetEnvironmentVariable("CPPHW_CASES"), out int cases) ? cases : 240;

    [Fact]
    public void EnginesAgreeOnEveryPortInEveryCycle()
    {
        var ends = new List<EndOutcome>();
        for (int seed = 0; seed < Cases; seed++)
        {
            var (design, scenario) = RandomCase.Of(seed);
            var trace = NetworkTrace.Record(design, scenario);
            foreach (var unit in design.Units)
            {
                var failure = Record.Exception(() => ends.AddRange(PortComparison.Run(trace, unit).Ends));
                string connections = string.Join(' ', unit.Connections);
                Assert.True(failure is null, $"Case {seed}, connections {connections}: {failure}");
            }
        }

        // The cases must reach every way in which a frame can end.
        Assert.Contains(ends, end => end.Recovered > 0);
        Assert.Contains(ends, end => end.Marked > 0);
        Assert.Contains(ends, end => end.Lost > end.Marked);
        Assert.Contains(ends, end => end.Wrong > 0);
        Assert.Contains(ends, end => end.Skipped > 0);
    }

    [Theory]
    [InlineData(LineProfile.Rate10G, 1)]
    [InlineData(LineProfile.Rate100G, 5)]
    [InlineData(LineProfile.Rate400G, 20)]
    public void EnginesAgreeOnEachProfilesOwnFrames(LineProfile profile, int scale)
    {
        var options = new HardwareOptions { Profile = profile, Scale = scale };
        var design = new HardwareDesign(QuickPlans.Butterfly, options);
        var unit = design.Units[0];
        long fullCycle = Timeline.FilledSlot(unit) * design.Format.FrameWords;
        var scenario = new Scenario("cut", 3) { Cuts = [new FibreCut(0, fullCycle + 37)] };
        var trace = NetworkTrace.Record(design, scenario with { Slots = new Timeline(design, unit, scenario).Slots });

        Assert.Contains(PortComparison.Run(trace, unit).Ends, end => end.Recovered > 0);
    }

    [Fact]
    public void EnginesAgreeOnScenariosOfTheirOwnLength()
    {
        for (int seed = 1000; seed < 1015; seed++)
        {
            var (design, given) = RandomCase.Of(seed);
            var unit = design.Units[seed % design.Units.Count];
            var scenario = given with { Slots = null };
            Assert.Equal(
                new ReferenceEngine(design, unit, scenario).Run().Ends,
                new FastEngine(design, unit, scenario).Run().Ends);
        }
    }

    [Fact]
    public void EnginesAgreeOnWhichWritesAroundAResetCount()
    {
        var design = new HardwareDesign(QuickPlans.Butterfly, new HardwareOptions { Scale = 1000, FrameWords = 8 });
        bool Counts(long slot)
        {
            var scenario = new Scenario("force", 1)
            {
                Resets = [new NodeReset(0, 3, Slots: 2)],
                Commands = [new EndCommand(new EndId(0, 0), slot, CommandKind.Force)],
                Slots = 80,
            };
            return PortComparison.Run(NetworkTrace.Record(design, scenario), design.Units[0]).Ends[0].Recovered > 0;
        }

        Assert.Equal([false, false, false, false, true], new long[] { 2, 3, 4, 5, 6 }.Select(Counts));
    }

    [Fact]
    public void EnginesAgreeOnAnUnprotectedConnectionWhereverACutFalls()
    {
        var options = new HardwareOptions { Scale = 500, FrameWords = 8, FrameNumberBits = 7 };
        var design = new HardwareDesign(QuickPlans.Kite, options);
        var random = new SeededRandom(1);
        long marked = 0;
        for (int seed = 0; seed < 300; seed++)
        {
            // Cuts near the first and the last counted frame, where a garbled number decides whether a frame counts.
            FibreCut Cut() => new(
                Link: random.Next(2) == 0 ? 2 : 4,
                StartCycle: random.Next(160),
                DurationCycles: 1 + random.Next(20),
                Position: random.NextFraction());
            var scenario = new Scenario("cuts", seed) { Cuts = [Cut(), Cut()], Slots = 20, FirstNumber = 120 };
            var trace = NetworkTrace.Record(design, scenario, nodes: [4]);
            marked += PortComparison.Run(trace, design.Units[^1]).Ends.Sum(end => end.Marked);
        }

        Assert.True(marked > 0);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(2, 4)]
    public void FibreLongerByAWholeWrapOfTheNumbersGivesWrongFramesInBothEngines(int unitIndex, int link)
    {
        var options = new HardwareOptions { Scale = 5000, FrameWords = 8, FrameNumberBits = 6 };
        var design = new HardwareDesign(QuickPlans.Kite, options);
        var unit = design.Units[unitIndex];
        long cycles = design.Format.FibreCycles(design.Plan.Links[link].LengthKm) + (64 * 8);
        var scenario = new Scenario("long", 1)
        {
            Slots = 200,
            FibreDelayCycles = new Dictionary<Fibre, long> { [new Fibre(link, FromA: true)] = cycles },
        };

        var ends = UnitRun.Run(design, unit, scenario, SimulationEngine.Fast, known: null, default).Outcome.Ends;

        Assert.Equal(new ReferenceEngine(design, unit, scenario).Run().Ends, ends);
        Assert.Contains(ends, end => end.Wrong > 0);
    }
}
