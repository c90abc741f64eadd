using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using CppHardware.Planner.Basics;
using CppHardware.Planner.Networks;

namespace CppHardware.Planner.Input;

/// <summary>A parsed JSON file that knows the line of each value.</summary>
internal sealed partial class JsonSource : IDisposable
{
    private readonly byte[] utf8;
    private readonly JsonDocument document;

    /// <summary>The offset in <see cref="utf8"/> at which each line starts.</summary>
    private readonly List<int> lineStarts = [0];

    public JsonSource(string text, string file)
    {
        File = file;
        string standard = PythonisedValue().IsMatch(text) ? Token().Replace(text, AsStandardJson) : text;
        utf8 = Encoding.UTF8.GetBytes(standard);
        int end = Array.IndexOf(utf8, (byte)'\n');
        while (end >= 0)
        {
            lineStarts.Add(end + 1);
            end = Array.IndexOf(utf8, (byte)'\n', end + 1);
        }

        try
        {
            document = JsonDocument.Parse(utf8, new JsonDocumentOptions
            {
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
                MaxDepth = InputLimits.Nesting,
            });
        }
        catch (JsonException error)
        {
            // The message for a misspelt literal quotes all the rest of the file.
            string cause = error.Message.Contains("is an invalid JSON literal", StringComparison.Ordinal)
                ? "expected true, false, null or text in quotes."
                : Excerpt.Of(error.Message.Split(" LineNumber:")[0], 200);
            int? line = (int?)error.LineNumber + 1;
            throw new InputException(file, line, $"not valid JSON: {cause} Check that the file is whole.");
        }
    }

    public string File { get; }

    public JsonItem Root => new(this, document.RootElement, "");

    public static JsonSource Open(string path) =>
        new(InputFile.Decode(InputFile.ReadBytes(path, InputLimits.FileMegabytes)), path);

    public int LineOf(JsonElement element)
    {
        utf8.AsSpan().Overlaps(JsonMarshal.GetRawUtf8Value(element), out int offset);
        int line = lineStarts.BinarySearch(offset);
        return line >= 0 ? line + 1 : ~line;
    }

    public void Dispose() => document.Dispose();

    // Python writes NaN and Infinity bare, and half a surrogate pair as an escape. System.Text.Json takes neither.
    private static string AsStandardJson(Match token) => token.Value[0] switch
    {
        '"' => Escape().Replace(token.Value, escape => escape.Groups["half"].Success ? @"\ufffd" : escape.Value),
        '/' => token.Value,
        _ => $"\"{token.Value}\"",
    };

    [GeneratedRegex(@"NaN|Infinity|\\u[dD]")]
    private static partial Regex PythonisedValue();

    [GeneratedRegex("""
        "(?>[^"\\]+|\\.)*"?|//.*|/\*(?s:.*?)(?:\*/|\z)|NaN|-?Infinity
        """)]
    private static partial Regex Token();

    [GeneratedRegex(@"\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|(?<half>\\u[dD][89a-fA-F]\w\w)|\\.")]
    private static partial Regex Escape();
}
