using static CppHardware.Planner.Basics.SeededRandom;

namespace CppHardware.Model.Scenarios;

/// <summary>
/// The pseudo-random content of one end's frame, as 64-bit units. Any unit can be computed alone, and vector code takes
/// three instructions for one.
/// </summary>
internal readonly struct Payload
{
    public const int FoldShift = 29;

    public Payload(int seed, EndId sender, long frame)
        : this(StreamKey(seed, sender), frame)
    {
    }

    public Payload(ulong streamKey, long frame)
    {
        Start = Mix(streamKey + (ulong)frame);
        Step = Mix(Start) | 1;
    }

    public ulong Start { get; }

    public ulong Step { get; }

    public ulong this[int index]
    {
        get
        {
            ulong value = Start + ((ulong)index * Step);
            return value ^ (value >> FoldShift);
        }
    }

    /// <summary>What all frames of one sender have in common.</summary>
    public static ulong StreamKey(int seed, EndId sender) => Mix(((ulong)(uint)seed << 32) | (uint)sender.Number);
}
