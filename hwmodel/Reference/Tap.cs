using System.Runtime.CompilerServices;
using CppHardware.Model.Pins;

namespace CppHardware.Model.Reference;

/// <summary>
/// A slot-aligned stream inside a card: one word, and the tag of its frame. A missing frame has tag 0.
/// </summary>
internal sealed class Tap(int wordLongs)
{
    public ulong[] Data { get; } = new ulong[wordLongs];

    public ulong Tag { get; set; }

    public bool Present => Tag != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Load(Tap from, bool pass = true)
    {
        Words.Gate(pass, from.Data, Data);
        Tag = pass ? from.Tag : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Xor(Tap with)
    {
        Words.XorInto(with.Data, Data);
        Tag ^= with.Tag;
    }

    public void Clear() => Load(this, pass: false);
}
