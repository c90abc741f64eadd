using CppHardware.Model;
using CppHardware.Model.Campaigns;
using CppHardware.Model.Design;
using CppHardware.Planner.Basics;
using static System.FormattableString;

namespace CppHardware.Codegen.Folder;

/// <summary>What a user should know before building a design.</summary>
internal static class DesignWarnings
{
    private const int MostNamed = 3;

    public static IEnumerable<string> Of(HardwareDesign design) =>
        OfFibres(design).Concat(OfMemory(design)).Concat(OfMemoryRate(design));

    private static IEnumerable<string> OfMemoryRate(HardwareDesign design)
    {
        if (design.MemoryFormat is not { } memory)
        {
            yield break;
        }

        // A port that is filled to just that share must not pass it by rounding.
        double peak = memory.MemoryPeakGbps;
        double mostGbps = MemoryFormat.SafePeakPercent / 100 * peak * (1 + 1e-9);
        var over = design.Nodes.Where(node => node.MemoryPorts.Any(port => port.Gbps > mostGbps)).ToList();
        if (over.Count > 0)
        {
            double percent = 100 * over.SelectMany(node => node.MemoryPorts).Max(port => port.Gbps) / peak;
            string nodes = Excerpt.List(over.Select(node => Excerpt.Of(design.Plan.Nodes[node.Node].Name)), MostNamed);
            int utilisation =
                (int)MemoryFormat.UtilisationAt(MemoryFormat.SafePeakPercent, memory.Options, design.Format);
            yield return Invariant($"memory ports at {nodes} need up to {percent:0.#}% of the memory's peak rate, ")
                + "and with mixed reads and writes DRAM can fall to half of it. "
                + Invariant($"Measure your memory, or use --memory-utilisation {utilisation}, which takes more ports.");
        }
    }

    private static IEnumerable<string> OfFibres(HardwareDesign design)
    {
        var names = new PlanNames(design.Plan);
        var estimated = design.Units
            .SelectMany(unit => unit.Links)
            .Distinct()
            .Order()
            .Where(link => design.Plan.Links[link].Estimated)
            .ToList();
        if (estimated.Count > 0)
        {
            string links = Excerpt.List(estimated.Select(names.OfLink), MostNamed);
            yield return $"the buffers depend on lengths that are only estimated, of {links}. "
                + "Measure the fibres before you build this.";
        }

        if (design.Options.Scale != 1)
        {
            yield return $"this hardware is for fibres {design.Options.Scale} times shorter than the plan's. "
                + "It is good for simulation only.";
        }
    }

    private static IEnumerable<string> OfMemory(HardwareDesign design)
    {
        double budget = design.Options.OnChipBudgetMegabytes;
        var over = design.Plan.Nodes
            .Select((node, index) => (node.Name, Megabytes: design.MemoryOf(index).OnChipBytes / 1e6))
            .Where(node => node.Megabytes > budget)
            .OrderByDescending(node => node.Megabytes)
            .Select(node => Invariant($"{Excerpt.Of(node.Name)} ({node.Megabytes:0.00} MB with tags)"))
            .ToList();
        if (over.Count > 0 && design.Options.Device is null)
        {
            string nodes = Excerpt.List(over, MostNamed);
            string remedy = design.MemoryFormat is null ? "Use --memory external" : "Lower --margin or --stall-budget";
            yield return Invariant($"the on-chip buffers exceed the budget of {budget} MB at {nodes}. ")
                + $"{remedy}, or raise --onchip-budget.";
        }

        if (design.MemoryFormat is { } memory && design.Nodes.All(node => node.MemoryPorts.Count == 0))
        {
            yield return "no node has a memory port, "
                + Invariant($"because delay lines of under {memory.ShortestLineFrames} frames stay on chip. ")
                + "Lower --stall-budget, --frame-words or --scale to move them out.";
        }
    }
}
