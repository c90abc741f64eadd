using CppHardware.Model;
using CppHardware.Model.Campaigns;
using CppHardware.Model.Design;
using CppHardware.Model.Scenarios;
using CppHardware.Planner;
using CppHardware.Planner.Basics;

namespace CppHardware.Codegen.Verify;

/// <summary>
/// The scenario that verify runs by default. The buffers fill only once, and then everything happens in turn: clients
/// that start late, a forced switch and a revert at every end, a bad frame and a cut of every link, whose channels
/// return one by one, double cuts that hit one frame twice, a cut that stays, and a node that dies.
/// </summary>
/// <remarks>Clock steps cannot be traced, so they follow in <see cref="Stress"/>.</remarks>
internal sealed class Exercise
{
    // The cuts share at most this many slots, cycles, and cycles of an input. Where that is less than their latencies
    // they overlap in time, but hit different frames.
    private const long CutSlots = 1024, CutCycles = 200_000, CutInputCycles = 60_000_000;
    private const int LeastSpacingSlots = 8, MostDoubleCuts = 8, DeadSlots = 2;

    private readonly HardwareDesign design;
    private readonly SeededRandom random;
    private readonly int words;
    private readonly List<FibreCut> cuts = [];
    private readonly List<EndCommand> commands = [];
    private long slot; // where the next event goes

    private Exercise(HardwareDesign design, int seed)
    {
        this.design = design;
        random = new SeededRandom((ulong)seed);
        words = design.Format.FrameWords;
    }

    public static Scenario For(HardwareDesign design, int seed) => new Exercise(design, seed).Build(seed);

    private Scenario Build(int seed)
    {
        int latency = design.LatencyFrames + 4;
        int[] links = [.. design.Units.SelectMany(unit => unit.Links).Distinct().Order()];
        var doubles = design.Units.Where(unit => unit.Group is not null).Take(MostDoubleCuts).ToList();
        long settle = (design.Plan.Rule == GroupRule.Relaxed ? 3L : 2L) * latency;
        int inputs = design.Nodes.Sum(node => node.Receivers.Count());
        long cutCycles = Math.Min(CutCycles, CutInputCycles / Math.Max(1, inputs));
        long affordable = Math.Min(CutSlots, cutCycles / words) / (links.Length + doubles.Count + 2);
        long spacing = Math.Clamp(affordable, LeastSpacingSlots, Math.Max(LeastSpacingSlots, settle));

        SwitchEveryEnd(filledSlot: Timeline.FirstFrame + latency);
        foreach (int link in links)
        {
            GarbleAndCut(link);
            slot += spacing;
        }

        foreach (var unit in doubles)
        {
            CutTwice(unit);
            slot += spacing;
        }

        // Every primary loses the same frames, so every end of a shared tree must refuse them.
        foreach (int link in links)
        {
            cuts.Add(CutAt(link, design.Plan.Links[link].A, slot));
            cuts.Add(CutAt(link, design.Plan.Links[link].B, slot));
        }

        slot += spacing;
        if (links is [var staysCut, ..])
        {
            cuts.Add(new FibreCut(staysCut, CycleIn(slot)));
        }

        // The node that dies misses the rest, so it is the least of them, and it dies last.
        long slots = slot + (settle - latency) + LeastSpacingSlots;
        var least = design.Nodes.Where(node => node.Lanes.Any()).OrderBy(node => node.Lanes.Count()).Take(1);

        // The numbers wrap while the cuts are under way.
        return new Scenario("exercise", seed)
        {
            Cuts = cuts,
            Commands = commands,
            IdleClients = [.. design.Plan.Connections.Select((_, connection) => LateStart(connection))],
            Resets = [.. least.Select(node => new NodeReset(node.Node, slots - (2 * DeadSlots), DeadSlots))],
            FirstNumber = (uint)-(slot - (spacing * links.Length / 2)) & design.Format.NumberMask,
            Slots = slots,
        };
    }

    // Before its first frame, a client's silence counts as no loss at the far end.
    private IdleClient LateStart(int connection) =>
        new(new EndId(connection, random.Next(2)), new Interval(0, Timeline.FirstFrame + 1 + random.Next(3)));

    // Some channels are back within the hold-off, and others are not.
    private void GarbleAndCut(int link)
    {
        var channels = LineChannel.On(design, link);
        var error = new FibreCut(link, CycleIn(slot - 4), DurationCycles: 1);
        cuts.Add(error with { Channel = channels[random.Next(channels.Count)] });

        var cut = new FibreCut(link, CycleIn(slot), (CutDirection)random.Next(3), Position: random.NextFraction());
        foreach (int channel in channels)
        {
            int duration = 1 + random.Next(2 * Pipeline.HoldOffFrames * words);
            cuts.Add(cut with { Channel = channel, DurationCycles = duration });
        }
    }

    // A forced switch takes the decoder's frames to the client whatever the cuts do later.
    private void SwitchEveryEnd(long filledSlot)
    {
        slot = filledSlot;
        foreach (var ends in design.Nodes.Select(node => node.Ends.OrderBy(end => end.Primary.DueFrames).ToList()))
        {
            long next = 0;
            foreach (var kind in (CommandKind[])[CommandKind.Force, CommandKind.Release, CommandKind.Revert])
            {
                foreach (var end in ends)
                {
                    long ready = kind == CommandKind.Force ? end.Primary.DueFrames : filledSlot;
                    next = Math.Max(next + 2, ready + LeastSpacingSlots);
                    commands.Add(new EndCommand(new EndId(end.Connection, end.Side), next, kind));
                }

                next += 4;
            }

            slot = Math.Max(slot, next + LeastSpacingSlots);
        }
    }

    // The first member loses a frame on its primary, and then either another member loses the same frame or the tree
    // does.
    private void CutTwice(TrafficUnit unit)
    {
        var first = design.Plan.Connections[unit.Connections[0]];
        cuts.Add(CutAt(first.Primary[0], first.A, slot));
        if (unit.Connections.Count > 1)
        {
            var second = design.Plan.Connections[unit.Connections[1]];
            cuts.Add(CutAt(second.Primary[0], second.A, slot));
        }
        else
        {
            int sendFrames = unit.Cards
                .Where(card => card.Node == first.A)
                .SelectMany(card => card.Ports)
                .First(port => port.Lane.Link == first.Protection[0])
                .SendFrames;
            cuts.Add(CutAt(first.Protection[0], first.A, slot - Pipeline.ClientDueFrames + sendFrames));
        }
    }

    private FibreCut CutAt(int link, int node, long atSlot) =>
        new(link, CycleIn(atSlot), CutDirection.Both, 3 * words, design.Plan.Links[link].A == node ? 0 : 1);

    private long CycleIn(long atSlot) => (atSlot * words) + random.Next(words);
}
