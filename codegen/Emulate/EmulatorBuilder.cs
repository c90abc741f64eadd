using CppHardware.Codegen.Folder;
using CppHardware.Codegen.Templating;
using CppHardware.Codegen.Tools;
using CppHardware.Codegen.Verify;
using CppHardware.Planner;

namespace CppHardware.Codegen.Emulate;

/// <summary>Builds the tops that run into one program. Each is cached by itself, as pruned.</summary>
internal static class EmulatorBuilder
{
    private const string Stage = "Building the nodes with Verilator";

    private static readonly BuildRecipe Recipe = new(TemplateEngine.Text("emulate/emulator.cpp"))
    {
        Headers =
        [
            .. Emitter.TestbenchHeaders,
            .. TemplateEngine.FilesIn("emulate")
                .Where(path => path.EndsWith(".h", StringComparison.Ordinal))
                .Select(path => (path, TemplateEngine.Text(path))),
        ],
    };

    // A top needs only these two, so that a change to the others builds none again.
    private static readonly BuildRecipe PartRecipe = Recipe with
    {
        Headers = [.. Recipe.Headers.Where(header => Path.GetFileName(header.Path) is "node.h" or "signals.h")],
    };

    /// <exception cref="InputException">A top's Verilog does not build.</exception>
    public static ExternalProgram Build(
        VerilatorBuilder builder,
        Setup setup,
        IProgress<WorkProgress>? progress,
        CancellationToken cancellation)
    {
        var tops = setup.Tops;
        var recipe = PartRecipe.SuitedTo(setup.Design);
        string[] parts = new string[tops.Count];
        int done = 0;
        progress?.Report(new WorkProgress(Stage, 0, tops.Count));
        var parallel = new ParallelOptions
        {
            MaxDegreeOfParallelism = Environment.ProcessorCount,
            CancellationToken = cancellation,
        };
        try
        {
            Parallel.For(0, tops.Count, parallel, index =>
            {
                parts[index] = BuildPart(builder, tops[index], recipe);
                progress?.Report(new WorkProgress(Stage, Interlocked.Increment(ref done), tops.Count));
            });
        }
        catch (AggregateException errors) when (errors.InnerException is InputException first)
        {
            throw first;
        }

        return new ExternalProgram(builder.LinkParts(parts, Recipe));
    }

    private static string BuildPart(VerilatorBuilder builder, EmulatedTop top, BuildRecipe recipe)
    {
        try
        {
            string verilog = VerilogPruner.Without(builder.Preprocess(top.Folder), top.LeftOut);
            var view = new { top.Prefix, Pins = VerilogPruner.PinsOf(verilog, top.Module) };
            string pins = TemplateEngine.Render("emulate/board.cpp", view);
            return builder.BuildPart(new VerilogPart(top.Prefix, top.Module, verilog, pins), recipe);
        }
        catch (ToolFailedException error)
        {
            throw new InputException(
                top.Folder, null, $"the Verilog does not build. Mend it, or write the folder again.\n{error.Message}");
        }
    }
}
