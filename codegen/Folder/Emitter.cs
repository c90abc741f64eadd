using CppHardware.Codegen.Emit;
using CppHardware.Codegen.Ethernet;
using CppHardware.Codegen.Replay;
using CppHardware.Codegen.Templating;
using CppHardware.Model;
using CppHardware.Model.Design;
using CppHardware.Model.Traces;
using CppHardware.Planner;

namespace CppHardware.Codegen.Folder;

/// <summary>Renders every file of an output folder, in memory.</summary>
internal static class Emitter
{
    /// <summary>The file of a node that tells a testbench its pins.</summary>
    public const string PinsName = "testbench.cpp";

    public const string NodeFileName = "node.json";

    private const string VerilogPrelude = "node/stream", MakefileName = "Makefile";

    /// <summary>The text of each header that a testbench may include, by its path in the folder.</summary>
    public static IReadOnlyList<(string Path, string Text)> TestbenchHeaders { get; } =
    [
        .. TemplateEngine.FilesIn("testbench")
            .Where(path => path.EndsWith(".h", StringComparison.Ordinal))
            .Select(path => (path, TemplateEngine.Text(path))),
    ];

    /// <returns>Each file's text, by its path in the folder.</returns>
    public static SortedDictionary<string, string> Render(
        HardwareDesign design, IReadOnlyList<string> identifiers, CancellationToken cancellation = default)
    {
        var ethernet = design.Format.Ethernet;
        object registers = RegistersView.Of(design, ethernet is null ? [] : ShellRegisters.Blocks);
        var tops = NodeContext.AllOf(design, identifiers);
        var files = SharedFiles(identifiers, tops, ethernet);
        files.Add(HardwareFolder.PlanName, PlanFile.ToJson(design.Plan));
        files.Add(HardwareFolder.OptionsName, HardwareFile.ToJson(design, identifiers));
        files.Add("cpphw_registers.h", TemplateEngine.Render("folder/cpphw_registers.h", registers));
        files.Add("registers.md", TemplateEngine.Render("folder/registers.md", registers));
        var recordings = Recordings.Of(design, [.. tops.Select(top => top.Config)], cancellation);
        var nodeFiles = tops
            .AsParallel()
            .WithCancellation(cancellation)
            .SelectMany(top => NodeFiles(top, recordings[top.Config]));
        foreach (var (path, text) in nodeFiles)
        {
            files.Add(path, text);
        }

        foreach (var devices in tops.Where(top => top.Config.Device is not null).GroupBy(top => top.Config.Node))
        {
            files.Add($"nodes/{identifiers[devices.Key]}/{NodeFileName}", NodeJson.OfWholeNode([.. devices]));
        }

        return files;
    }

    /// <summary>The files outside nodes/ that need no plan. Without tops, the Makefile has one for each node.</summary>
    public static SortedDictionary<string, string> SharedFiles(
        IReadOnlyList<string> identifiers, IReadOnlyList<NodeContext> tops, EthernetFormat? ethernet)
    {
        var copied = Datapath.Files
            .Concat(TestbenchHeaders.ToDictionary())
            .Concat(ethernet is null ? [] : ShellView.SharedFiles(ethernet));
        return new(copied.ToDictionary(), StringComparer.Ordinal)
        {
            [MakefileName] = Makefile(identifiers, tops, ethernet),
            [ReplayView.Testbench] = TemplateEngine.Text(ReplayView.Testbench),
        };
    }

    public static string Testbench(NodeContext node) => TemplateEngine.Render("node/testbench.cpp", new TopView(node));

    private static string Makefile(
        IReadOnlyList<string> identifiers, IReadOnlyList<NodeContext> tops, EthernetFormat? ethernet)
    {
        var devices = tops.Where(top => top.Config.Device is not null).ToLookup(top => identifiers[top.Config.Node]);
        IEnumerable<string> TopsOf(string node) => devices[node].Select(top => top.Identifier).DefaultIfEmpty(node);
        object Split(IGrouping<string, NodeContext> node) =>
            new { Name = node.Key, Devices = node.Select(top => new { top.Identifier, top.Folder }).ToList() };
        return TemplateEngine.Render("folder/Makefile", new
        {
            Nodes = identifiers.SelectMany(TopsOf).ToList(),
            Outermost = ethernet is null ? "top" : "shell",
            SplitNodes = devices.Select(Split).ToList(),
        });
    }

    private static List<(string Path, string Text)> NodeFiles(NodeContext node, NetworkTrace recording)
    {
        List<(string Name, string Text)> verilog =
        [
            .. node.Config.Cards.Select(card => Module(node.ModuleOf(card), "node/card.v", new CardView(node, card))),
            Module(node.TopModule, "node/top.v", new TopView(node)),
        ];
        var shell = node.Design.Format.Ethernet is { } ethernet ? new ShellView(node, ethernet) : null;
        if (shell is not null)
        {
            verilog.Add(Module(shell.Module, "ethernet/shell.v", shell));
        }

        var datapath = Datapath.FilesNeededBy(verilog.Select(file => file.Text));
        string root = node.Config.Device is null ? "../.." : "../../..";
        string[] sources = [.. datapath.Select(path => $"{root}/{path}"), .. verilog.Select(file => file.Name)];
        List<(string Name, string Text)> files =
        [
            .. verilog,
            (HardwareFolder.SourceListName, TemplateEngine.Render("node/files.f", new { Sources = sources })),
            (NodeFileName, NodeJson.Of(node, shell?.ToJson())),
            (PinsName, Testbench(node)),
            (ReplayView.FileName, ReplayView.Render(node, recording)),
        ];
        return [.. files.Select(file => ($"nodes/{node.Folder}/{file.Name}", file.Text))];
    }

    private static (string Name, string Text) Module(string name, string template, object view) =>
        ($"{name}.v", TemplateEngine.Render(template, view, VerilogPrelude));
}
