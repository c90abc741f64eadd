namespace CppHardware.Tests.Cli;

/// <summary>A slip on the command line is named, with what was probably meant.</summary>
public sealed class UsageTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly string network;

    public UsageTests() => network = scratch.Write("ring.csv", "from,to,km\nA,B,1\nB,C,2\nC,A,2\n");

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("plan cost239 -o p.json --efort 2", "plan has no option --efort. Did you mean --effort?")]
    [InlineData("plan --efort 2 cost239 -o p.json", "plan has no option --efort. Did you mean --effort?")]
    [InlineData("plan cost239 -o p.json --efort=2", "plan has no option --efort. Did you mean --effort?")]
    [InlineData("plan cost239 -o p.json -effort 2", "Did you mean --effort?")]
    [InlineData("plan cost239 --ouptut p.json", "Did you mean --output?")]
    [InlineData("plan cost239 -o p.json --Time_Limit 2", "Did you mean --time-limit?")]
    [InlineData("plan cost239 -o p.json --restoration 2", "Did you mean --max-restoration-ms?")]
    [InlineData("check p.json --jsno", "Did you mean --json?")]
    [InlineData("check p.json --nsoj", "check has no option --nsoj. See")]
    [InlineData("check p.json --frobnicate", "check has no option --frobnicate. See")]
    [InlineData("simualte p.json", "there is no command \"simualte\". Did you mean simulate?")]
    [InlineData("inspect cost239 --route-factor 10.1", "is not a number from 1 to 10. See")]
    [InlineData("inspect cost239 --route-factor wide", "is not a number from 1 to 10. See")]
    [InlineData("inspect cost239 --route-factor 1,5", "Write decimals with a point.")]
    public void TheErrorNamesTheSlip(string commandLine, string expected)
    {
        var run = Cpphw.Run(commandLine.Split(' '));

        Assert.Equal(2, run.Status);
        Assert.Contains(expected, run.Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("page.pdf", true)]
    [InlineData("page.JSON", true)]
    [InlineData("page.htm", false)]
    [InlineData("page.v2", false)]
    public void AFileWhoseNamePromisesAnotherFormatIsWrittenWithAWarning(string name, bool warns)
    {
        var run = Cpphw.Succeed("report", Plan(), "-o", scratch.PathOf(name));

        Assert.Equal(warns, run.Errors.Contains($"{name} will hold HTML, not ", StringComparison.Ordinal));
        Assert.True(File.Exists(scratch.PathOf(name)));
    }

    [Fact]
    public void AnOptionThatDoesNothingGetsAWarning()
    {
        var run = Cpphw.Succeed("report", Plan(), "-o", scratch.PathOf("page.html"), "--seed", "2");

        Assert.Contains("warning: --seed does nothing without --trade-off.", run.Errors, StringComparison.Ordinal);
    }

    private string Plan()
    {
        string path = scratch.PathOf("plan.json");
        Cpphw.Succeed("plan", network, "--effort", "0", "-o", path);
        return path;
    }
}
