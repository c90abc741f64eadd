using System.CommandLine;
using CppHardware.Cli.Farm;
using CppHardware.Cli.Options;
using CppHardware.Cli.Output;
using CppHardware.Codegen;
using CppHardware.Model.Design;

namespace CppHardware.Cli.Commands;

internal sealed class VerifyCommand : Subcommand
{
    private readonly Argument<string> folder = ArgumentKinds.Path("DIR", "A folder that generate wrote.");
    private readonly Option<string[]> nodes = ArgumentKinds.NodesToVerify();
    private readonly Option<string> scenario = new("--scenario")
    {
        Description = "Run this scenario of simulate in place of the full exercise.",
        HelpName = "NAME",
    };

    private readonly Option<bool> coverage = new("--coverage")
    {
        Description = "Report Verilator's line coverage of the datapath.",
    };

    private readonly Option<bool> noWaveform = new("--no-waveform")
    {
        Description = "Do not run a failed node again to record a waveform.",
    };

    private readonly Option<int?> seed;
    private readonly FarmOptionSet farm;

    public VerifyCommand()
        : base(
            "verify",
            "Run each node's Verilog, as it stands, in Verilator, and compare every output in every cycle with the "
                + "model.",
            "cpphw verify out --node Paris")
    {
        Add(folder);
        this.AddAll(nodes, scenario, coverage, noWaveform);
        seed = ArgumentKinds.Seed(this);
        farm = new FarmOptionSet(this);
    }

    public override ExitStatus Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        string path = arguments.GetRequiredValue(folder);
        OutputCheck.EnsureWritable(arguments, [.. farm.Outputs], OutputCheck.InputsOfFolder(path));
        var options = new VerifyOptions
        {
            Nodes = arguments.GetValue(nodes) ?? [],
            Scenario = arguments.GetValue(scenario),
            Seed = arguments.GetValue(seed) ?? new VerifyOptions().Seed,
            Coverage = arguments.GetValue(coverage),
            Waveform = !arguments.GetValue(noWaveform),
            Shard = farm.Shard(arguments),
        };
        var hardware = HardwareFolder.Open(path);
        terminal.Warn(hardware.Warnings);
        if (!hardware.Design.IsCurrent)
        {
            terminal.Warn(OlderRevisionWarnings(hardware, arguments));
        }

        if (farm.Run(arguments, new VerificationJob(hardware, options), terminal, cancellation) is not { } result)
        {
            return ExitStatus.CheckFailed;
        }

        var summary = new VerificationSummary(result);
        terminal.Result(summary, summary.Lines());

        string[] shared = [.. ShellCommand.Given(arguments, [scenario, seed])];
        string CommandFor(NodeVerification node) => ShellCommand.Of([Name, path, "--node", node.Folder, .. shared]);
        farm.WriteJUnit(arguments, summary.Cases(CommandFor));
        return summary.Passed ? ExitStatus.Done : ExitStatus.CheckFailed;
    }

    private IEnumerable<string> OlderRevisionWarnings(HardwareFolder hardware, ParseResult arguments)
    {
        yield return $"this folder has hardware revision {hardware.Design.Revision}, and this cpphw models revision "
            + $"{HardwareRevision.Current}. So each node is checked against its own recording of one cut, which leaves "
            + "out the registers and other faults. For the full check, generate the folder again, and rebuild all "
            + $"nodes of a group together: {GenerateCommandLine.Of(hardware)}";

        Option[] needTheModel = [scenario, seed, coverage];
        foreach (var option in needTheModel.Where(arguments.Has))
        {
            yield return $"{option.Name} has no effect on a recording.";
        }
    }
}
