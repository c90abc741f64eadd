namespace CppHardware.Planner;

/// <summary>
/// Bad input: a file, an option or a plan that cannot be used. The message names the place, the cause and the remedy.
/// </summary>
public sealed class InputException : Exception
{
    /// <summary>An error that belongs to no file.</summary>
    public InputException(string message)
        : base(message)
    {
    }

    /// <summary>An error that adds context to another.</summary>
    public InputException(string message, Exception innerException)
        : base(message, innerException)
    {
    }

    /// <summary>An error in a file, at a line (from 1) when that is known.</summary>
    public InputException(string file, int? line, string cause)
        : base(line is null ? $"{file}: {cause}" : $"{file}:{line}: {cause}")
    {
        File = file;
        Line = line;
    }

    /// <summary>The file at fault, if any.</summary>
    public string? File { get; }

    /// <summary>The line at fault, from 1, if known.</summary>
    public int? Line { get; }

    internal static void Require(bool holds, string cause)
    {
        if (!holds)
        {
            throw new InputException(cause);
        }
    }
}
