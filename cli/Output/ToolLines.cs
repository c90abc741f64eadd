using CppHardware.Planner.Basics;

namespace CppHardware.Cli.Output;

/// <summary>What the summaries of Verilator's and Yosys's runs word alike.</summary>
internal static class ToolLines
{
    public static string Compiled(int files) => files == 0 ? "nothing" : Excerpt.Count(files, "file");

    public static string[] Failure(string node, string folder, string? cause) =>
        $"FAILED          node {SafeText.OneLine(node)} (nodes/{folder}): {cause}".Split('\n');
}
