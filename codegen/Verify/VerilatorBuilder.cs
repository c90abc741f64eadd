using System.Text.RegularExpressions;
using CppHardware.Codegen.Emit;
using CppHardware.Codegen.Folder;
using CppHardware.Codegen.Tools;

namespace CppHardware.Codegen.Verify;

/// <summary>One of several tops in a program.</summary>
/// <param name="Prefix">The name of its Verilated class.</param>
/// <param name="Top">Its module.</param>
/// <param name="Verilog">All its sources, preprocessed.</param>
/// <param name="Pins">The C++ source that makes it known to main().</param>
internal sealed record VerilogPart(string Prefix, string Top, string Verilog, string Pins);

/// <summary>
/// Builds a node's Verilog, as it stands in its folder, into a program. It calls the compiler itself, because
/// Verilator's makefiles refuse paths with spaces and compile the runtime again for every node.
/// </summary>
internal sealed partial class VerilatorBuilder
{
    private const string Prefix = "Vnode", Program = "testbench", Model = "model", ModelObject = Model + ".o";
    private const string Header = "runtime.h", HeaderText = "#include \"verilated.h\"\n";

    private static readonly string[] Lenient = ["--no-timing", "-Wno-fatal", "-Wno-lint", "-Wno-style"];

    // No debugger walks this code, and GCC need not collect its garbage before it has this many kilobytes.
    private static readonly string[] Hasty = ["-fno-asynchronous-unwind-tables", "--param=ggc-min-heapsize=400000"];

    private readonly ExternalProgram verilator = ExternalProgram.Verilator, compiler = ExternalProgram.Compiler;
    private readonly BuildCache cache;
    private readonly CancellationToken cancellation;
    private readonly string includes, compilerVersion;

    public VerilatorBuilder(BuildCache cache, CancellationToken cancellation)
    {
        this.cache = cache;
        this.cancellation = cancellation;
        Version = Ask(verilator, "verilator", "--version");
        compilerVersion = Ask(compiler, "g++", "--version");
        includes = Path.Combine(Ask(verilator, "verilator", "--getenv", "VERILATOR_ROOT"), "include");
        bool hasRuntime = File.Exists(Path.Combine(includes, "verilated_threads.cpp"));
        if (!hasRuntime || Version.StartsWith("Verilator 4", StringComparison.Ordinal))
        {
            throw new MissingProgramException("Verilator 5", "verilator");
        }
    }

    public string Version { get; }

    /// <returns>The program's path.</returns>
    /// <exception cref="ToolFailedException">The Verilog does not build.</exception>
    public string Build(HardwareFolder folder, NodeContext top, BuildRecipe recipe)
    {
        string sources = folder.PathOf(top);
        string verilog = Preprocess(sources);
        string pins = recipe.Pins ?? Emitter.Testbench(top);
        string[] options =
        [
            "--cc", "--prefix", Prefix, "--top-module", top.TopModule, "-f", HardwareFolder.SourceListName,
            .. Lenient,
            .. recipe.VerilatorOptions,
            .. recipe.Trace ? ["--trace"] : Array.Empty<string>(),
            .. recipe.Coverage ? ["--coverage-line"] : Array.Empty<string>(),
        ];

        string[] ingredients =
        [
            .. Toolchain(recipe), .. options, .. recipe.CompilerOptions,
            recipe.Main, pins, File.ReadAllText(Path.Combine(sources, HardwareFolder.SourceListName)), verilog,
        ];
        return cache.Get(Program, ingredients, work =>
        {
            verilator.Succeed([.. options, "--Mdir", work], sources, cancellation);
            CompileModel(work, pins, recipe);
            string classes = File.ReadAllText(Path.Combine(work, $"{Prefix}_classes.mk"));
            var runtime = RuntimeFile().Matches(classes).Select(match => match.Groups[1].Value);
            Link(work, [ModelObject], runtime, recipe);
        });
    }

    /// <summary>The text of a folder's sources. It covers whatever an edited list or source now includes.</summary>
    /// <exception cref="ToolFailedException">A file is missing.</exception>
    public string Preprocess(string sources)
    {
        string list = Path.Combine(sources, HardwareFolder.SourceListName);
        return File.Exists(list)
            ? verilator.Succeed(["-E", "-f", HardwareFolder.SourceListName], sources, cancellation)
            : throw new ToolFailedException($"{list} is missing");
    }

    /// <returns>The path of an object file for <see cref="LinkParts"/>.</returns>
    /// <exception cref="ToolFailedException">The Verilog does not build.</exception>
    public string BuildPart(VerilogPart part, BuildRecipe recipe)
    {
        const string source = "part.v";
        string[] options =
            ["--cc", "--prefix", part.Prefix, "--top-module", part.Top, source, .. Lenient, .. recipe.VerilatorOptions];
        string[] ingredients = [.. Toolchain(recipe), .. options, .. recipe.CompilerOptions, part.Pins, part.Verilog];
        return cache.Get(ModelObject, ingredients, work =>
        {
            File.WriteAllText(Path.Combine(work, source), part.Verilog);
            verilator.Succeed([.. options, "--Mdir", "."], work, cancellation);
            CompileModel(work, part.Pins, recipe);
        });
    }

