using System.Text;
using System.Xml;
using System.Xml.Linq;
using CppHardware.Planner.Basics;

namespace CppHardware.Cli.Output;

/// <summary>One test of a JUnit file.</summary>
/// <param name="Name">Unique in its suite.</param>
/// <param name="Failure">Null if it passed.</param>
/// <param name="Details">Lines that say what ran, and how to run it again.</param>
internal sealed record JUnitCase(string Name, string? Failure, IReadOnlyList<string> Details);

/// <summary>
/// Results as JUnit XML, for regression farms. It holds no times, so the same run gives the same bytes.
/// </summary>
internal static class JUnitReport
{
    public static string ToXml(string suite, IReadOnlyList<JUnitCase> cases)
    {
        int failures = cases.Count(test => test.Failure is not null);
        XAttribute[] Totals() =>
            [new("name", Legal(suite)), new("tests", cases.Count), new("failures", failures), new("errors", 0)];

        var onlySuite = new XElement("testsuite", Totals(), cases.Select(test => Element(suite, test)));
        var root = new XElement("testsuites", Totals(), onlySuite);
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{root.ToString().ReplaceLineEndings("\n")}\n";
    }

    private static XElement Element(string suite, JUnitCase test)
    {
        string details = string.Join('\n', test.Details.Select(Legal));
        var outcome = test.Failure is null
            ? new XElement("system-out", details)
            : new XElement("failure", new XAttribute("message", Legal(test.Failure)), details);
        return new XElement(
            "testcase",
            new XAttribute("classname", Legal(suite)),
            new XAttribute("name", Legal(test.Name)),
            outcome);
    }

    // A node's name may hold characters that XML cannot, even as escapes.
    private static string Legal(string text) => string.Concat(SafeText.OneLine(text).EnumerateRunes().Select(Legal));

    private static string Legal(Rune rune) =>
        rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value) ? "\uFFFD" : rune.ToString();
}
