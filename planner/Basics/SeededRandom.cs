using System.Numerics;

namespace CppHardware.Planner.Basics;

/// <summary>
/// SplitMix64. Unlike <see cref="Random"/>, its sequence does not depend on the version of .NET.
/// </summary>
internal sealed class SeededRandom(ulong seed)
{
    private const ulong GoldenGamma = 0x9E3779B97F4A7C15;

    private ulong state = seed;

    public static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }

    public ulong NextBits()
    {
        state += GoldenGamma;
        return Mix(state);
    }

    /// <summary>A whole number from 0 to <paramref name="count"/> - 1.</summary>
    public int Next(int count) => (int)(((NextBits() >> 32) * (ulong)count) >> 32);

    /// <summary>A number from 0 to just under 1.</summary>
    public double NextFraction() => (NextBits() >> 11) * (1.0 / (1L << 53));

    /// <summary>Close to -log2 of a fraction. The last bit of Math.Log depends on the platform's library.</summary>
    public double NextExponential() => BitOperations.LeadingZeroCount(NextBits()) + NextFraction();

    public void Shuffle<T>(Span<T> items)
    {
        for (int last = items.Length - 1; last > 0; last--)
        {
            int other = Next(last + 1);
            (items[last], items[other]) = (items[other], items[last]);
        }
    }
}
