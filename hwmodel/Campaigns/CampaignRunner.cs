using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using CppHardware.Model.Design;
using CppHardware.Model.Fast;
using CppHardware.Planner;

namespace CppHardware.Model.Campaigns;

/// <summary>
/// Runs each unit of each scenario as a job of its own. Sums and extremes do not depend on the order in which jobs
/// finish.
/// </summary>
internal sealed class CampaignRunner
{
    private readonly HardwareDesign design;
    private readonly SimulationOptions options;
    private readonly IProgress<WorkProgress>? progress;
    private readonly Campaign campaign;
    private readonly RightFrames known;
    private readonly ScenarioResult[] results; // In the campaign's order.
    private readonly ConnectionResult?[] connections; // Null until a connection has taken part.
    private readonly Lock gate = new(); // Guards those two and the count.
    private int finished;

    /// <param name="design">The hardware.</param>
    /// <param name="options">The campaign.</param>
    /// <param name="known">What other campaigns on this hardware have found, to which this one adds.</param>
    /// <param name="progress">Told how many scenarios are done.</param>
    public CampaignRunner(
        HardwareDesign design, SimulationOptions options, RightFrames known, IProgress<WorkProgress>? progress)
    {
        this.known = known;
        this.design = design;
        this.options = options;
        this.progress = progress;
        campaign = new Campaign(design, options);
        results = new ScenarioResult[campaign.Names.Count];
        connections = new ConnectionResult?[design.Plan.Connections.Count];
    }

    public SimulationResult Run(CancellationToken cancellation)
    {
        ReportProgress();
        int threads = options.Threads ?? Environment.ProcessorCount;
        var heaviestEngine = campaign.MovesClocks ? SimulationEngine.Reference : options.Engine;
        var parallel = new ParallelOptions
        {
            CancellationToken = cancellation,
            MaxDegreeOfParallelism = Math.Min(threads, UnitRun.MostAtOnce(design, heaviestEngine)),
        };
        try
        {
            var jobs = Partitioner.Create(Jobs(), EnumerablePartitionerOptions.NoBuffering);
            Parallel.ForEach(jobs, parallel, job => Run(job, cancellation));
        }
        catch (AggregateException thrown)
        {
            ExceptionDispatchInfo.Throw(thrown.InnerExceptions[0]);
        }

        return new SimulationResult(design, options)
        {
            CampaignSize = campaign.Size,
            Scenarios = results,
            Warnings = [.. CampaignWarnings.Of(design, options, campaign)],
            Connections = [.. connections.OfType<ConnectionResult>()],
        };
    }

    // Scenarios are built as they are needed, so only those under way take memory.
    private IEnumerable<Job> Jobs()
    {
        foreach (var (place, name) in campaign.Names.Index())
        {
            var trial = Trial.Named(design, name, options.Seed);
            var tally = new ScenarioTally(design, options.OnlyUnitsOnEveryCut ? trial.WithUnitsOnEveryCut() : trial);
            if (tally.Trial.Units.Count == 0)
            {
                Finish(place, tally);
            }

            foreach (var unit in tally.Trial.Units)
            {
                yield return new Job(place, tally, unit);
            }
        }
    }

    private void Run(Job job, CancellationToken cancellation)
    {
        var scenario = job.Tally.Trial.Scenario;
        var (outcome, alarms) = UnitRun.Run(design, job.Unit, scenario, options.Engine, known, cancellation);
        bool wasLast = job.Tally.Add(job.Unit, outcome, alarms);
        if (wasLast)
        {
            Finish(job.Place, job.Tally);
        }
    }

    private void Finish(int place, ScenarioTally tally)
    {
        lock (gate)
        {
            results[place] = tally.Close();
            foreach (var result in tally.Connections)
            {
                connections[result.Connection] = connections[result.Connection]?.With(result) ?? result;
            }

            finished++;
            ReportProgress();
        }
    }

    private void ReportProgress() =>
        progress?.Report(new WorkProgress($"Simulating {Campaign.Noun(options)}", finished, results.Length));

    private sealed record Job(int Place, ScenarioTally Tally, TrafficUnit Unit);
}
