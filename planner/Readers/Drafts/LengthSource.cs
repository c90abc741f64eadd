using CppHardware.Planner.Basics;
using CppHardware.Planner.Input;

namespace CppHardware.Planner.Readers.Drafts;

/// <summary>Which of the links' columns or attributes holds the length, and which its unit.</summary>
internal sealed record LengthSource(int? Field, LengthUnit? Unit, int? UnitField)
{
    private const string Role = "length";

    public static LengthSource Choose(FieldSet fields, NetworkReadOptions options)
    {
        if (options.LengthField is { } name)
        {
            fields.Draft.Notes.FoundChosenLength = true;
            return Chosen(fields, fields.Named("--length-field", name), options);
        }

        int? field = fields.Choose(Role, Candidates(fields), "Choose another with --length-field.");
        if (field is null && fields.Called(title => Names.Key(title) == "weight") is [int weight, ..])
        {
            field = fields.Use(weight, "length, for want of another");
            fields.Draft.LengthsAreWeights = true;
        }

        var near = fields.Called(FieldNames.MentionsLength)
            .FindAll(other => fields.ValuesOf(other).Mostly(Numeral.LooksLike));
        if (field is null && near.Count > 0)
        {
            string names = Excerpt.List(near.Select(fields.Quoted));
            fields.Draft.Warn(null, $"{names} is not taken as the length. If it is, name it with --length-field.");
        }

        return In(fields, field);
    }

    /// <summary>The length in a field that is already settled, if there is one.</summary>
    public static LengthSource In(FieldSet fields, int? field)
    {
        if (field is not { } index)
        {
            return new LengthSource(null, null, null);
        }

        if (fields.Free.Contains(index))
        {
            fields.Use(index, Role);
        }

        var unit = FieldNames.UnitIn(fields.Titles[index]);
        int? unitField = unit is null ? fields.Choose("unit of length", fields.Called(FieldNames.IsLengthUnit)) : null;
        return new LengthSource(index, unit, unitField);
    }

    /// <summary>
    /// The unit of one link's length. A unit in the length field's own name goes first, as a field "unit" may be about
    /// something else.
    /// </summary>
    public LengthUnit? UnitOf(Cell stated, NetworkDraft draft)
    {
        if (Unit is not null || Field is null || stated.IsEmpty)
        {
            return Unit;
        }

        var unit = Units.Length(stated.Text);
        if (unit is null && !Units.IsKnown(stated.Text) && !Numeral.LooksLike(stated.Text))
        {
            throw draft.Error(stated.Line, $"{Excerpt.Quoted(stated.Text)} is no unit of length. Use km, m, mi or ft.");
        }

        return unit;
    }

    /// <summary>Those with a length's name, best first; failing that, those whose values state km or miles.</summary>
    private static List<int> Candidates(FieldSet fields)
    {
        var named = FieldNames.Lengths(fields.Titles).Intersect(fields.Free).ToList();
        var sound = named.FindAll(field => fields.ValuesOf(field).Mostly(Numeral.LooksLike));
        var measured = sound.FindAll(field => !fields.ValuesOf(field).CountUp());
        var stated = fields.Free.FindAll(field => fields.ValuesOf(field).Mostly(StatesDistance));

        // A length column with bad values is still chosen, so that the error names the value.
        List<int>[] tiers = [measured, sound, stated, [.. named.Take(1)]];
        return Array.Find(tiers, tier => tier.Count > 0) ?? [];
    }

    // "155 M" is a bit rate, so metres do not count.
    private static bool StatesDistance(string text) =>
        Numeral.Parse(text) is { } numeral && Units.Length(numeral.Unit) is LengthUnit.Kilometres or LengthUnit.Miles;

    private static LengthSource Chosen(FieldSet fields, int field, NetworkReadOptions options)
    {
        var length = In(fields, field);
        if (length.Unit is null && fields.Titles[field].AsSpan().ContainsAny('(', '['))
        {
            fields.Draft.Warn(null, $"{fields.Quoted(field)} names no unit that is known, "
                + $"so its numbers are read in {options.LengthUnit.ToString().ToLowerInvariant()}.");
        }

        return length;
    }
}
