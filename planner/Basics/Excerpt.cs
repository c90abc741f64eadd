namespace CppHardware.Planner.Basics;

/// <summary>A user's text as it may stand in a message: short, and on one line.</summary>
internal static class Excerpt
{
    public static string Of(string text, int most = 60)
    {
        if (text.Length <= most)
        {
            return SafeText.OneLine(text);
        }

        int end = char.IsLowSurrogate(text[most]) ? most - 1 : most;
        return SafeText.OneLine(text[..end] + "...");
    }

    public static string Quoted(string text) => $"\"{Of(text)}\"";

    /// <summary>Such as "1 link" or "1,200 links".</summary>
    public static string Count(long count, string noun) =>
        FormattableString.Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>Rising numbers, with each run of them drawn together by the dash.</summary>
    public static IEnumerable<string> Runs(IEnumerable<int> numbers, char dash) => numbers
        .Order()
        .Index()
        .GroupBy(number => number.Item - number.Index, number => number.Item) // The same within a run.
        .Select(run => string.Join(dash, new[] { run.First(), run.Last() }.Distinct()));

    /// <summary>The first few of a list, and how many are left out.</summary>
    public static string List(IEnumerable<string> items, int most = 5)
    {
        var all = items.ToList();
        string shown = string.Join(", ", all.Take(most));
        return all.Count > most ? FormattableString.Invariant($"{shown} and {all.Count - most} more") : shown;
    }
}
