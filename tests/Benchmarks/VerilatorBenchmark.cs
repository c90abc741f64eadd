using System.Globalization;
using CppHardware.Codegen;
using CppHardware.Codegen.Replay;
using CppHardware.Codegen.Templating;
using CppHardware.Codegen.Tools;
using CppHardware.Codegen.Verify;
using CppHardware.Model;
using CppHardware.Model.Fast;
using CppHardware.Model.Traces;

namespace CppHardware.Benchmarks;

/// <summary>
/// The fast engine against Verilator at its best: one single cut of COST 239 at true scale, all groups and all nodes,
/// one thread each.
/// </summary>
internal sealed class VerilatorBenchmark : IBenchmark
{
    // GCC takes too long over a node whose functions are not split.
    private static readonly BuildRecipe Fastest = new(TemplateEngine.Text(ReplayView.Testbench))
    {
        VerilatorOptions =
            ["-O3", "--x-assign", "fast", "--x-initial", "fast", "--inline-mult", "0", "--output-split-cfuncs", "3000"],
        CompilerOptions = ["-O3", "-march=native"],
    };

    public string Name => "verilator";

    public void Run(TextWriter output)
    {
        var design = new HardwareDesign(BenchmarkPlans.Cost239);
        int[] nodes = [.. design.Nodes.Select(node => node.Node)];
        var trace = Recordings.Record(design, BenchmarkPlans.Scenario, nodes, CancellationToken.None);

        // The first round compiles, as Verilator's build does.
        ModelSeconds(trace);
        var (modelSeconds, modelSecondsPerCycle) = ModelSeconds(trace);

        using var scratch = new Scratch();
        var folder = HardwareFolder.Generate(design, scratch.Folder);
        var builder = new VerilatorBuilder(new BuildCache(null), CancellationToken.None);

        // The builds take longer than the runs, so they share the cores, and all are done before anything is timed.
        string[] programs =
            [.. nodes.AsParallel().AsOrdered().Select(node => builder.Build(folder, folder.Tops[node], Fastest))];
        double verilatorSeconds = nodes.Sum(node =>
        {
            string recording = scratch.Write(ReplayView.FileName, ReplayView.Render(folder.Tops[node], trace));
            var testbench = new ExternalProgram(programs[node]);
            string printed = testbench.Succeed([recording, "--time"], scratch.Folder, CancellationToken.None);
            return double.Parse(printed, CultureInfo.InvariantCulture);
        });

        double secondsPerCycle = verilatorSeconds / trace.Cycles;
        output.WriteLine(
            $"COST 239, {design}; scenario {trace.Scenario.Name}, {trace.Cycles} cycles, "
            + $"{design.Units.Count} groups on {nodes.Length} nodes");
        output.WriteLine($"{builder.Version}: {verilatorSeconds:0.0} s, {secondsPerCycle * 1e9:0} ns a cycle");
        output.WriteLine($"model: {modelSeconds:0.000} s, {modelSecondsPerCycle * 1e9:0.0} ns a checked cycle");
        output.WriteLine($"model/verilator: {secondsPerCycle / modelSecondsPerCycle:0.0}x");
    }

    // The model computes no payload for the frames that are still under way at the end, so each group's time is spread
    // over its checked cycles alone.
    private static (double Seconds, double SecondsPerCycle) ModelSeconds(NetworkTrace trace)
    {
        double seconds = 0;
        double secondsPerCycle = 0;
        foreach (var unit in trace.Design.Units)
        {
            var start = Environment.CpuUsage.TotalTime;
            var outcome = new FastEngine(trace.Design, unit, trace.Scenario).Run();
            double taken = (Environment.CpuUsage.TotalTime - start).TotalSeconds;
            if (outcome.Ends.Any(end => end.Lost + end.Wrong > 0))
            {
                throw new InvalidOperationException(
                    $"Coding group {unit.Group} did not survive {trace.Scenario.Name}.");
            }

            seconds += taken;
            secondsPerCycle += taken / outcome.CheckedCycles;
        }

        return (seconds, secondsPerCycle);
    }
}
