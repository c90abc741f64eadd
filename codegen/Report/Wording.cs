using CppHardware.Planner;
using CppHardware.Planner.Basics;
using static System.FormattableString;

namespace CppHardware.Codegen.Report;

/// <summary>How the report writes names and quantities.</summary>
internal sealed class Wording
{
    private readonly Plan plan;
    private readonly string[] nodeNames;

    public Wording(Plan plan)
    {
        this.plan = plan;
        var namesakes = plan.Nodes.ToLookup(node => node.Name);
        string NameOf(Node node, int index)
        {
            bool unclear = namesakes[node.Name].Count() > 1 || string.IsNullOrWhiteSpace(node.Name);
            return SafeText.OneLine(node.Name) + (unclear ? Invariant($" #{index}") : "");
        }

        nodeNames = [.. plan.Nodes.Select(NameOf)];
    }

    public static string Percent(double? percent) => percent is null ? "n/a" : Invariant($"{percent:0.0}%");

    public static string Km(double km) => Invariant($"{km:#,0.#} km");

    public static string Time(double? ms) => ms switch
    {
        null => "n/a",
        > 0 and < 0.1 => Invariant($"{ms * 1000:0.0} µs"),
        _ => Invariant($"{ms:0.00} ms"),
    };

    public static string Minutes(double? minutes) => minutes switch
    {
        null => "n/a",
        > 0 and < 1 => Invariant($"{minutes * 60:0.00} s"),
        _ => Invariant($"{minutes:#,0.0} min"),
    };

    public static string Bytes(long bytes) => bytes switch
    {
        < 1000 => Invariant($"{bytes} B"),
        < 999_950 => Invariant($"{bytes / 1e3:0.0} kB"),
        < 999_950_000 => Invariant($"{bytes / 1e6:0.0} MB"),
        _ => Invariant($"{bytes / 1e9:0.00} GB"),
    };

    public static string Ports(int ports, double gbps) =>
        Invariant($"{Excerpt.Count(ports, "memory port")} and {gbps:#,0} Gb/s of writes and reads");

    /// <summary>Numbers with their runs drawn together: 0–3, 7.</summary>
    public static string Ranges(IEnumerable<int> numbers) => string.Join(", ", Excerpt.Runs(numbers, '–'));

    /// <summary>Namesakes get their index, so that they can be told apart.</summary>
    public string Node(int node) => nodeNames[node];

    public string Link(int link) => $"{Node(plan.Links[link].A)} – {Node(plan.Links[link].B)}";

    /// <summary>Its two ends, after its name if it has one.</summary>
    public string Connection(int index)
    {
        var connection = plan.Connections[index];
        string ends = $"{Node(connection.A)} – {Node(connection.B)}";
        return connection.Name is { } name ? $"{SafeText.OneLine(name)} ({ends})" : ends;
    }

    public string Risk(int risk) =>
        plan.Risks[risk].Node is { } node ? $"node {Node(node)}" : SafeText.OneLine(plan.Risks[risk].Name);
}
