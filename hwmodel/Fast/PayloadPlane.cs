using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using CppHardware.Model.Design;
using CppHardware.Model.Kernels;
using CppHardware.Model.Scenarios;

namespace CppHardware.Model.Fast;

/// <summary>
/// Shows payload as computed for a lane's output: the units from <paramref name="firstUnit"/> of the frame that starts
/// in <paramref name="firstCycle"/>.
/// </summary>
internal delegate void PayloadProbe(
    int node, LaneConfig lane, long firstCycle, int firstUnit, ReadOnlySpan<ulong> units);

/// <summary>
/// Pushes real payload through a unit, one frame after the other, and compares each frame that a client gets with what
/// its peer sent. A frame goes in tiles, so that the unit's buffers stay in the nearest cache that can hold them.
/// </summary>
internal sealed unsafe class PayloadPlane
{
    private const int CacheBytes = 32 * 1024;
    private const int LeastTileBytes = 1024;
    private const int LineBytes = 64;
    private const int LineUnits = LineBytes / sizeof(ulong);
    private const int FramesBetweenPolls = 1024;
    private const int LeastLookedUpBytes = 16 * 1024; // Less payload is quicker to compute than to look up.

    private readonly HardwareDesign design;
    private readonly PayloadProbe? probe;
    private readonly Stage[] stages; // In the order in which they run.
    private readonly EndId[] ends; // By tag bit, like the next two.
    private readonly ulong[] streamKeys;
    private readonly PayloadVectors[] sent; // Each client's payload, at the tile that is under way.
    private readonly ulong[] memory; // A tile for each buffer, and room to align them.
    private readonly int[] wiring; // The kernels' operands as buffers, one kernel after the other.
    private readonly nint[] operands; // The same as pointers.
    private readonly int seed;
    private readonly int frameUnits, tileUnits; // A unit of payload is 64 bits.
    private ulong* buffers; // The first cache line in memory. Valid only while Run pins it.

    public PayloadPlane(
        HardwareDesign design,
        TrafficUnit unit,
        int seed,
        IReadOnlyList<CardControl> cards,
        KernelLibrary kernels,
        PayloadProbe? probe)
    {
        this.design = design;
        this.probe = probe;
        this.seed = seed;
        ends = [.. unit.Connections.SelectMany(connection => new EndId[] { new(connection, 0), new(connection, 1) })];
        streamKeys = [.. ends.Select(end => Payload.StreamKey(seed, end))];
        sent = new PayloadVectors[ends.Length];

        var (passes, bufferCount) = CardPass.Schedule(cards, ends.Length);
        stages = new Stage[passes.Length];
        int operandCount = 0;
        for (int i = 0; i < passes.Length; i++)
        {
            stages[i] = new Stage(passes[i], kernels.For(passes[i].Shape), operandCount);
            operandCount += passes[i].Shape.Operands;
        }

        frameUnits = design.Format.FrameWords * design.Format.WordLongs;
        tileUnits = Math.Min(frameUnits, LargestTileBytes(bufferCount) / sizeof(ulong));
        Debug.Assert(frameUnits % tileUnits == 0, "A frame is a whole number of tiles.");
        Debug.Assert(tileUnits % LineUnits == 0, "A tile is a whole number of cache lines.");
        memory = new ulong[(bufferCount * tileUnits) + LineUnits];
        wiring = new int[operandCount];
        operands = new nint[operandCount];
    }

    /// <summary>In the order of their tag bits.</summary>
    public IReadOnlyList<EndId> Ends => ends;

    /// <summary>Frames that need not be computed, to which this adds its own. Null computes all.</summary>
    public RightFrames? Known { get; init; }

    /// <summary>
    /// Computes all of <paramref name="frames"/>, and notes in each reception which of them were wrong.
    /// </summary>
    public void Run(Interval frames, IEnumerable<Reception> receptions, CancellationToken cancellation)
    {
        var coming = new Queue<Reception>(receptions
            .Where(reception => reception.Delivery.Source != FrameSource.Missing)
            .OrderBy(reception => reception.Frames.First));
        var current = new List<Reception>();
        var cursor = new Cursor();
        fixed (ulong* unaligned = memory)
        fixed (nint* table = operands)
        {
            buffers = NextCacheLine(unaligned);
            long frame = frames.First;
            while (frame < frames.End)
            {
                cursor.MoveTo(frame);
                UpdateCurrent(current, coming, cursor);
                var checks = Wire(cursor, current);
                var steady = new Interval(frame, Math.Min(cursor.NextChange, frames.End));
                PushUnknown(steady, table, checks, cancellation);
                frame = steady.End;
            }
        }
    }

