using CppHardware.Model.Design;
using CppHardware.Model.Pins;
using CppHardware.Model.Scenarios;
using CppHardware.Model.SimulatedMemory;

namespace CppHardware.Model.Reference;

/// <summary>
/// Drives a node's reset, epoch and memory ports, and writes the scenario's commands to its registers.
/// </summary>
internal sealed class NodeDriver
{
    // Started after one slot's delivery decision, a write lands before the next one's.
    private const int WriteWord = Pipeline.CounterLagCycles + Pipeline.DecodedPhase;
    private const ulong AllBytes = 0xF;

    private readonly int frameWords;
    private readonly NodeClock clock;
    private readonly DelayFault[] delayFaults; // Those that no memory port causes.
    private readonly HashSet<string> failingDelayLines;
    private readonly Dictionary<long, (int Address, uint Value)> writes = []; // By the first slot that they count for.
    private readonly Wire reset, epochStart, epochFrame;
    private readonly AxiLitePins axi;
    private bool taken; // The node took the write in the last cycle.

    public NodeDriver(HardwareDesign design, Scenario scenario, NodeModel node)
    {
        int index = node.Config.Node;
        frameWords = design.Format.FrameWords;
        clock = new NodeClock(design, scenario, index);
        delayFaults = [.. scenario.DelayFaults.Where(fault => fault.Node == index && fault.MemoryPort is null)];
        failingDelayLines = node.FailingDelayLines;
        reset = node.Pins["rst"];
        epochStart = node.Pins["epoch_start"];
        epochFrame = node.Pins["epoch_frame"];
        axi = new AxiLitePins(node.Pins);
        Memories = new NodeMemories(node.Config, node.Pins, scenario);
        foreach (var command in scenario.Commands.Where(command => command.End.Node(design.Plan) == index))
        {
            if (node.Management.Ends.FirstOrDefault(end => end.Connection == command.End.Connection) is { } block)
            {
                writes.Add(command.Slot, (block.Address + command.Offset, command.Value));
            }
        }
    }

    public NodeMemories Memories { get; }

    public void Drive(long cycle)
    {
        var (slot, word) = Math.DivRem(cycle, frameWords);
        epochStart.High = clock.StartsSlot(cycle);
        if (epochStart.High)
        {
            epochFrame.Value = clock.NumberAt(cycle);
        }

        if (word == 0 || cycle == clock.StartCycle)
        {
            reset.High = clock.InReset(cycle);
            axi.BReady.High |= HasCommandNear(slot);
            FailDelayLines(slot);
        }

        DriveWrite(slot, word);
        Memories.Drive(cycle);
    }

    /// <summary>Whether a command's write, with its response, lies within a frame time of this slot.</summary>
    private bool HasCommandNear(long slot) =>
        writes.ContainsKey(slot) || writes.ContainsKey(slot + 1) || writes.ContainsKey(slot + 2);

    private void DriveWrite(long slot, long word)
    {
        if (taken || reset.High)
        {
            OfferWrite(false);
        }

        if (word == WriteWord && !reset.High && writes.TryGetValue(slot + 1, out var write))
        {
            axi.AwAddr.Value = (ulong)write.Address;
            axi.WData.Value = write.Value;
            axi.WStrb.Value = AllBytes;
            OfferWrite(true);
        }

        taken = axi.AwReady.High;
    }

    private void OfferWrite(bool valid)
    {
        axi.AwValid.High = valid;
        axi.WValid.High = valid;
    }

    private void FailDelayLines(long slot)
    {
        failingDelayLines.Clear();
        foreach (var fault in delayFaults)
        {
            if (fault.Covers(slot))
            {
                failingDelayLines.Add(fault.Line);
            }
        }
    }
}
