using CppHardware.Planner.Basics;
using CppHardware.Planner.Input;

namespace CppHardware.Planner.Readers.Drafts;

/// <summary>What a row orders beyond its volume. Rows with equal terms and the same two nodes are one demand.</summary>
internal sealed record ServiceTerms(string Name = "")
{
    public ServiceClass Class { get; init; }

    public double? MaxLatencyMs { get; init; }

    /// <summary>A list of nodes or links, as the file writes it.</summary>
    public string Avoid { get; init; } = "";

    /// <summary>A list of links alone.</summary>
    public string AvoidLinks { get; init; } = "";
}

/// <summary>The fields of a list of demands that give names, classes and limits.</summary>
internal sealed class ServiceFields
{
    private const string Classes = "Write coded, 1+1 or unprotected.";

    private readonly FieldSet fields;
    private readonly int? serviceClass;
    private readonly int? latency;
    private readonly NumberColumn latencies;

    /// <summary>The fields of what to avoid, by whether they list links alone.</summary>
    private readonly ILookup<bool, int> avoid;
    private int? name;

    public ServiceFields(FieldSet fields, NetworkReadOptions options)
    {
        this.fields = fields;
        serviceClass = fields.Choose("class", ClassFields());
        latency = fields.Choose("latency limit", fields.Called(DemandNames.IsLatency));
        var limits = latency is { } field ? fields.ValuesOf(field).Select(WithoutSign) : [];
        latencies = new NumberColumn(fields.Draft.File, "latency limit", limits, options.DecimalMark);
        avoid = fields.Called(DemandNames.IsAvoidance)
            .Select(list => fields.Use(list, "to avoid"))
            .ToLookup(list => ListsOnlyLinks(fields.Titles[list]));
        foreach (int wish in fields.Called(DemandNames.IsRouting))
        {
            fields.Draft.Warn(fields.ValuesOf(wish)[0].Line, $"{fields.Quoted(wish)} is not followed: "
                + "routes cannot be fixed, nor kept apart from another demand's. List what to avoid under \"avoid\".");
        }
    }

    /// <summary>Goes after the volume is chosen, since "Demand" or "Service" may head either.</summary>
    public void ChooseName()
    {
        int Distinct(int field) => fields.ValuesOf(field).DistinctBy(cell => cell.Text).Count();

        var ids = fields.Called(DemandNames.IsId).Where(field => !fields.ValuesOf(field).CountUp());
        var names = fields.Called(DemandNames.IsName)
            .OrderBy(field => fields.ValuesOf(field).Mostly(Numeral.LooksLike))
            .Concat(ids);
        name = fields.Choose("name", [.. names.OrderByDescending(Distinct).Take(1)]);
    }

    public ServiceTerms TermsOf(Row row)
    {
        string Listed(IEnumerable<int> lists) =>
            string.Join(';', lists.Select(list => row[list].Text).Where(text => !Values.IsNone(text)));

        return new ServiceTerms(Values.IsNone(row[name].Text) ? "" : row[name].Text)
        {
            Class = ClassOf(row[serviceClass]),
            MaxLatencyMs = Values.IsNone(row[latency].Text) ? null : Milliseconds(WithoutSign(row[latency])),
            Avoid = Listed(avoid[false]),
            AvoidLinks = Listed(avoid[true]),
        };
    }

    private static bool ListsOnlyLinks(string title) =>
        DemandNames.NamesLinks(title) && !title.Contains("node", StringComparison.OrdinalIgnoreCase);

    private static Cell WithoutSign(Cell limit) => limit with { Text = limit.Text.TrimStart('<', '=', '≤', ' ') };

    // A key has no punctuation, so 1.0, as data frames write a yes, would pass for 1+0.
    private static ServiceClass? ClassCalled(string text) => Numeral.Parse(text) switch
    {
        { Unit: "" } and ({ WithPoint: 1 } or { WithComma: 1 }) => ServiceClass.Coded,
        { Unit: "" } and ({ WithPoint: 0 } or { WithComma: 0 }) => ServiceClass.Unprotected,
        _ => ClassInWords(text),
    };

    private static ServiceClass? ClassInWords(string text) => Names.Key(text) switch
    {
        "coded" or "cpp" or "coding" or "shared" or "spp" or "sbpp" or "1n" or "protected" or "default"
            or "codedpathprotection" or "yes" or "y" or "true" => ServiceClass.Coded,
        "11" or "1plus1" or "oneplusone" or "dedicated" or "dedicated11" or "11dedicated" or "11protected"
            or "11protection" or "11aps" or "dpp" or "aps" or "sncp" => ServiceClass.Dedicated,
        "10" when text != "10" => ServiceClass.Unprotected,
        "unprotected" or "notprotected" or "noprotection" or "none" or "besteffort" or "no" or "n" or "false" =>
            ServiceClass.Unprotected,
        _ => null,
    };

    // Under "Class", digits may be priorities.
    private static bool NamesAClass(string text) => ClassCalled(text) is not null && !Numeral.LooksLike(text);

    private List<int> ClassFields()
    {
        // "none" is a class here, so the usual test for an empty field does not serve.
        var protection = fields.Free.FindAll(field => DemandNames.IsProtection(fields.Titles[field]));
        if (protection.Count > 0)
        {
            return protection;
        }

        var called = fields.Free.FindAll(field => DemandNames.IsClass(fields.Titles[field]));
        var others = called.FindAll(field => fields.ValuesOf(field) is [_, ..] values && !values.Mostly(NamesAClass));
        foreach (int field in others)
        {
            var example = fields.ValuesOf(field).First(cell => !NamesAClass(cell.Text));
            fields.Reject(field, "the class of protection", example, Classes);
        }

        var byValues = fields.Free.Where(field =>
            fields.ValuesOf(field).Any(cell => Names.Key(cell.Text) is "11" or "unprotected")
            && fields.ValuesOf(field).All(cell => NamesAClass(cell.Text)));
        return [.. called.Except(others).Union(byValues)];
    }

    private ServiceClass ClassOf(Cell cell) => ClassCalled(cell.Text) switch
    {
        { } known => known,
        null when Values.IsNone(cell.Text) => ServiceClass.Coded,
        null => throw fields.Draft.Error(cell.Line, $"{Excerpt.Quoted(cell.Text)} is no class. {Classes}"),
    };

    private double Milliseconds(Cell cell)
    {
        string title = fields.Titles[latency!.Value];
        var (value, unit) = latencies.ReadAmount(cell);
        double perUnit = unit.Length > 0
            ? Units.Milliseconds(unit) ?? throw latencies.Error(cell, "has an unknown unit. Use ms, us or s.")
            : Units.MillisecondsIn(title) ?? 1;
        double oneWay = Math.Round(value * perUnit / (DemandNames.IsRoundTrip(title) ? 2 : 1), 9);
        return oneWay is > 0 and < double.PositiveInfinity
            ? oneWay
            : throw latencies.Error(cell, "is no limit that can be met. For no limit, leave the cell empty.");
    }
}