    // A power of two, so that it divides any longer frame.
    private static int LargestTileBytes(int bufferCount)
    {
        int share = Math.Max(LeastTileBytes, CacheBytes / bufferCount);
        return 1 << int.Log2(share);
    }

    private static ulong* NextCacheLine(ulong* address)
    {
        nint bytesToLine = -(nint)address & (LineBytes - 1);
        return (ulong*)((byte*)address + bytesToLine);
    }

    // Leaves in current the receptions that hold the cursor's frame.
    private static void UpdateCurrent(List<Reception> current, Queue<Reception> coming, Cursor frame)
    {
        while (coming.TryPeek(out var next) && frame.Reached(next.Frames.First))
        {
            current.Add(coming.Dequeue());
        }

        current.RemoveAll(reception => frame.Reached(reception.Frames.End));
    }

    private ulong* Buffer(int index)
    {
        Debug.Assert(index >= 0 && (index + 1) * tileUnits <= memory.Length - LineUnits, "The buffer is in memory.");
        return buffers + (index * tileUnits);
    }

    // Points every kernel at its operands, and places each check after the stage that makes its frame.
    private Check[] Wire(Cursor frame, List<Reception> receptions)
    {
        var checks = new List<Check>(receptions.Count);
        foreach (ref var stage in stages.AsSpan())
        {
            stage.Pass.Wire(frame, wiring.AsSpan(stage.FirstOperand));
            foreach (var (end, buffer) in stage.Pass.Decoded)
            {
                foreach (var reception in receptions)
                {
                    bool decoded = reception.Delivery.Source == FrameSource.Decoder;
                    if (decoded && reception.Receiver == end.Config.OwnBit)
                    {
                        checks.Add(new Check(reception, buffer));
                    }
                }
            }

            stage.ChecksSoFar = checks.Count;
        }

        for (int i = 0; i < operands.Length; i++)
        {
            operands[i] = (nint)Buffer(wiring[i]);
        }

        // No card changes a primary or an ambulance frame, so it is still where its sender put it.
        foreach (var reception in receptions.Where(reception => reception.Delivery.Source != FrameSource.Decoder))
        {
            Debug.Assert(BitOperations.IsPow2(reception.Delivery.Senders), "An uncoded frame has one sender.");
            int sender = BitOperations.TrailingZeroCount(reception.Delivery.Senders);
            checks.Add(new Check(reception, CardPass.SentBy(sender)));
        }

        Debug.Assert(checks.Count == receptions.Count, "Every frame that a client gets is compared once.");
        return [.. checks];
    }

    // The frames share one wiring.
    private void PushUnknown(Interval frames, nint* table, Check[] checks, CancellationToken cancellation)
    {
        Debug.Assert(frames.Length > 0, "A wiring holds for at least its own frame.");
        if (Known is null || frames.Length * design.Format.FrameBytes < LeastLookedUpBytes)
        {
            PushAll(frames, table, checks, cancellation);
            return;
        }

        var compared = checks.Select(check => (check.Buffer * ends.Length) + check.Peer).Order();
        var key = RightFrames.KeyOf([ends[0].Connection, seed, .. wiring, .. compared]);
        var known = Known.Under(key);
        bool allRight = true;
        long frame = frames.First;
        while (frame < frames.End)
        {
            if (known.Contains(frame, out long next))
            {
                NoteVerdicts(frame, checks);
            }
            else
            {
                allRight &= PushAll(new Interval(frame, next).Within(frames), table, checks, cancellation);
            }

            frame = next;
        }

        if (allRight)
        {
            Known.Add(key, frames);
        }
    }

