using System.Globalization;
using System.Text.RegularExpressions;
using CppHardware.Codegen.Emit;
using CppHardware.Codegen.Folder;
using CppHardware.Codegen.Replay;
using CppHardware.Codegen.Tools;

namespace CppHardware.Codegen.Verify;

/// <summary>
/// Checks a node against the recording in its folder, as 'make test' does. The testbench and the pins come from the
/// folder too, so this needs to know nothing of the hardware revision that wrote them.
/// </summary>
internal sealed partial class RecordingVerifier(
    HardwareFolder folder, VerilatorBuilder builder, CancellationToken cancellation)
{
    public NodeVerification Run(NodeContext top)
    {
        var blank = new NodeVerification(top);
        try
        {
            var testbench = ExternalProgram.Testbench(builder.Build(folder, top, RecipeOf(top)));
            var result = testbench.Run([ReplayView.FileName], folder.PathOf(top), cancellation);
            if (result.ExitCode == 0 && Passed().Match(result.Output) is { Success: true } passed)
            {
                return blank with { Cycles = Number(passed, "cycles"), Recovered = Number(passed, "recovered") };
            }

            if (Differs().Match(result.Output) is { Success: true } found)
            {
                string Text(string part) => found.Groups[part].Value;
                var mismatch = new Mismatch(Text("port"), Number(found, "cycle"), Text("model"), Text("verilog"));
                return blank with { Cycles = mismatch.Cycle, Mismatch = mismatch, Failure = mismatch.ToString() };
            }

            return blank with { Failure = testbench.Failure(result).Message };
        }
        catch (Exception error) when (error is ToolFailedException or IOException or UnauthorizedAccessException)
        {
            return blank with { Failure = $"it does not build: {error.Message}" };
        }
    }

    private static long Number(Match match, string part) =>
        long.Parse(match.Groups[part].Value, CultureInfo.InvariantCulture);

    [GeneratedRegex(@": PASS, (?<cycles>\d+) cycles, (?<recovered>\d+) frames recovered")]
    private static partial Regex Passed();

    [GeneratedRegex(
        @"port (?<port>\w+) differs in cycle (?<cycle>\d+): the model has (?<model>\w+), the Verilog (?<verilog>\w+)")]
    private static partial Regex Differs();

    private BuildRecipe RecipeOf(NodeContext top)
    {
        string main = Path.Combine(folder.Path, ReplayView.Testbench);
        var headers = Directory.GetFiles(Path.GetDirectoryName(main)!, "*.h").Order(StringComparer.Ordinal);
        return new BuildRecipe(File.ReadAllText(main))
        {
            Headers = [.. headers.Select(path => (path, File.ReadAllText(path)))],
            Pins = File.ReadAllText(Path.Combine(folder.PathOf(top), Emitter.PinsName)),
        };
    }
}
