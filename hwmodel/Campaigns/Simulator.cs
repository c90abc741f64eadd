using CppHardware.Model.Campaigns;
using CppHardware.Model.Fast;
using CppHardware.Planner;

namespace CppHardware.Model;

/// <summary>Runs the model of a design under faults.</summary>
public static class Simulator
{
    /// <summary>Runs a campaign, or one scenario, and checks every frame's payload.</summary>
    /// <param name="design">The hardware.</param>
    /// <param name="options">Null for every single cut.</param>
    /// <param name="progress">Told how many scenarios are finished, from any thread.</param>
    /// <param name="cancellation">Stops the run.</param>
    /// <exception cref="InputException">
    /// An option or a fault is invalid, or the run would not fit in memory.
    /// </exception>
    /// <exception cref="OperationCanceledException">The run was stopped.</exception>
    public static SimulationResult Run(
        HardwareDesign design,
        SimulationOptions? options = null,
        IProgress<WorkProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(design);
        var runner = new CampaignRunner(design, options ?? new SimulationOptions(), new RightFrames(), progress);
        return runner.Run(cancellation);
    }

    /// <summary>
    /// Writes one node's ports during a window of one scenario as a VCD file, under the names that they have in the
    /// Verilog.
    /// </summary>
    /// <param name="design">The hardware.</param>
    /// <param name="options">The scenario, the node and the window.</param>
    /// <param name="path">The file to write. A failure leaves an earlier one whole.</param>
    /// <param name="progress">Told how many cycles are finished.</param>
    /// <param name="cancellation">Stops the run.</param>
    /// <exception cref="InputException">
    /// An option is invalid, the file would be too large, or it cannot be written.
    /// </exception>
    /// <exception cref="OperationCanceledException">The run was stopped.</exception>
    public static WaveformWindow WriteWaveform(
        HardwareDesign design,
        WaveformOptions options,
        string path,
        IProgress<WorkProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(design);
        ArgumentNullException.ThrowIfNull(options);
        return new WaveformRecorder(design, options).Write(path, progress, cancellation);
    }
}
