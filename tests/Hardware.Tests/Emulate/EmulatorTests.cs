using CppHardware.Codegen;
using CppHardware.Codegen.Emulate;
using CppHardware.Model;
using CppHardware.Planner;

namespace CppHardware.Tests.Hardware.Emulate;

public sealed class EmulatorTests : IDisposable
{
    // Two nodes with 1+1 between them, and a spur that only an unprotected connection reaches.
    private static readonly Plan Pair = new(
        GroupRule.Strict,
        [new("A"), new("B"), new("Spur")],
        [new(0, 1, 2), new(0, 1, 9), new(1, 2, 3)],
        [new(0, 1, [0], [1], 0), new(0, 2, [0, 2], [], null) { Reason = "only link 2 reaches Spur" }],
        [new([1])]);

    private readonly Scratch scratch = new();

    public static TheoryData<EmulationOptions, string> BadOptions => new()
    {
        { new() { Sends = [new("A-Z", "x")] }, "there is no connection \"A-Z\"" },
        { new() { Sends = [new("0@Spur", "x")] }, "does not end at \"Spur\"" },
        { new() { Sends = [new("A-B", "x"), new("0", "y")] }, "sends two files" },
        { new() { Sends = [new("A-B", "nowhere.pcap")] }, "nowhere.pcap: there is no such file" },
        { new() { Swaps = ["A,link0_ch0"] }, "give a node and two of its lanes" },
        { new() { Swaps = ["A,link0_ch0,client0"] }, "A has no line \"client0\". It has link0_ch0" },
        { new() { Swaps = ["A,link0_ch0,link0_ch0"] }, "with itself" },
        { new() { Loops = ["2,channel=9"] }, "has no such channel" },
        { new() { OtherBuilds = [new("A", "nowhere")] }, "there is no such folder" },
        { new() { Faults = ["cut:7"] }, "there is no link" },
        { new() { Duration = "5" }, "with a unit" },
        { new() { Duration = "2s" }, "Give 0 to 1s" },
        { new() { LoadPercent = 0 }, "a load of 0%" },
        { new() { PacketBytes = [59] }, "from 60 to 9600" },
    };

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(BadOptions), DisableDiscoveryEnumeration = true)]
    public void BadOptionsAreRefusedBeforeAnythingIsBuilt(EmulationOptions options, string cause)
    {
        var folder = Generate(new HardwareOptions());
        string cache = scratch.PathOf("cache");

        var error = Assert.Throws<InputException>(() => Emulator.Run(folder, options with { CacheFolder = cache }));
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
        Assert.False(Directory.Exists(cache));
    }

    [Fact]
    [Trait("Tools", "Both")]
    public void WideShellsWithExternalMemoryCarryProtectedAndUnprotectedPackets()
    {
        var folder = Generate(Twins.Options with { Profile = LineProfile.Rate100G, Memory = BufferMemory.External });
        var result = Emulator.Run(folder, new EmulationOptions { Faults = ["cut:0,for=20us"], Duration = "40us" });

        Assert.True(folder.Design.MemoryOf(0).Ports > 0);
        Assert.Equal([true, true, false, false], result.Flows.Select(flow => flow.MustLoseNothing));
        Assert.All(result.Flows.Take(2), flow => Assert.True(flow is { Lost: 0, Recovered: > 0, LinePercent: > 85 }));
        Assert.All(result.Flows.Skip(2), flow => Assert.InRange(flow.Lost, 1, flow.Sent / 3));
        Assert.True(result.Passed);

        var failing = Emulator.Run(
            folder, new EmulationOptions { Faults = ["memory-error:B,for=5us"], Connections = ["0", "1"] });
        Assert.Contains(failing.Alarms, alarm => alarm is { Node: "B", Lane: "memory0", Name: "error" });
        Assert.Equal(0, failing.Wrong);
    }

    [Fact]
    public void PlainLanesRunOnlyTheGroupWithTrafficAndTakeEveryKindOfFault()
    {
        var folder = Generate(new HardwareOptions());
        EmulationResult Run(params string[] faults) =>
            Emulator.Run(folder, new EmulationOptions { Connections = ["A-B"], Faults = faults, Duration = "300us" });

        // The spur's lanes would not build.
        File.WriteAllText(scratch.PathOf("nodes/spur/spur_top.v"), "no Verilog");
        var cut = Run("cut:0");
        Assert.Equal(["A", "B"], cut.Nodes);
        Assert.True(cut is { Sent: > 1000, Lost: 0, Wrong: 0, Recovered: > 0, Passed: true });

        Assert.True(Run("force:0,for=50us") is { Lost: 0, Recovered: > 50, Alarms: [] });
        Assert.True(Run("errors:0,rate=10%,for=100us") is { Lost: 0, Recovered: > 0 and < 60 });
        Assert.InRange(Run("idle:0,for=150us").Sent, cut.Sent / 3, cut.Sent * 3 / 4);
        Assert.True(Run("reset:A") is { Lost: > 0, Wrong: 0, Passed: true });
        Assert.True(Run("dead:B") is { Lost: > 0, Wrong: 0, Passed: true });
        Assert.Contains(new EmulationAlarm("A", null, "epoch"), Run("epoch-step:A,by=-3frames").Alarms);
        Assert.Contains(Run("fibre:0,by=5km").Alarms, alarm => alarm is { Node: "A", Name: "window" });

        // Without a shell nothing checks a lane's identity.
        string primary = $"0,channel={folder.Design.Plan.Connections[0].Channel}";
        var looped = Emulator.Run(folder, new EmulationOptions { Connections = ["0"], Loops = [primary] });
        Assert.True(looped is { Wrong: > 0, Passed: false });

        var error = Assert.Throws<InputException>(() => Emulator.Run(folder, new() { Connections = ["1"] }));
        Assert.Contains("spur: the Verilog does not build", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void ANodeTakesCommandsUntilItDies()
    {
        var folder = Generate(new HardwareOptions());
        int Writes(params string[] faults)
        {
            var setup = new Setup(folder, new EmulationOptions { Connections = ["0"], Faults = faults });
            return Script.Of(setup, setup.EndNs(setup.SeededEndNs)).Split("\nwrite ").Length - 1;
        }

        const string dead = "dead:B,at=100us";
        Assert.Equal(Writes(dead) + 2, Writes(dead, "force:0,at=0us"));
    }

    [Theory]
    [InlineData("cut:0,for=20us", false)]
    [InlineData("force:0,for=20us", false)]
    [InlineData("cut:2", true)]
    public void AnAutomaticRevertMaySkipPackets(string fault, bool mustLoseNothing)
    {
        var folder = Generate(new HardwareOptions { Delivery = DeliveryMode.Fast, RevertAfterMs = 0.01 });
        var setup = new Setup(folder, new EmulationOptions { Connections = ["0"], Faults = [fault] });

        Assert.Equal(mustLoseNothing, setup.MustLoseNothing(0));
    }

    [Fact]
    public void ALossUnderOneCutFailsTheRun()
    {
        var folder = Generate(new HardwareOptions());
        scratch.Edit("nodes/b/b_top.v", "(s_axis_link1_ch0_tvalid)", "(1'b0)");
        var result = Emulator.Run(folder, new EmulationOptions { Connections = ["0"], Faults = ["cut:0"] });

        Assert.Equal([false, true], result.Flows.Select(flow => flow.Passed));
        Assert.True(result is { Lost: > 0, Wrong: 0, Passed: false });
    }

    [Theory]
    [InlineData("abc", "abc", 3, 0)]
    [InlineData("abc", "ac", 2, 0)]
    [InlineData("abc", "acb", 2, 1)]
    [InlineData("abc", "abbc", 3, 1)]
    [InlineData("abc", "axc", 2, 1)]
    [InlineData("aaba", "aba", 3, 0)]
    [InlineData("aa", "aaa", 2, 1)]
    public void APacketIsWrongIfItIsChangedRepeatedOrOvertaken(string sent, string came, int delivered, int wrong)
    {
        static IEnumerable<TimedPacket> Packets(string letters, int startNs) =>
            letters.Select((letter, index) => new TimedPacket(startNs + index, [(byte)letter]));

        var result = FlowCheck.Of(Packets(sent, 0), Packets(came, 1000), byteNs: 0.8);
        Assert.Equal((sent.Length, delivered, wrong), (result.Sent, result.Delivered, result.Wrong));
    }

    [Fact]
    public void PruningReplacesOnlyTheNamedInstances()
    {
        const string verilog = """
            module part #(parameter N = 1) (input wire [N-1:0] a, output reg [N-1:0] b);
            endmodule
            module whole (input wire [3:0] x, output wire y);
                part #(.N(4)) one (.a(x), .b());
                part #(.N(1)) two (.a(x[0]), .b(y));
            endmodule
            """;

        string pruned = VerilogPruner.Without(verilog, ["two", "absent"]);
        Assert.Contains("part #(.N(4)) one", pruned, StringComparison.Ordinal);
        Assert.Contains("part_left_out #(.N(1)) two", pruned, StringComparison.Ordinal);
        Assert.EndsWith("output wire [N-1:0] b);\n    assign b = 0;\nendmodule\n", pruned, StringComparison.Ordinal);
        Assert.Equal([new("x", true, 4), new("y", false, 1)], VerilogPruner.PinsOf(pruned, "whole"));
    }

    private HardwareFolder Generate(HardwareOptions options) =>
        HardwareFolder.Generate(new HardwareDesign(Pair, options), scratch.Folder);
}
