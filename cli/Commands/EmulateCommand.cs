using System.CommandLine;
using CppHardware.Cli.Options;
using CppHardware.Cli.Output;
using CppHardware.Codegen;

namespace CppHardware.Cli.Commands;

internal sealed class EmulateCommand : Subcommand
{
    private readonly Argument<string> folder = ArgumentKinds.Path("DIR", "A folder that generate wrote.");
    private readonly EmulationOptionSet emulation;

    public EmulateCommand()
        : base(
            "emulate",
            "Run the nodes' Verilog together in Verilator, joined by fibres, and check that each client gets the "
                + "packets that its peer sent.",
            "cpphw emulate out --send Paris-London=in.pcap --capture Paris-London=out.pcap --cut Paris-London")
    {
        Add(folder);
        emulation = new EmulationOptionSet(this);
    }

    public override ExitStatus Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        string path = arguments.GetRequiredValue(folder);
        var options = emulation.Read(arguments);
        string[] inputs = [.. OutputCheck.InputsOfFolder(path), .. options.Sends.Select(file => file.Path)];
        OutputCheck.EnsureWritable(options.Captures.Select(file => ("--capture", (string?)file.Path)), inputs);
        var hardware = HardwareFolder.Open(path);
        terminal.Warn(hardware.Warnings.Concat(emulation.IdleOptions(arguments)));

        var result = terminal.WithProgress(progress =>
            Emulator.Run(hardware, options, progress, warning => terminal.Warn([warning]), cancellation));
        var summary = new EmulationSummary(result, options);
        terminal.Result(summary, summary.Lines());
        return result.Passed ? ExitStatus.Done : ExitStatus.CheckFailed;
    }
}
