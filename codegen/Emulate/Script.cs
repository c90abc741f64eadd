using System.Globalization;
using System.Text;
using CppHardware.Codegen.Ethernet;
using CppHardware.Model.Design;
using CppHardware.Model.Fast;
using CppHardware.Model.Scenarios;

namespace CppHardware.Codegen.Emulate;

/// <summary>Tells the emulator what is wired to what, and what happens when; see emulate/emulator.cpp.</summary>
internal sealed class Script
{
    // Power comes on this long before the run's time 0, for the resets and for loading the epoch.
    private const int ResetCycles = 32, StartCycles = 256;

    // Management software answers a drift alarm by loading the epoch again.
    private const int ReloadCycles = 100;

    // A shell's time of day reaches a whole second when the buffers are full.
    private const double SecondNs = 1e9;

    private readonly Setup setup;
    private readonly Scenario scenario;
    private readonly double endNs;
    private readonly StringBuilder text = new();

    private Script(Setup setup, double endNs)
    {
        this.setup = setup;
        this.endNs = endNs;
        scenario = setup.Trial.Scenario;
    }

    private double StartNs => setup.Ns(-StartCycles);

    private double AwakeNs => setup.Ns(ResetCycles - StartCycles);

    public static string Of(Setup setup, double endNs)
    {
        var script = new Script(setup, endNs);
        script.Add("run", setup.Options.Seed, script.StartNs, script.AwakeNs, endNs);
        script.AddFibres();
        foreach (var top in setup.Tops)
        {
            script.AddTop(top);
        }

        return script.text.ToString();
    }

    private void Add(params object[] words) =>
        text.AppendJoin(' ', words.Select(word => Convert.ToString(word, CultureInfo.InvariantCulture))).Append('\n');

    private void AddFibres()
    {
        var strands =
            from top in setup.Tops
            from lane in top.Lanes
            where lane.Link is not null
            let plug = setup.Wiring.Of(top.Node, lane.Name)
            from strand in new[] { plug.Out, plug.In }
            select strand;
        var ethernet = setup.Design.Format.Ethernet;
        foreach (var strand in strands.Distinct())
        {
            // A scenario's delay counts the shells in. Here they are real, and only the MACs' own delay is left to add.
            var path = new LanePath(setup.Design, scenario).Along(strand.WayIn(setup.Design));
            double lightNs = setup.Ns(path.DelayCycles - (ethernet?.HopCycles ?? 0));
            Add("fibre", strand.Name, lightNs + (ethernet is null ? 0 : EthernetFormat.UsualMacNs));
            foreach (var outage in new Periods(path.Destroyed.Select(words => words.Shifted(path.DelayCycles))).All)
            {
                Add("outage", strand.Name, setup.Ns(outage.First), setup.Ns(outage.End));
            }
        }
    }

    private void AddTop(EmulatedTop top)
    {
        Add("top", top.Prefix, top.PeriodNs, top.FrameWords);
        if (top.Shell is { } shell)
        {
            Add("shell", 1000 / shell.MacClockMhz, 8 / shell.LineGbps, shell.SidePacketBytes);
        }
        else
        {
            Add("bare");
        }

        foreach (var lane in top.Lanes)
        {
            AddLane(top, lane);
        }

        foreach (var memory in top.Memories)
        {
            AddMemory(top, memory);
        }

        AddClock(top);
        AddResets(top);
        AddSoftware(top);
    }

    private void AddLane(EmulatedTop top, TopLane lane)
    {
        if (lane is not { Link: null, Connection: { } connection })
        {
            var plug = setup.Wiring.Of(top.Node, lane.Name);
            Add("line", lane.Name, plug.Out.Name, plug.In.Name);
            return;
        }

        var flows = Flow.BothOf(setup.Plan, connection);
        int side = flows[0].From == top.Node ? 0 : 1;
        Add("client", lane.Name, flows[side].SentFile, flows[1 - side].ReceivedFile);
    }

    // A scenario says which slots go missing. The reads that fail are fewer by the port's deadline.
    private void AddMemory(EmulatedTop top, TopMemory memory)
    {
        Add("memory", memory.Name);
        var errors = scenario.DelayFaults
            .Where(fault => fault.Node == top.Node && $"memory{fault.MemoryPort}" == memory.NameInNode)
            .Select(fault => new Interval(fault.FirstSlot, fault.FirstSlot + fault.Slots - memory.DeadlineFrames + 1));
        foreach (var slots in new Periods(errors).All)
        {
            Add("errors", setup.SlotNs(slots.First), memory.Name, 1);
            Add("errors", setup.SlotNs(slots.End), memory.Name, 0);
        }
    }

    private void AddClock(EmulatedTop top)
    {
        double originNs = top.Shell is null ? setup.SlotNs(scenario.FirstNumber) : SecondNs - Math.Round(setup.FullNs);
        foreach (var stretch in new NodeClock(setup.Design, scenario, top.Node).Stretches.Index())
        {
            var (firstCycle, aheadCycles) = stretch.Item;
            Add("clock", stretch.Index == 0 ? 2 * StartNs : setup.Ns(firstCycle), originNs + setup.Ns(aheadCycles));
            if (stretch.Index > 0 && top.Shell is { } shell)
            {
                int reload = shell.Address + ShellRegisters.Shell.OffsetOf("RELOAD");
                AddWrite(top, setup.Ns(firstCycle + ReloadCycles), reload, 1);
            }
        }
    }

    private void AddResets(EmulatedTop top)
    {
        Add("reset", 2 * StartNs, 1);
        Add("reset", AwakeNs, 0);
        var resets = scenario.Resets.Where(reset => reset.Node == top.Node);
        var periods = new Periods(resets.Select(reset => new Interval(reset.FirstSlot, reset.EndSlot)));
        foreach (var slots in periods.All.Where(slots => setup.SlotNs(slots.First) < endNs))
        {
            Add("reset", setup.SlotNs(slots.First), 1);
            Add("reset", setup.SlotNs(slots.End), 0);
        }
    }

    private void AddSoftware(EmulatedTop top)
    {
        foreach (var command in scenario.Commands.Where(command => command.End.Node(setup.Plan) == top.Node))
        {
            double timeNs = setup.SlotNs(command.Slot);
            bool isTaken = timeNs < endNs && setup.SlotNs(command.Slot + 1) < SilentFromNs(top);
            if (isTaken && top.ClientOf(command.End.Connection)?.EndAddress is { } end)
            {
                Add("write", timeNs, end + command.Offset, command.Value);
            }
        }

        foreach (var (address, mask) in Readout.StartUpEvents(top))
        {
            AddWrite(top, setup.FullNs - setup.SlotNs(1), address, mask);
        }

        foreach (int address in Answers(top) ? Readout.AddressesOf(top) : [])
        {
            Add("read", endNs, address);
        }
    }

    private void AddWrite(EmulatedTop top, double timeNs, int address, uint value)
    {
        if (timeNs < endNs && Answers(top))
        {
            Add("write", timeNs, address, value);
        }
    }

    // A node that ends in reset has nothing to tell, and the run would wait for it for ever.
    private bool Answers(EmulatedTop top) => SilentFromNs(top) >= endNs;

    private double SilentFromNs(EmulatedTop top) => scenario.Resets
        .Where(reset => reset.Node == top.Node && setup.SlotNs(reset.EndSlot) >= endNs)
        .Select(reset => setup.SlotNs(reset.FirstSlot))
        .DefaultIfEmpty(double.PositiveInfinity)
        .Min();
}
