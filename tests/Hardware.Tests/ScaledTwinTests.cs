using CppHardware.Model;
using CppHardware.Model.Campaigns;

namespace CppHardware.Tests.Hardware;

public sealed class ScaledTwinTests
{
    [Theory]
    [InlineData(CutCampaign.Single)]
    [InlineData(CutCampaign.Directional)]
    [InlineData(CutCampaign.Repair)]
    [InlineData(CutCampaign.Double)]
    public void EveryCampaignOfCost239RunsWholeAtTrueScale(CutCampaign cuts)
    {
        var design = new HardwareDesign(QuickPlans.OptimisedCost239);
        var (twin, sample) = ScaledTwin.ForCampaign(design, cuts);

        Assert.Same(design, twin);
        Assert.Null(sample);
    }

    [Fact]
    public void VerilatorsTwinOfCost239HasShortFrames() => Assert.True(
        ScaledTwin.ForVerilator(new HardwareDesign(QuickPlans.OptimisedCost239)).Options
            is { Scale: 1000, FrameWords: 8 });

    [Fact]
    public void ALargeDesignIsCutOnAScaledTwin()
    {
        var options = new HardwareOptions { Profile = LineProfile.Rate400G };
        var wide = new HardwareDesign(QuickPlans.OptimisedCost239, options);
        var twin = ScaledTwin.ForCampaign(wide, CutCampaign.Single).Design;

        Assert.True(twin.Options is { Scale: > 1, Profile: LineProfile.Rate400G });
    }
}