    // True if every frame was right.
    private bool PushAll(Interval frames, nint* table, Check[] checks, CancellationToken cancellation)
    {
        bool allRight = true;
        for (long frame = frames.First; frame < frames.End; frame++)
        {
            if (frame % FramesBetweenPolls == 0)
            {
                cancellation.ThrowIfCancellationRequested();
            }

            Push(frame, table, checks);
            allRight &= NoteVerdicts(frame, checks);
        }

        return allRight;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Push(long frame, nint* table, Check[] checks)
    {
        for (int i = 0; i < sent.Length; i++)
        {
            sent[i] = new PayloadVectors(new Payload(streamKeys[i], frame));
        }

        for (int first = 0; first < frameUnits; first += tileUnits)
        {
            for (int i = 0; i < sent.Length; i++)
            {
                if (first > 0)
                {
                    sent[i].Skip(tileUnits);
                }

                sent[i].Fill(new Span<ulong>(Buffer(CardPass.SentBy(i)), tileUnits));
            }

            int done = 0;
            foreach (ref var stage in stages.AsSpan())
            {
                stage.Kernel.Run(table + stage.FirstOperand, tileUnits * sizeof(ulong));
                for (; done < stage.ChecksSoFar; done++)
                {
                    Compare(ref checks[done], frame, first);
                }

                if (probe is not null)
                {
                    ShowCoded(stage.Pass, frame, first);
                }
            }

            for (; done < checks.Length; done++)
            {
                Compare(ref checks[done], frame, first);
            }
        }
    }

    // True if no check has failed since the last call.
    private static bool NoteVerdicts(long frame, Check[] checks)
    {
        bool allRight = true;
        foreach (ref var check in checks.AsSpan())
        {
            if (check.Wrong != check.Noted)
            {
                check.Reception.Wrong.Set(frame, check.Wrong);
            }

            allRight &= !check.Wrong;
            check.Noted = check.Wrong;
            check.Wrong = false;
        }

        return allRight;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Compare(ref Check check, long frame, int firstUnit)
    {
        check.Wrong |= !sent[check.Peer].Matches(new ReadOnlySpan<ulong>(Buffer(check.Buffer), tileUnits));
        if (probe is not null)
        {
            ShowDelivered(check, frame, firstUnit);
        }
    }

    private void ShowCoded(CardPass pass, long frame, int firstUnit)
    {
        long slot = frame + pass.TimeFrames;
        long firstCycle = (slot * design.Format.FrameWords) + Pipeline.LineOutCycles;
        foreach (var (port, buffer) in pass.Coded)
        {
            var line = port.Sent.At(slot, out _);
            if (line.Sent && !line.Has(FrameMarks.Ambulance))
            {
                var units = new ReadOnlySpan<ulong>(Buffer(buffer), tileUnits);
                probe!(pass.Card.Config.Node, port.Config.Lane, firstCycle, firstUnit, units);
            }
        }
    }

    private void ShowDelivered(in Check check, long frame, int firstUnit)
    {
        var reception = check.Reception;
        var end = ends[reception.Receiver];
        long firstCycle = reception.FirstCycle + ((frame - reception.Frames.First) * design.Format.FrameWords);
        var units = new ReadOnlySpan<ulong>(Buffer(check.Buffer), tileUnits);
        probe!(end.Node(design.Plan), LaneConfig.Client(end.Connection), firstCycle, firstUnit, units);
    }

    /// <summary>A pass with its kernel.</summary>
    private struct Stage(CardPass pass, Kernel kernel, int firstOperand)
    {
        public readonly CardPass Pass = pass;
        public readonly Kernel Kernel = kernel;
        public readonly int FirstOperand = firstOperand; // Where its table starts among the operands.
        public int ChecksSoFar; // The checks whose frames this stage and the earlier ones make.
    }

    /// <summary>The comparison of what one client gets with what its peer sent.</summary>
    private struct Check(Reception reception, int buffer)
    {
        public readonly Reception Reception = reception;
        public readonly int Buffer = buffer; // The one that the client's frame is in.
        public readonly int Peer = reception.Receiver ^ 1; // The tag bit of the end that it should be from.
        public bool Wrong; // A tile of the frame under way differed.
        public bool Noted = reception.Wrong.At(Interval.Never, out _); // The last value in the reception's track.
    }
}
