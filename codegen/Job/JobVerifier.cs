using CppHardware.Model;
using CppHardware.Model.Campaigns;
using CppHardware.Planner;
using static System.FormattableString;

namespace CppHardware.Codegen.Job;

/// <summary>The main job's steps in Verilator: the emitted files if that is quick, else a twin and one node.</summary>
internal sealed class JobVerifier
{
    private readonly HardwareFolder folder;
    private readonly VerifyOptions options;
    private readonly IProgress<WorkProgress>? progress;
    private readonly HardwareDesign? twin; // Null if the emitted files are quick enough.
    private readonly SpotCheck? spot;

    public JobVerifier(HardwareFolder folder, VerifyOptions options, IProgress<WorkProgress>? progress)
    {
        this.folder = folder;
        this.options = options;
        this.progress = progress;
        var affordable = ScaledTwin.ForVerilator(folder.Design);
        if (affordable != folder.Design)
        {
            twin = affordable;
            spot = SpotCheck.Choose(folder.Design, folder.FindTops(options.Nodes).Select(top => top.Config.Node));
        }
    }

    /// <summary>What both steps leave out, in words. Null if nothing.</summary>
    public string? NotChecked => (twin, spot) switch
    {
        (not null, null) =>
            "the emitted files themselves, as no chosen node has lanes and at most "
            + $"{SpotCheck.MostNodeBytes >> 30} GiB of buffers. "
            + "Try 'cpphw verify DIR --node NODE' on a large machine.",
        (_, { StopsEarly: true }) => StoppedEarly(spot),
        _ => null,
    };

    /// <summary>Every node through the exercise. A twin that fails is kept, with its waveform.</summary>
    public VerificationResult VerifyAllNodes(CancellationToken cancellation)
    {
        if (twin is null)
        {
            return HardwareVerifier.Run(folder, options, progress, cancellation);
        }

        string path = Directory.CreateTempSubdirectory("cpphw-twin-").FullName;
        bool keep = false;
        try
        {
            var twinFolder = HardwareFolder.Generate(twin, path, cancellation);
            var result = HardwareVerifier.Run(twinFolder, options, progress, cancellation);
            keep = !result.Passed;
            return result;
        }
        finally
        {
            if (!keep)
            {
                Directory.Delete(path, recursive: true);
            }
        }
    }

    /// <summary>One node of the emitted files, which backs up a twin. Null if none is needed, or none fits.</summary>
    public VerificationResult? VerifySpot(CancellationToken cancellation)
    {
        if (spot is null)
        {
            return null;
        }

        var spotOptions = options with { Nodes = [FolderOf(spot)], Scenario = spot.Scenario, Slots = spot.Slots };
        return HardwareVerifier.Run(folder, spotOptions, progress, cancellation);
    }

    private string FolderOf(SpotCheck check) => folder.Tops.First(top => top.Config == check.Top).Folder;

    private string StoppedEarly(SpotCheck check)
    {
        var format = folder.Design.Format;
        double checkedMs = format.Milliseconds(check.Slots * format.FrameWords);
        return Invariant($"the emitted files after the first {checkedMs:0.#} ms, ")
            + $"when long buffers may not be full yet. 'cpphw verify DIR --node {FolderOf(check)}' does that, slowly.";
    }
}
