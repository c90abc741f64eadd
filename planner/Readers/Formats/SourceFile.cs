using System.Text.Json;
using System.Text.RegularExpressions;
using CppHardware.Planner.Basics;
using CppHardware.Planner.Input;
using CppHardware.Planner.Networks;
using CppHardware.Planner.Readers.Drafts;
using CppHardware.Planner.Readers.Tables;

namespace CppHardware.Planner.Readers.Formats;

/// <summary>A file whose format is told by its content, never by its name.</summary>
internal sealed partial class SourceFile
{
    private const string Known = "cpphw reads CSV or Excel tables, SNDlib, GML, GraphML, LEMON, edge lists, "
        + "node-link JSON, Net2Plan, GNPy and OFDS JSON.";

    private const int SniffedLetters = 1 << 18;

    private readonly byte[] bytes;
    private readonly string text = "";

    public SourceFile(string path, byte[] bytes)
    {
        Path = path;
        this.bytes = bytes;
        bool isZip = bytes is [(byte)'P', (byte)'K', 3, 4, ..];
        bool isCompoundFile = bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];
        IsWorkbook = isZip || isCompoundFile;
        if (IsWorkbook)
        {
            return;
        }

        text = InputFile.Decode(bytes);
        bool isGzip = bytes is [0x1F, 0x8B, ..];
        if (isGzip || LooksBinary(Head))
        {
            throw new InputException(path, null, $"this is not a text file. If it is compressed, unpack it. {Known}");
        }

        if (string.IsNullOrWhiteSpace(text))
        {
            throw new InputException(path, null, "the file is empty.");
        }
    }

    public string Path { get; }

    public bool IsWorkbook { get; }

    private string Head => text[..Math.Min(text.Length, SniffedLetters)];

    public static SourceFile Open(string path) => new(path, InputFile.ReadBytes(path, InputLimits.FileMegabytes));

    /// <summary>The sheets of a workbook, or the one table of a text file.</summary>
    public IReadOnlyList<Table> Tables() => IsWorkbook ? Workbook.Read(bytes, Path) : [DelimitedText.Read(text, Path)];

    /// <summary>Fills the draft, unless the file is a table.</summary>
    public bool TryReadGraph(NetworkDraft draft, NetworkReadOptions options)
    {
        string head = Head;
        if (XmlStart().IsMatch(head))
        {
            ReadXml(draft, options);
        }
        else if (JsonStart().IsMatch(head))
        {
            ReadJson(draft, options);
        }
        else if (SndlibStart().IsMatch(head))
        {
            SndlibReader.ReadNative(text, draft, options);
        }
        else if (GmlStart().IsMatch(head))
        {
            GmlReader.Read(text, draft, options);
        }
        else if (LemonReader.Starts(head))
        {
            LemonReader.Read(text, draft, options);
        }
        else if (EdgeListReader.Starts(head))
        {
            EdgeListReader.Read(text, draft, options);
        }
        else
        {
            return false;
        }

        return true;
    }

    // Text may have a few stray control characters, but not more than one in fifty.
    private static bool LooksBinary(string head)
    {
        int controls = head.Count(letter => letter < ' ' && letter is not ('\n' or '\t' or '\0' or '\u001B'));
        return controls > 4 + (head.Length / 50);
    }

    private void ReadXml(NetworkDraft draft, NetworkReadOptions options)
    {
        var root = XmlSource.Load(text, Path);
        switch (root.Name.LocalName)
        {
            case "graphml":
                GraphMLReader.Read(root, draft, options);
                break;
            case "network" when root.Child("networkStructure") is not null:
                SndlibReader.ReadXml(root, draft, options);
                break;
            case "network":
                new Net2PlanReader(root, draft).Read(options);
                break;
            default:
                string name = Excerpt.Of(root.Name.LocalName);
                throw draft.Error(root.Line(), $"XML that starts with <{name}> is no network. {Known}");
        }
    }

    private void ReadJson(NetworkDraft draft, NetworkReadOptions options)
    {
        using var json = new JsonSource(text, Path);
        var root = json.Root;
        if (root.Kind == JsonValueKind.Object && root.Optional("format")?.AsCell().Text == PlanFile.Format)
        {
            throw draft.Error(null, "this is a plan, not a network. 'cpphw check' describes a plan.");
        }

        var topology = GnpyReader.FindTopology(root);
        var requests = Yang.HolderOf(root, GnpyRequests.ListName);
        if (topology is { } elements)
        {
            new GnpyReader(draft, options).Read(elements);
        }

        if (requests is { } list && (options.OwnDemands || topology is null))
        {
            GnpyRequests.Read(list, draft, ownNodes: topology is not null);
        }

        if (topology is null && requests is null && !NodeLinkReader.TryRead(root, draft, options))
        {
            throw draft.Error(null, $"this JSON has no list of nodes, links or elements, so it is no network. {Known}");
        }
    }

    // A table may start with a name such as <b> or {x}, so one bracket is not enough.
    [GeneratedRegex(@"\A\s*<(?:[?!]|(?:\w+:)?(?:graphml|network|html|gexf)\b|[\w:]+\s+[\w:]+=)")]
    private static partial Regex XmlStart();

    [GeneratedRegex("""\A(?>(?:\s|//[^\n]*\n)*)(?:\{\s*(?:["'}/]|\z)|\[\s*[{\[\]])""")]
    private static partial Regex JsonStart();

    [GeneratedRegex(@"\A\s*\?SNDlib|^[ \t]*NODES\s*\([ \t]*$", RegexOptions.Multiline)]
    private static partial Regex SndlibStart();

    [GeneratedRegex("""\A(?>(?:\s|#[^\n]*\n|\w+[ \t]+(?:"[^"]*"|[\w.+-]+)\s)*)[Gg]raph\s*\[""")]
    private static partial Regex GmlStart();
}
