using CppHardware.Codegen;
using CppHardware.Planner.Basics;
using static System.FormattableString;

namespace CppHardware.Cli.Output;

/// <summary>What <c>synth</c> prints. The properties are the --json result.</summary>
internal sealed class SynthesisSummary(SynthesisResult result)
{
    private static readonly string[] ResourceHeadings =
        ["Node", "LUTs", "of them RAM", "Flip-flops", "Block RAMs", "UltraRAMs", "Latches", "Logic depth"];

    public bool Passed => result.Passed;

    public string Hardware => result.Design.ToString();

    public int Scale => result.Design.Options.Scale;

    public SynthesisTarget Target => result.Options.Target;

    public string Tools => result.Tools;

    public IReadOnlyList<NodeSynthesis> Nodes => result.Nodes;

    public IEnumerable<JUnitCase> Cases(Func<NodeSynthesis, string> commandFor) =>
        Nodes.Select(node => new JUnitCase(node.Folder, node.Failure, [node.Name, Hardware, Tools, commandFor(node)]));

    public IEnumerable<string> Lines() =>
    [
        .. Target == SynthesisTarget.Ice40 ? Placements() : Resources(),
        $"Hardware        {Hardware}",
        $"Tools           {Tools}",
        .. result.Options.OutputFolder is { } kept ? [$"Wrote           {kept}"] : Array.Empty<string>(),
        .. Nodes.Where(node => node.Failure is not null).SelectMany(FailureLines),
    ];

    private static string[] FailureLines(NodeSynthesis node) => ToolLines.Failure(node.Name, node.Folder, node.Failure);

    private static string[] ResourceRow(NodeSynthesis node)
    {
        var used = node.Resources!;
        double[] cells = [used.Luts, used.LutRams, used.FlipFlops, used.BlockRams, used.UltraRams, used.Latches];
        return Row(node.NameWithDevice, [.. cells, used.Depth.Levels]);
    }

    private static string[] PlacementRow(NodeSynthesis node)
    {
        var used = node.Placement!;
        return Row(node.NameWithDevice, [used.LogicCells, used.WrapperBits, used.BlockRams, used.ClockMhz]);
    }

    private static string[] Row(string name, double[] figures) =>
        [name, .. figures.Select(figure => Invariant($"{figure}"))];

    private string[] Resources()
    {
        var mapped = Nodes.Where(node => node.Resources is not null).ToList();
        if (mapped.MaxBy(node => node.Resources!.Depth.Levels) is not { } deepest)
        {
            return [];
        }

        var path = deepest.Resources!.Depth;
        var widest = mapped.MaxBy(node => node.Resources!.FanOut.FlipFlops)!;
        var fanOut = widest.Resources!.FanOut;
        return
        [
            .. TextTable.Lines(ResourceHeadings, mapped.Select(ResourceRow)),
            "",
            Invariant($"Deepest path    {path.Levels} LUTs at {deepest.NameWithDevice}, from {path.From} to {path.To}"),
            Invariant($"Largest fan-out {fanOut.FlipFlops} flip-flops at {widest.NameWithDevice}, from {fanOut.From}"),
            .. DeviceLines(mapped),
            "Target          UltraScale+; nothing was placed, so these figures say nothing of timing",
        ];
    }

    private string[] DeviceLines(List<NodeSynthesis> mapped)
    {
        if (result.Design.Options.Device is not { } device)
        {
            return [];
        }

        string Most(Func<UltraScaleResources, double> used, int present) =>
            Invariant($"{100 * mapped.Max(node => used(node.Resources!)) / Math.Max(1, present):0.#}%");
        return
        [
            $"Device          {SafeText.OneLine(device.Name)}: "
                + $"up to {Most(used => used.Luts, device.Luts)} of its LUTs, "
                + $"{Most(used => used.BlockRams, device.BlockRams)} of its block RAMs "
                + $"and {Most(used => used.UltraRams, device.UltraRams)} of its UltraRAMs",
        ];
    }

    private string[] Placements()
    {
        var rows = Nodes.Where(node => node.Placement is not null).Select(PlacementRow).ToList();
        if (rows is [])
        {
            return [];
        }

        return
        [
            .. TextTable.Lines(["Node", "Logic cells", "of them wrapper", "Block RAMs", "Clock MHz"], rows),
            "",
            Invariant($"Target          iCE40 HX8K, placed and routed with seed {result.Options.Seed}; ")
                + Invariant($"the line rate needs {result.Design.Format.ClockMhz} MHz"),
        ];
    }
}
