using CppHardware.Codegen.Folder;
using CppHardware.Model;
using CppHardware.Model.Campaigns;

namespace CppHardware.Codegen.Verify;

/// <summary>How a node is built into a program.</summary>
/// <param name="Main">The C++ source with main(), which gets the node from testbench/node.h.</param>
internal sealed record BuildRecipe(string Main)
{
    private const int LongRunCycles = 1_000_000;

    /// <summary>The headers that the sources may include.</summary>
    public IReadOnlyList<(string Path, string Text)> Headers { get; init; } = Emitter.TestbenchHeaders;

    /// <summary>The C++ source with make_node(). Null for that of the folder's design.</summary>
    public string? Pins { get; init; }

    public bool Trace { get; init; }

    public bool Coverage { get; init; }

    /// <summary>
    /// Registers and RAMs start with random values, so that a missing reset shows. The compiler is quickest with one
    /// class of short functions.
    /// </summary>
    public IReadOnlyList<string> VerilatorOptions { get; init; } =
        ["--x-assign", "unique", "--x-initial", "unique", "--inline-mult", "0", "--output-split-cfuncs", "300"];

    /// <summary>
    /// For the node's own logic. That is loads and stores, of which GCC would spend most of its time asking which
    /// overlap. Clang ignores the limits.
    /// </summary>
    public IReadOnlyList<string> CompilerOptions { get; init; } = ["-Og", .. FewAliasQueries];

    private static string[] FewAliasQueries =>
        ["--param=sccvn-max-alias-queries-per-access=2", "--param=dse-max-alias-queries-per-store=1"];

    /// <summary>Optimises fully where the buffers take so long to fill that this pays.</summary>
    public BuildRecipe SuitedTo(HardwareDesign design) => TrialBuilder.FullCycle(design) > LongRunCycles
        ? this with { CompilerOptions = ["-O2", .. FewAliasQueries] }
        : this;
}
