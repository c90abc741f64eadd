using CppHardware.Codegen.Emit;
using CppHardware.Codegen.Folder;
using CppHardware.Model;
using CppHardware.Planner;

namespace CppHardware.Codegen;

/// <summary>An output folder: the plan, the options, the datapath and each node's Verilog.</summary>
public sealed class HardwareFolder
{
    internal const string PlanName = "plan.json", OptionsName = "hardware.json";
    internal const string ReportName = "report.html", SourceListName = "files.f";

    private HardwareFolder(
        string path, HardwareDesign design, IReadOnlyList<string> nodeFolders, IReadOnlyList<string> warnings)
    {
        Path = path;
        Design = design;
        NodeFolders = nodeFolders;
        Warnings = warnings;
    }

    /// <summary>Where the folder is.</summary>
    public string Path { get; }

    /// <summary>The hardware that its two JSON files describe.</summary>
    public HardwareDesign Design { get; }

    /// <summary>
    /// The name of each node's folder under nodes/, in the plan's order. The node's top module is that name and "_top".
    /// A node of several devices has a folder for each within its own: device0, device1 and so on.
    /// </summary>
    public IReadOnlyList<string> NodeFolders { get; }

    /// <summary>What the user should know about the folder.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Every top module, by node and then by device.</summary>
    internal IReadOnlyList<NodeContext> Tops => field ??= NodeContext.AllOf(Design, NodeFolders);

    /// <summary>
    /// Writes the hardware of a design. Earlier output is replaced whole or not at all, and other people's files stay.
    /// </summary>
    /// <exception cref="InputException">
    /// The folder cannot be written, or a file that cpphw did not write is in the way.
    /// </exception>
    public static HardwareFolder Generate(HardwareDesign design, string path, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(design);
        if (!design.IsCurrent)
        {
            design = new HardwareDesign(design.Plan, design.Options);
        }

        var identifiers = NodeNames.Identifiers(design.Plan.Nodes);
        var files = Emitter.Render(design, identifiers, cancellation);
        var fileWarnings = FolderWriter.Write(path, files, removeOthers: true, cancellation);
        return new HardwareFolder(path, design, identifiers, [.. DesignWarnings.Of(design), .. fileWarnings]);
    }

    /// <summary>Reads the plan and the options of a folder. Nothing is taken from its Verilog.</summary>
    /// <exception cref="InputException">It is not an output folder, or one of the two files is invalid.</exception>
    public static HardwareFolder Open(string path)
    {
        string options = System.IO.Path.Combine(path, OptionsName);
        if (!File.Exists(options))
        {
            throw new InputException(path, null, $"{WhyNoOutput(path)}. Make one with 'cpphw generate PLAN -o DIR'.");
        }

        var (design, folders) = HardwareFile.Read(options, PlanFile.Read(System.IO.Path.Combine(path, PlanName)));
        var warnings = FolderWriter.EditedAmong(path, [PlanName, OptionsName])
            .Select(name => $"{name} has changed since the Verilog was generated, so the two may no longer agree.");
        return new HardwareFolder(path, design, folders, [.. warnings]);
    }

    internal string PathOf(int node) => System.IO.Path.Combine(Path, "nodes", NodeFolders[node]);

    internal string PathOf(NodeContext top) => System.IO.Path.Combine(Path, "nodes", top.Folder);

    internal IEnumerable<NodeContext> TopsOf(int node) => Tops.Where(top => top.Config.Node == node);

    /// <summary>The tops of the given nodes or devices, such as paris/device1. All if none is given.</summary>
    internal IEnumerable<NodeContext> FindTops(IReadOnlyList<string> texts)
    {
        var folders = texts.Intersect(Tops.Select(top => top.Folder)).ToHashSet();
        var nodes = texts.Except(folders).Select(FindNode).ToHashSet();
        return Tops.Where(top => texts.Count == 0 || folders.Contains(top.Folder) || nodes.Contains(top.Config.Node));
    }

    internal int FindNode(string text) => FindNode(Design.Plan.Nodes, NodeFolders, text);

    /// <summary>A node by its folder, its name or its index.</summary>
    internal static int FindNode(IReadOnlyList<Node> nodes, IReadOnlyList<string> folders, string text)
    {
        int node = folders.ToList().IndexOf(text);
        return node >= 0 ? node : new Model.Campaigns.NodeFinder(nodes).Find(text);
    }

    private static string WhyNoOutput(string path)
    {
        if (Directory.Exists(path))
        {
            return $"the folder has no {OptionsName}";
        }

        return File.Exists(path) ? "this is a file, not an output folder" : "there is no such folder";
    }
}
