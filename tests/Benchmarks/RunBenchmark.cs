namespace CppHardware.Benchmarks;

/// <summary>
/// The main job, from an empty build cache and then again. The targets are 60 s for COST 239 and 180 s for NSFNET with
/// a warm cache, and 600 s for germany50 with an empty one.
/// </summary>
internal sealed class RunBenchmark : IBenchmark
{
    public string Name => "run";

    public void Run(TextWriter output)
    {
        Measure(output, "cost239", "empty", "warm");
        Measure(output, "nsfnet", "empty", "warm");
        if (BenchmarkPlans.Sample(output, "germany50", "sndlib/germany50.txt") is { } germany50)
        {
            Measure(output, germany50, "empty");
        }
    }

    private static void Measure(TextWriter output, string network, params string[] caches)
    {
        const string variable = "CPPHW_CACHE";
        using var scratch = new Scratch();
        string? usual = Environment.GetEnvironmentVariable(variable);
        Environment.SetEnvironmentVariable(variable, scratch.PathOf("cache"));
        foreach (string cache in caches)
        {
            var run = MeasuredRun.Of("run", network, "-o", scratch.PathOf(cache));
            output.WriteLine($"run {Path.GetFileNameWithoutExtension(network)}, {cache} cache: {run}");
        }

        Environment.SetEnvironmentVariable(variable, usual);
    }
}
