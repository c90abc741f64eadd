using System.Runtime.CompilerServices;

namespace CppHardware.Model.Pins;

/// <summary>
/// Operations on one datapath word. Words are so short that plain loops beat calls to memmove, and most are a single
/// unit, which beats the loop.
/// </summary>
internal static class Words
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy(ReadOnlySpan<ulong> from, Span<ulong> to) => Gate(true, from, to);

    /// <summary>Copies the word if <paramref name="pass"/>, and zeros otherwise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Gate(bool pass, ReadOnlySpan<ulong> from, Span<ulong> to)
    {
        if (to.Length == 1)
        {
            to[0] = pass ? from[0] : 0;
            return;
        }

        for (int i = 0; i < to.Length; i++)
        {
            to[i] = pass ? from[i] : 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void XorInto(ReadOnlySpan<ulong> from, Span<ulong> to)
    {
        if (to.Length == 1)
        {
            to[0] ^= from[0];
            return;
        }

        for (int i = 0; i < to.Length; i++)
        {
            to[i] ^= from[i];
        }
    }
}
