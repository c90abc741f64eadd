using CppHardware.Model.Design;
using CppHardware.Model.Pins;
using CppHardware.Planner.Basics;
using static System.FormattableString;

namespace CppHardware.Model.SimulatedMemory;

/// <summary>How a simulated memory breaks its promises. A stalled channel moves nothing.</summary>
[Flags]
internal enum MemoryTrouble
{
    None = 0,
    WriteAddressStall = 1,
    WriteDataStall = 2,
    WriteResponseStall = 4,
    ReadAddressStall = 8,
    ReadDataStall = 16,
    Stall = WriteAddressStall | WriteDataStall | WriteResponseStall | ReadAddressStall | ReadDataStall,

    /// <summary>A write is refused, and the old bytes stay.</summary>
    WriteErrors = 32,

    /// <summary>A beat comes with an error and the wrong bytes.</summary>
    ReadErrors = 64,
}

/// <summary>
/// The memory behind one port, with seeded latency and back-pressure. A write takes effect only with its response.
/// </summary>
internal sealed class AxiMemory
{
    private const ulong SlaveError = 2;
    private const byte NeverWritten = 0xA5;

    private readonly AxiPins axi;
    private readonly Wire reset;
    private readonly SeededRandom random;
    private readonly MemoryPace pace;
    private readonly AxiRules rules;
    private readonly Dictionary<long, byte[]> pages = [];
    private readonly Queue<Burst> writes = new(), responses = new(), reads = new();
    private readonly Queue<(byte[] Data, byte[] Strobes)> unconfirmedBeats = new(), spareBeats = new();
    private bool responseWaits, beatWaits;

    public AxiMemory(MemoryPortConfig port, NodePins pins, SeededRandom random, bool steady = false)
    {
        Port = port;
        this.random = random;
        axi = new AxiPins(pins, port);
        reset = pins["rst"];
        pace = new MemoryPace(port.Format, random, steady);
        rules = new AxiRules(port, axi);
    }

    public MemoryPortConfig Port { get; }

    public MemoryTrouble Trouble { get; set; }

    /// <summary>The first rule that the master broke. The memory does nothing after it.</summary>
    public string? Violation { get; private set; }

    /// <summary>
    /// Sets the port's inputs for a cycle in which rst and the node's outputs are already on the pins.
    /// </summary>
    public void Drive(long cycle)
    {
        if (reset.High || Violation is not null)
        {
            Forget();
        }
        else
        {
            Offer(cycle);
        }

        if (Violation is null && rules.Check(reset.High) is { } rule)
        {
            Violation = Invariant($"{Port.Name} breaks an AXI rule in cycle {cycle}: {rule}");
        }

        if (Violation is null)
        {
            Transfer(cycle);
        }
    }

    private static bool IsDue(Queue<Burst> queue, long cycle) => queue.Count > 0 && queue.Peek().DueCycle <= cycle;

    private bool Has(MemoryTrouble trouble) => (Trouble & trouble) != 0;

    private void Forget()
    {
        axi.Aw.Ready.High = false;
        axi.Ar.Ready.High = false;
        axi.WReady.High = false;
        axi.BValid.High = false;
        axi.RValid.High = false;
        responseWaits = false;
        beatWaits = false;
        writes.Clear();
        responses.Clear();
        reads.Clear();
        unconfirmedBeats.Clear();
    }

    private void Offer(long cycle)
    {
        bool asked = axi.Aw.Valid.High || axi.Ar.Valid.High;
        pace.Step(idle: writes.Count + responses.Count + reads.Count == 0 && !asked);
        axi.Aw.Ready.High = pace.TakesAddress(axi.Aw.Ready.High) && !Has(MemoryTrouble.WriteAddressStall);
        axi.Ar.Ready.High = pace.TakesAddress(axi.Ar.Ready.High) && !Has(MemoryTrouble.ReadAddressStall);

        // One beat a cycle at most, for the older request.
        bool mayWrite = pace.HasBeat && writes.Count > 0 && axi.WValid.High && !Has(MemoryTrouble.WriteDataStall);
        bool mayRead = pace.HasBeat && !beatWaits && IsDue(reads, cycle) && !Has(MemoryTrouble.ReadDataStall);
        axi.WReady.High = mayWrite && !(mayRead && reads.Peek().AskedCycle <= writes.Peek().AskedCycle);
        axi.RValid.High = beatWaits;
        if (mayRead && !axi.WReady.High)
        {
            ShowBeat(reads.Peek());
        }

        axi.BValid.High = responseWaits;
        if (!responseWaits && !pace.Paused && IsDue(responses, cycle) && !Has(MemoryTrouble.WriteResponseStall))
        {
            Confirm(responses.Dequeue());
        }
    }

