using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using CppHardware.Model.Pins;

namespace CppHardware.Codegen.Verify;

/// <summary>
/// Writes a node's pins cycle by cycle, in the form that testbench/lockstep.cpp reads: a mask of the changed units,
/// then their values.
/// </summary>
internal sealed class CycleStream(NodePins pins, Stream output)
{
    private const int BatchLongs = 1 << 14, MaskUnits = 64;

    // Padded to whole masks.
    private readonly ulong[] present = new ulong[MaskCount(pins) * MaskUnits];
    private readonly ulong[] previous = new ulong[MaskCount(pins) * MaskUnits];
    private readonly ulong[] batch = new ulong[BatchLongs + (MaskCount(pins) * (1 + MaskUnits))];
    private int filled;

    public void WriteCycle()
    {
        pins.Inputs.CopyTo(present, 0);
        pins.Outputs.CopyTo(present, pins.Inputs.Length);
        int masks = present.Length / MaskUnits;
        int next = filled + masks;
        Span<ulong> to = batch;
        for (int i = 0; i < masks; i++)
        {
            var now = present.AsSpan(i * MaskUnits, MaskUnits);
            ulong changed = TakeChanges(now, previous.AsSpan(i * MaskUnits, MaskUnits));
            to[filled + i] = changed;
            for (; changed != 0; changed &= changed - 1)
            {
                to[next] = now[BitOperations.TrailingZeroCount(changed)];
                next++;
            }
        }

        filled = next;
        if (filled >= BatchLongs)
        {
            Flush();
        }
    }

    public void Flush()
    {
        output.Write(MemoryMarshal.AsBytes(batch.AsSpan(0, filled)));
        filled = 0;
    }

    private static int MaskCount(NodePins pins) =>
        (pins.Inputs.Length + pins.Outputs.Length + MaskUnits - 1) / MaskUnits;

    // Brings the earlier units up to date, and gives a bit for each one that differed.
    private static ulong TakeChanges(ReadOnlySpan<ulong> now, Span<ulong> before)
    {
        var news = MemoryMarshal.Cast<ulong, Vector256<ulong>>(now);
        var olds = MemoryMarshal.Cast<ulong, Vector256<ulong>>(before);
        ulong same = 0;
        for (int i = 0; i < news.Length; i++)
        {
            ulong bits = Vector256.Equals(news[i], olds[i]).ExtractMostSignificantBits();
            same |= bits << (i * Vector256<ulong>.Count);
            olds[i] = news[i];
        }

        return ~same;
    }
}
