using CppHardware.Codegen.Emit;
using CppHardware.Codegen.Folder;
using CppHardware.Codegen.Job;
using CppHardware.Codegen.Tools;
using CppHardware.Model;
using CppHardware.Model.Design;
using CppHardware.Planner;

namespace CppHardware.Codegen;

/// <summary>
/// What <c>cpphw run</c> does: plan a network, write its hardware, simulate it, verify it and report. With an
/// Ethernet shell, it also sends packets across a cut.
/// <see cref="Run"/> does it all. Call <see cref="Plan"/> or <see cref="Generate"/> first to see their results early;
/// neither is done twice.
/// </summary>
public sealed class MainJob
{
    private readonly Network network;
    private readonly string path;
    private readonly JobOptions options;
    private PlanningResult? planned;
    private HardwareFolder? generated;

    /// <summary>Refuses now what would otherwise fail after minutes of planning. Nothing is written yet.</summary>
    /// <param name="network">The network to protect.</param>
    /// <param name="path">The output folder.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <exception cref="InputException">A node to verify is unknown, or the folder cannot be used.</exception>
    /// <exception cref="MissingProgramException">Verilator or a C++ compiler is missing.</exception>
    public MainJob(Network network, string path, JobOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(network);
        this.network = network;
        this.path = path;
        this.options = options ?? new JobOptions();

        var identifiers = NodeNames.Identifiers(network.Nodes);
        foreach (string node in this.options.Nodes)
        {
            HardwareFolder.FindNode(network.Nodes, identifiers, node);
        }

        var ethernet = new LineFormat(this.options.Hardware).Ethernet;
        FolderWriter.Rehearse(path, Emitter.SharedFiles(identifiers, tops: [], ethernet));
        _ = ExternalProgram.Verilator;
        _ = ExternalProgram.Compiler;
    }

    /// <summary>The first step: plans the network, in groups small enough for the hardware's device.</summary>
    /// <exception cref="InputException">The network cannot be planned with these options.</exception>
    public PlanningResult Plan(IProgress<WorkProgress>? progress = null, CancellationToken cancellation = default)
    {
        planned ??= DevicePlanner.Plan(network, options.Planning, options.Hardware, progress, cancellation);
        return planned;
    }

    /// <summary>The steps up to writing the hardware.</summary>
    /// <exception cref="InputException">The options do not fit the plan, or the folder cannot be written.</exception>
    public HardwareFolder Generate(IProgress<WorkProgress>? progress = null, CancellationToken cancellation = default)
    {
        if (generated is null)
        {
            var design = new HardwareDesign(Plan(progress, cancellation).Plan, options.Hardware);
            generated = HardwareFolder.Generate(design, path, cancellation);
        }

        return generated;
    }

    /// <summary>All steps. A failed check is no exception: read <see cref="JobResult.Passed"/>.</summary>
    /// <exception cref="InputException">As for <see cref="Plan"/> and <see cref="Generate"/>.</exception>
    public JobResult Run(IProgress<WorkProgress>? progress = null, CancellationToken cancellation = default)
    {
        var folder = Generate(progress, cancellation);
        var verifyOptions = new VerifyOptions
        {
            Nodes = options.Nodes,
            Seed = options.Planning.Seed,
            CacheFolder = options.CacheFolder,
        };
        var simulator = new JobSimulator(folder.Design, options.Planning.Seed, progress);
        var verifier = new JobVerifier(folder, verifyOptions, progress);
        JobResult CheckTheRest(CancellationToken stop) => new(Plan(progress, stop), folder)
        {
            Campaigns = simulator.SimulateAll(stop),
            Verifications = [verifier.VerifyAllNodes(stop)],
            NotChecked = verifier.NotChecked,
        };

        // Neither of these can keep every core busy.
        (VerificationResult?, EmulationResult?) CheckTrueScale(CancellationToken stop) =>
            SideBySide.Run(verifier.VerifySpot, inner => SendPackets(folder, progress, inner), stop);

        var (rest, (spot, emulation)) = SideBySide.Run(CheckTheRest, CheckTrueScale, cancellation);
        var result = rest with
        {
            Verifications = spot is null ? rest.Verifications : [.. rest.Verifications, spot],
            Emulation = emulation,
        };
        WriteReport(result, progress, cancellation);
        return result;
    }

    private EmulationResult? SendPackets(
        HardwareFolder folder, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        if (PacketCheck.For(folder.Design) is not { } check)
        {
            return null;
        }

        var packets = check with { Seed = options.Planning.Seed, CacheFolder = options.CacheFolder };
        return Emulator.Run(folder, packets, progress, warn: null, cancellation);
    }

    private void WriteReport(JobResult result, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        List<string> checks =
        [
            .. result.Campaigns.Select(campaign => $"Model: {campaign}"),
            .. result.Verifications.Select(verification => $"Verilator: {verification}"),
        ];
        if (result.Emulation is { } emulation)
        {
            checks.Add($"Packets, with {emulation.Faults}: {emulation}");
        }

        if (result.NotChecked is not null)
        {
            checks.Add($"Not checked: {result.NotChecked}");
        }

        var contents = new ReportOptions
        {
            Title = options.Title,
            SingleCuts = result.Campaigns[0],
            Risks = result.Campaigns.FirstOrDefault(campaign => campaign.Options.Cuts == CutCampaign.Risks),
            Costs = options.Planning.Costs,
            Checks = checks,
        };
        var report = PlanReport.Create(result.Folder.Design, contents, progress, cancellation);
        var files = new Dictionary<string, string> { [HardwareFolder.ReportName] = report.Html };
        FolderWriter.Write(path, files, removeOthers: false, cancellation);
    }
}
