using System.Collections.Concurrent;
using CppHardware.Codegen.Emit;
using CppHardware.Codegen.Tools;
using CppHardware.Codegen.Verify;
using CppHardware.Model;
using CppHardware.Model.Campaigns;
using CppHardware.Model.Reference;
using CppHardware.Model.Scenarios;
using CppHardware.Model.Traces;
using CppHardware.Planner;

namespace CppHardware.Codegen;

/// <summary>
/// Runs the Verilog of an output folder in Verilator, node by node, and compares every output in every cycle with the
/// model.
/// </summary>
public static class HardwareVerifier
{
    // A node's buffers exist twice while it runs: in the model and in Verilator.
    private const long SharedMemoryBytes = 2_500_000_000;
    private const int ProgressStepsPerInput = 100;

    /// <summary>
    /// Verifies the files as they stand. The model comes from the folder's plan and options alone. There is no model of
    /// an older hardware revision, so such a folder is checked against its own recordings.
    /// </summary>
    /// <param name="folder">The output folder.</param>
    /// <param name="options">Null for every node, through the full exercise.</param>
    /// <param name="progress">Told how far the builds and the runs are, from any thread.</param>
    /// <param name="cancellation">Stops the run.</param>
    /// <exception cref="InputException">An option is invalid, or a node would not fit in memory.</exception>
    /// <exception cref="MissingProgramException">Verilator or the C++ compiler is not installed.</exception>
    public static VerificationResult Run(
        HardwareFolder folder,
        VerifyOptions? options = null,
        IProgress<WorkProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(folder);
        options ??= new VerifyOptions();
        var design = folder.Design;
        NodeContext[] tops = [.. options.Shard.Of(folder.FindTops(options.Nodes))];
        if (!design.IsCurrent)
        {
            return Replay(folder, tops, options, progress, cancellation);
        }

        Array.ForEach(tops, top => ModelMemory.Require(design, top.Config));
        var (scenario, stimulus) = ScenarioOf(design, options);

        var cache = new BuildCache(options.CacheFolder);
        var builder = new VerilatorBuilder(cache, cancellation);
        var verifiers = tops.Select(top => new NodeVerifier(folder, top, options, builder, cancellation)).ToArray();
        string building = $"Building in Verilator at {design.ScaleInWords}";
        ForEach(verifiers, Environment.ProcessorCount, building, (verifier, _) => verifier.Build());

        var trace = NetworkTrace.Record(design, scenario, [.. tops.Select(top => top.Config.Node)], cancellation);
        var coverage = new LineCoverage();
        var results = new ConcurrentDictionary<NodeContext, NodeVerification>();
        long largestBytes = 2 * LargestBytes(tops);
        string comparing = $"Comparing with the model at {design.ScaleInWords}";
        ForEach(verifiers, NodesAtOnce(largestBytes), comparing, (verifier, report) =>
        {
            results[verifier.Top] = verifier.Run(trace, coverage, report);
            ReleaseBuffers(largestBytes);
        });

        var firstMismatch = verifiers.FirstOrDefault(verifier => results[verifier.Top].Mismatch is not null);
        if (options.Waveform && firstMismatch is not null)
        {
            ForEach([firstMismatch], 1, "Recording a waveform of the mismatch", (verifier, _) =>
            {
                results[verifier.Top] = verifier.WithWaveform(results[verifier.Top], trace);
            });
        }

        return new VerificationResult(design, options, builder.Version, stimulus, coverage)
        {
            Nodes = [.. tops.Select(top => results[top])],
            Compiled = cache.Builds,
        };

        // The largest nodes go first, so that no core waits for one at the end.
        void ForEach(NodeVerifier[] jobs, int threads, string stage, Action<NodeVerifier, Action<double>> work)
        {
            var done = new ConcurrentDictionary<NodeContext, double>();
            long total = jobs.Sum(ProgressSteps);
            var largestFirst = jobs.OrderByDescending(ProgressSteps);
            var inTurn = Partitioner.Create(largestFirst, EnumerablePartitionerOptions.NoBuffering);
            var limits = new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation };
            Parallel.ForEach(inTurn, limits, job =>
            {
                void Report(double fraction)
                {
                    done[job.Top] = fraction * ProgressSteps(job);
                    progress?.Report(new WorkProgress(stage, (long)done.Values.Sum(), total));
                }

                Report(0);
                work(job, Report);
                Report(1);
            });
        }
    }

    private static long LargestBytes(NodeContext[] tops) =>
        tops.Select(top => top.Design.BufferBytesOf(top.Config)).DefaultIfEmpty().Max();

    // Time goes with a node's inputs, and one that has none still takes a while.
    private static long ProgressSteps(NodeVerifier job) =>
        ProgressStepsPerInput * (1L + job.Top.Config.Receivers.Count());

    private static int NodesAtOnce(long bytesEach) =>
        (int)Math.Clamp(SharedMemoryBytes / Math.Max(1, bytesEach), 1, Environment.ProcessorCount);

    private static VerificationResult Replay(
        HardwareFolder folder,
        NodeContext[] tops,
        VerifyOptions options,
        IProgress<WorkProgress>? progress,
        CancellationToken cancellation)
    {
        var design = folder.Design;
        var cache = new BuildCache(options.CacheFolder);
        var builder = new VerilatorBuilder(cache, cancellation);
        var verifier = new RecordingVerifier(folder, builder, cancellation);
        var results = new ConcurrentDictionary<NodeContext, NodeVerification>();
        int atOnce = NodesAtOnce(LargestBytes(tops));
        var limits = new ParallelOptions { MaxDegreeOfParallelism = atOnce, CancellationToken = cancellation };
        void Report() => progress?.Report(new WorkProgress("Replaying the recordings", results.Count, tops.Length));

        Report();
        Parallel.ForEach(tops, limits, top =>
        {
            results[top] = verifier.Run(top);
            Report();
        });

        string stimulus = $"the folder's own recordings, of hardware revision {design.Revision}";
        return new VerificationResult(design, options, builder.Version, stimulus, new LineCoverage())
        {
            Nodes = [.. tops.Select(top => results[top])],
            Compiled = cache.Builds,
        };
    }

    private static (Scenario Scenario, string Stimulus) ScenarioOf(HardwareDesign design, VerifyOptions options)
    {
        if (options.Scenario is null)
        {
            const string Stimulus = "a repaired cut of every link, bad frames, double cuts, idle clients, "
                + "forced switches, register traffic, random input, clock steps and resets";
            return (Exercise.For(design, options.Seed), Stimulus);
        }

        var trial = Trial.Named(design, options.Scenario, options.Seed);
        var scenario = options.Slots is null
            ? trial.ForWholeNetwork(design)
            : trial.Scenario with { Slots = options.Slots };
        return (scenario, trial.Description);
    }

    // Without this, one node's buffers are still there when the next one's are made.
    private static void ReleaseBuffers(long bytes)
    {
        if (bytes > SharedMemoryBytes / 10)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }
}