    /// <returns>The path of a program with all these parts.</returns>
    public string LinkParts(IReadOnlyList<string> parts, BuildRecipe recipe) =>
        cache.Get(Program, [.. Toolchain(recipe), recipe.Main, .. parts], work =>
            Link(work, parts, ["verilated", "verilated_threads"], recipe));

    private string Ask(ExternalProgram program, string package, params string[] arguments)
    {
        try
        {
            return program.Succeed(arguments, Path.GetTempPath(), cancellation).Trim();
        }
        catch (ToolFailedException error)
        {
            throw new MissingProgramException(program.Name, package, error.Message);
        }
    }

    // All is one unit, because reading the node's class takes seconds. Code that runs once is not worth optimising.
    private void CompileModel(string work, string pins, BuildRecipe recipe)
    {
        const string unoptimised = "#pragma GCC optimize(\"O0\")\n#pragma clang optimize off\n";
        var files = Directory.GetFiles(work, "*.cpp").Select(Path.GetFileName).Order(StringComparer.Ordinal)
            .ToLookup(name => RunsOnce().IsMatch(name!), name => $"#include \"{name}\"\n");
        string source = string.Concat([$"#include <{Header}>\n", .. files[false], unoptimised, .. files[true], pins]);

        // GCC looks for the precompiled header in each folder before it looks for the header itself.
        File.WriteAllText(Path.Combine(work, Header), HeaderText);
        string[] searched = ["-I", PrecompiledFolder(recipe), "-I", "."];
        Compile(work, Model, source, recipe, [.. recipe.CompilerOptions, .. searched]);
    }

    // Verilator's headers take a second to read, so they are compiled once. A compiler that cannot use the result reads
    // them as usual.
    private string PrecompiledFolder(BuildRecipe recipe)
    {
        const string precompiled = Header + ".gch";
        string[] options = [.. Common(recipe), .. recipe.CompilerOptions];
        string path = cache.Get(precompiled, [Version, compilerVersion, .. options], folder =>
        {
            File.WriteAllText(Path.Combine(folder, Header), HeaderText);
            compiler.Succeed([.. options, "-x", "c++-header", Header, "-o", precompiled], folder, cancellation);
        });
        return Path.GetDirectoryName(path)!;
    }

    private void Link(string work, IEnumerable<string> models, IEnumerable<string> runtime, BuildRecipe recipe)
    {
        string[] shared =
        [
            .. runtime.Select(name => Shared($"#include \"{name}.cpp\"\n", "-O1", recipe)),
            Shared(recipe.Main, "-O2", recipe),
        ];
        compiler.Succeed([.. models, .. shared, "-pthread", "-o", Program], work, cancellation);
    }

    private string Shared(string source, string optimisation, BuildRecipe recipe) =>
        cache.Get(
            "shared.o",
            [.. Toolchain(recipe), optimisation, source],
            work => Compile(work, "shared", source, recipe, [optimisation]));

    private void Compile(string work, string name, string source, BuildRecipe recipe, IReadOnlyList<string> options)
    {
        foreach (var (path, text) in recipe.Headers)
        {
            File.WriteAllText(Path.Combine(work, Path.GetFileName(path)), text);
        }

        File.WriteAllText(Path.Combine(work, name + ".cc"), source);
        compiler.Succeed([.. Common(recipe), .. options, "-c", name + ".cc"], work, cancellation);
    }

    private string[] Toolchain(BuildRecipe recipe) =>
        [Version, compilerVersion, .. recipe.Headers.Select(header => header.Text), .. Common(recipe)];

    private string[] Common(BuildRecipe recipe) =>
    [
        "-std=gnu++17", "-w", .. Hasty, "-I", includes, "-I", Path.Combine(includes, "vltstd"),
        "-DVM_SC=0", "-DVM_TIMING=0", "-DVM_TRACE_FST=0",
        $"-DVM_TRACE={(recipe.Trace ? 1 : 0)}",
        $"-DVM_TRACE_VCD={(recipe.Trace ? 1 : 0)}",
        $"-DVM_COVERAGE={(recipe.Coverage ? 1 : 0)}",
    ];

    [GeneratedRegex(@"__(Slow|Syms|Trace\w*)\.cpp$")]
    private static partial Regex RunsOnce();

    [GeneratedRegex(@"^\s+(verilated\w*) \\$", RegexOptions.Multiline)]
    private static partial Regex RuntimeFile();
}
