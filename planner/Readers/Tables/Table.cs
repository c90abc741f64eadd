using CppHardware.Planner.Basics;
using CppHardware.Planner.Input;
using CppHardware.Planner.Networks;
using CppHardware.Planner.Readers.Drafts;
using static System.FormattableString;

namespace CppHardware.Planner.Readers.Tables;

/// <summary>The rows of a text file or a sheet, without those that are empty or only decoration.</summary>
/// <param name="file">What messages call it: the file, and the sheet in it.</param>
internal sealed class Table(string file)
{
    /// <summary>How far down the header is looked for, and how many rows decide what a column holds.</summary>
    public const int SampledRows = 200;

    /// <summary>How many cells have been reserved, empty ones included.</summary>
    private long cells;

    public string File => file;

    public string Sheet { get; init; } = "";

    /// <summary>Whether commas separate the cells, so that an unquoted decimal comma splits a number.</summary>
    public bool SplitAtCommas { get; init; }

    /// <summary>What the sheet's cells do not show, said if the sheet is used.</summary>
    public List<(int? Line, string Text)> Flaws { get; } = [];

    public List<Row> Rows { get; } = [];

    /// <summary>
    /// A sheet that <paramref name="fits"/>. Among equals, one whose name has one of the words, else the first.
    /// </summary>
    public static Table Choose(IReadOnlyList<Table> sheets, string[] words, Func<Table, bool> fits)
    {
        if (sheets.Count == 1)
        {
            return sheets[0];
        }

        return sheets
            .OrderByDescending(fits)
            .ThenByDescending(sheet => sheet.IsCalled(words))
            .First();
    }

    /// <summary>Whether a word of the sheet's name starts with one of these.</summary>
    public bool IsCalled(string[] words) =>
        FieldNames.Words(Sheet).Any(word => words.Any(stem => word.StartsWith(stem, StringComparison.Ordinal)));

    /// <summary>Refuses a row of this width before it is built, if it would pass a limit.</summary>
    public void Reserve(int line, int width)
    {
        cells += width;
        if (Rows.Count >= InputLimits.TableRows || cells > InputLimits.TableCells)
        {
            string limit = Invariant($"{InputLimits.TableRows:N0} rows or {InputLimits.TableCells:N0} cells");
            throw Error(line, $"the table is larger than the limit of {limit}.");
        }
    }

    public void Add(int line, Cell[] row)
    {
        if (!row.All(cell => cell.IsEmpty || IsRule(cell.Text)))
        {
            Rows.Add(new Row(line, row));
        }
    }

    /// <summary>
    /// The index of the first row near the top that holds no number but years or rates, and that
    /// <paramref name="fits"/>.
    /// </summary>
    public int? FindHeader(Func<Row, bool> fits)
    {
        // A forecast has a column for each year or each rate, but one alone may be a value.
        static bool IsTitle(string number) => Values.IsYear(number) || Rates.StatesRate(number);
        static bool HasValue(Row row) => row.Texts.Where(Numeral.LooksLike).ToList() is [_, ..] numbers
            && (row.Texts.Count(Rates.LooksLike) == 1 || !numbers.All(IsTitle));

        int index = Rows.FindIndex(0, Math.Min(Rows.Count, SampledRows), row => !HasValue(row) && fits(row));
        return index >= 0 ? index : null;
    }

    /// <summary>A draft whose messages name this table.</summary>
    public NetworkDraft StartDraft(ReadingNotes notes)
    {
        string format = Sheet.Length == 0 ? "link table" : $"Excel link table, sheet {Excerpt.Of(Sheet)}";
        var draft = new NetworkDraft(file, notes) { Format = format };
        Flaws.ForEach(flaw => draft.Warn(flaw.Line, flaw.Text));
        return draft;
    }

    public InputException Error(int? line, string cause) => new(file, line, cause);

    private static bool IsRule(string text) => text.Length >= 3 && !text.AsSpan().ContainsAnyExcept("-=:+");
}
