using System.CommandLine;
using System.CommandLine.Parsing;
using Quickenshtein;

namespace CppHardware.Cli.Options;

/// <summary>Says why a command line does not parse, and what was probably meant.</summary>
internal static class UsageError
{
    // One slip is forgiven in this many letters.
    private const int LettersPerSlip = 4;

    public static string Cause(ParseResult arguments)
    {
        var command = arguments.CommandResult.Command;
        if (command.Subcommands.Count > 0 && arguments.UnmatchedTokens is [var word, ..])
        {
            string[] names = [.. command.Subcommands.Select(known => known.Name)];
            return $"there is no command \"{word}\".{Suggestion(word, names)} There are {string.Join(", ", names)}.";
        }

        // An unknown option shifts the words after it, so the parser's own first error may be about one of those.
        string[] options = [.. OptionsOf(arguments.CommandResult).Select(option => option.Name)];
        if (UnknownOption(arguments) is { } unknown)
        {
            return $"{command.Name} has no option {unknown}.{Suggestion(unknown, options)}";
        }

        return arguments.Errors[0].Message;
    }

    private static IEnumerable<Option> OptionsOf(CommandResult result) =>
        result.Command.Options.Concat(result.Parent is CommandResult parent ? OptionsOf(parent) : []);

    private static string? UnknownOption(ParseResult arguments)
    {
        var positional = arguments.CommandResult.Children
            .OfType<ArgumentResult>()
            .SelectMany(result => result.Tokens)
            .Select(token => token.Value);
        string? word = positional.Concat(arguments.UnmatchedTokens).FirstOrDefault(LooksLikeAnOption);
        return word?.Split('=')[0];
    }

    private static bool LooksLikeAnOption(string word) => word.StartsWith('-') && word.TrimStart('-') is [>= 'A', ..];

    private static string Suggestion(string typed, string[] names)
    {
        string word = Bare(typed);
        int allowed = Math.Max(1, word.Length / LettersPerSlip);
        var closest = names
            .GroupBy(name => Slips(word, Bare(name)))
            .Where(equals => equals.Key <= allowed)
            .MinBy(equals => equals.Key);
        var containing = names.Where(name => word.Length > 2 && name.Contains(word, StringComparison.Ordinal));
        string[] likely = [.. closest ?? containing];
        return likely is [] ? "" : $" Did you mean {string.Join(" or ", likely)}?";
    }

    private static string Bare(string name) => name.TrimStart('-').Replace('_', '-').ToLowerInvariant();

    // Two neighbours that changed places are one slip.
    private static int Slips(string typed, string name) =>
        WithNeighboursSwapped(typed).Contains(name) && typed != name ? 1 : Levenshtein.GetDistance(typed, name);

    private static IEnumerable<string> WithNeighboursSwapped(string word) =>
        word.Skip(1).Select((next, at) => $"{word[..at]}{next}{word[at]}{word[(at + 2)..]}");
}
