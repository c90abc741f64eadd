using CppHardware.Codegen.Job;

namespace CppHardware.Tests.Hardware;

public sealed class SideBySideTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    [Fact]
    public void BothRunAtOnce()
    {
        using var meeting = new Barrier(2);
        bool Meet(CancellationToken stop) => meeting.SignalAndWait(Patience, stop);

        Assert.Equal((true, true), SideBySide.Run(Meet, Meet, default));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void AnErrorStopsTheOtherAndIsTheOneThrown(bool firstFails)
    {
        bool wasStopped = false;
        static int Fail(CancellationToken stop) => throw new IOException("disk full");
        int Wait(CancellationToken stop)
        {
            wasStopped = stop.WaitHandle.WaitOne(Patience);
            throw new OperationCanceledException(stop);
        }

        Assert.Throws<IOException>(
            () => firstFails ? SideBySide.Run(Fail, Wait, default) : SideBySide.Run(Wait, Fail, default));
        Assert.True(wasStopped);
    }
}
