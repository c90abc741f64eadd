namespace CppHardware.Planner.Readers.Drafts;

/// <summary>What there is to say about one reading, over all of its files.</summary>
internal sealed class ReadingNotes
{
    public List<string> Warnings { get; } = [];

    public List<FieldUse> Fields { get; } = [];

    /// <summary>Whether a table had the columns that --from-field and --to-field name.</summary>
    public bool FoundChosenEnds { get; set; }

    /// <summary>Whether a list of links had the field that --length-field names.</summary>
    public bool FoundChosenLength { get; set; }

    /// <summary>Whether a list of demands had the field that --volume-field names.</summary>
    public bool FoundChosenVolume { get; set; }
}