    private void Transfer(long cycle)
    {
        responseWaits = axi.BValid.High && !axi.BReady.High;
        beatWaits = axi.RValid.High && !axi.RReady.High;
        if (axi.WValid.High && axi.WReady.High)
        {
            TakeBeat(cycle);
        }

        Take(axi.Aw, writes, cycle);
        Take(axi.Ar, reads, cycle);
    }

    private void Take(AddressPins channel, Queue<Burst> queue, long cycle)
    {
        if (channel.Valid.High && channel.Ready.High)
        {
            var burst = new Burst((long)channel.Address.Value, (int)channel.Length.Value + 1, cycle);
            burst.DueCycle = cycle + pace.NextLatency();
            queue.Enqueue(burst);
        }
    }

    private void TakeBeat(long cycle)
    {
        pace.SpendBeat();
        if (!spareBeats.TryDequeue(out var beat))
        {
            beat = (new byte[axi.WData.Length], new byte[axi.WStrb.Length]);
        }

        axi.WData.CopyTo(beat.Data);
        axi.WStrb.CopyTo(beat.Strobes);
        unconfirmedBeats.Enqueue(beat);
        if (axi.WLast.High)
        {
            writes.Peek().DueCycle = cycle + pace.NextLatency();
            responses.Enqueue(writes.Dequeue());
        }
    }

    private void Confirm(Burst burst)
    {
        axi.BValid.High = true;
        axi.BResp.Value = Response(MemoryTrouble.WriteErrors);
        for (int index = 0; index < burst.Beats; index++)
        {
            var beat = unconfirmedBeats.Dequeue();
            if (axi.BResp.Value == 0)
            {
                Write(beat.Data, beat.Strobes, BeatOf(burst, index));
            }

            spareBeats.Enqueue(beat);
        }
    }

    private void Write(byte[] data, byte[] strobes, Span<byte> place)
    {
        if (!strobes.AsSpan().ContainsAnyExcept(axi.AllStrobes))
        {
            data.CopyTo(place);
            return;
        }

        for (int i = 0; i < data.Length; i++)
        {
            place[i] = (strobes[i / 8] >> (i % 8) & 1) != 0 ? data[i] : place[i];
        }
    }

    private void ShowBeat(Burst burst)
    {
        pace.SpendBeat();
        BeatOf(burst, burst.BeatsRead).CopyTo(axi.RData);
        burst.BeatsRead++;
        axi.RValid.High = true;
        axi.RLast.High = burst.BeatsRead == burst.Beats;
        axi.RResp.Value = Response(MemoryTrouble.ReadErrors);
        if (axi.RResp.Value != 0)
        {
            axi.RData.Fill((byte)random.NextBits());
        }

        if (axi.RLast.High)
        {
            reads.Dequeue();
        }
    }

    // SLVERR or DECERR.
    private ulong Response(MemoryTrouble errors) => Has(errors) ? SlaveError + (ulong)random.Next(2) : 0;

    private Span<byte> BeatOf(Burst burst, int index)
    {
        var (number, offset) = Math.DivRem(burst.Address, AxiRules.PageBytes);
        if (!pages.TryGetValue(number, out byte[]? page))
        {
            page = new byte[AxiRules.PageBytes];
            Array.Fill(page, NeverWritten);
            pages[number] = page;
        }

        return page.AsSpan((int)offset + (index * Port.Format.BeatBytes), Port.Format.BeatBytes);
    }

    private sealed record Burst(long Address, int Beats, long AskedCycle)
    {
        public long DueCycle { get; set; }

        public int BeatsRead { get; set; }
    }
}
