using CppHardware.Codegen;
using CppHardware.Codegen.Job;
using CppHardware.Model;

namespace CppHardware.Tests.Hardware;

public sealed class SpotCheckTests
{
    [Fact]
    public void Cost239RunsUntilItsBuffersAreFull()
    {
        var design = new HardwareDesign(QuickPlans.OptimisedCost239);

        Assert.False(SpotCheck.Choose(design, Enumerable.Range(0, 11))!.StopsEarly);
    }

    [Fact]
    public void ACheckThatStopsEarlyStillRecoversFrames()
    {
        using var scratch = new Scratch();
        var design = new HardwareDesign(QuickPlans.Kite);
        var folder = HardwareFolder.Generate(design, scratch.Folder);
        NodeVerification Run(SpotCheck spot)
        {
            string node = folder.NodeFolders[spot.Top.Node];
            var options = new VerifyOptions { Nodes = [node], Scenario = spot.Scenario, Slots = spot.Slots };
            return HardwareVerifier.Run(folder, options).Nodes[0];
        }

        var whole = Run(SpotCheck.Choose(design, [0, 4])!);
        var brief = Run(SpotCheck.Choose(design, [0, 4], mostWork: 0)!);

        Assert.Equal(("West", null), (brief.Name, brief.Failure));
        Assert.True(brief.Cycles < whole.Cycles);
        Assert.True(brief.Recovered > 0);
        Assert.Equal(0, brief.Refused);
    }
}
