using System.Globalization;
using CppHardware.Codegen.Emit;
using CppHardware.Codegen.Templating;
using CppHardware.Codegen.Tools;
using CppHardware.Model.Traces;

namespace CppHardware.Codegen.Verify;

/// <summary>Builds one top and runs it in step with its model.</summary>
internal sealed class NodeVerifier(
    HardwareFolder folder,
    NodeContext top,
    VerifyOptions options,
    VerilatorBuilder builder,
    CancellationToken cancellation)
{
    private const string NoFile = "-";
    private const int WaveformFrames = 4, ProgressCycles = 1 << 16;

    private static readonly BuildRecipe Lockstep = new(TemplateEngine.Text("testbench/lockstep.cpp"));

    private string? program, buildFailure;

    public NodeContext Top => top;

    private NodeVerification Blank => new(top);

    public void Build()
    {
        try
        {
            program = builder.Build(folder, top, Lockstep.SuitedTo(folder.Design) with { Coverage = options.Coverage });
        }
        catch (ToolFailedException error)
        {
            buildFailure = error.Message;
        }
    }

    /// <param name="trace">What the network sends to the node.</param>
    /// <param name="coverage">Where the lines that ran are added, if the node was built for that.</param>
    /// <param name="progress">Told the fraction that is done.</param>
    public NodeVerification Run(NetworkTrace trace, LineCoverage coverage, Action<double> progress)
    {
        if (program is null)
        {
            return Blank with { Failure = $"it does not build: {buildFailure}" };
        }

        string coverageFile = options.Coverage ? Path.GetTempFileName() : NoFile;
        try
        {
            var result = Compare(program, trace, [coverageFile, NoFile, "0"], progress);
            if (options.Coverage)
            {
                coverage.Add(File.ReadLines(coverageFile));
            }

            return result;
        }
        finally
        {
            if (options.Coverage)
            {
                File.Delete(coverageFile);
            }
        }
    }

    /// <summary>
    /// Runs a node that failed again, built with tracing, and keeps every signal of the last few frames.
    /// </summary>
    public NodeVerification WithWaveform(NodeVerification failed, NetworkTrace trace)
    {
        try
        {
            var waves = Directory.CreateDirectory(Path.Combine(folder.Path, "waves"));
            string path = Path.Combine(waves.FullName, $"{top.Identifier}.vcd");
            long first = Math.Max(0, failed.Mismatch!.Cycle - (WaveformFrames * folder.Design.Format.FrameWords));
            string traced = builder.Build(folder, top, Lockstep with { Trace = true });
            string[] arguments = [NoFile, Path.GetFullPath(path), first.ToString(CultureInfo.InvariantCulture)];
            Compare(traced, trace, arguments, _ => { });
            return failed with { Waveform = path };
        }
        catch (Exception error) when (error is ToolFailedException or IOException or UnauthorizedAccessException)
        {
            // The mismatch is the finding, and must not be lost for want of its picture.
            return failed with { Failure = $"{failed.Failure}\nThere is no waveform: {error.Message}" };
        }
    }

    private NodeVerification Compare(string testbench, NetworkTrace trace, string[] arguments, Action<double> progress)
    {
        var run = new NodeRun(folder.Design, trace, top.Config, withStress: options.Scenario is null);
        var simulator = ExternalProgram.Testbench(testbench);
        string seed = options.Seed.ToString(CultureInfo.InvariantCulture);
        var result = simulator.Run(
            [seed, .. arguments], folder.PathOf(top), cancellation, input => Feed(run, input, progress));
        string verdict = result.Output.TrimEnd().Split('\n')[^1];
        switch (verdict.Split(' '))
        {
            case ["agreed", var count] when result.ExitCode == 0:
                long cycles = long.Parse(count, CultureInfo.InvariantCulture);
                return Blank with
                {
                    Cycles = cycles,
                    Recovered = run.Recovered,
                    Refused = run.Refused,
                    Failure = cycles == run.Cycles
                        ? run.Violation
                        : $"the Verilog ended the simulation in cycle {cycles} of {run.Cycles}",
                };
            case ["mismatch", var cycle, var port, var model, var verilog]:
                long at = long.Parse(cycle, CultureInfo.InvariantCulture);
                var mismatch = new Mismatch(port, at, Hex(model), Hex(verilog));
                return Blank with { Cycles = mismatch.Cycle, Mismatch = mismatch, Failure = mismatch.ToString() };
            default:
                return Blank with { Failure = simulator.Failure(result).Message };
        }
    }

    private void Feed(NodeRun run, Stream input, Action<double> progress)
    {
        var stream = new CycleStream(run.Model.Pins, input);
        long cycles = run.Cycles;
        for (long cycle = 0; cycle < cycles; cycle++)
        {
            if (cycle % ProgressCycles == 0)
            {
                cancellation.ThrowIfCancellationRequested();
                progress((double)cycle / cycles);
            }

            run.Drive(cycle);
            stream.WriteCycle();
            run.Model.Clock();
        }

        stream.Flush();
    }

    private static string Hex(string digits) => "0x" + digits.TrimStart('0').PadLeft(1, '0');
}
