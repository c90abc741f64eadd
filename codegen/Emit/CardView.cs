using System.Globalization;
using CppHardware.Model;
using CppHardware.Model.Design;
using CppHardware.Model.Pins;
using CppHardware.Planner.Basics;

namespace CppHardware.Codegen.Emit;

/// <summary>Feeds node/card.v.</summary>
internal sealed class CardView(NodeContext node, CardConfig card)
{
    public string Module => node.ModuleOf(card);

    public string NodeName => node.NameInComment;

    public int Group => card.Group;

    public string GroupId => $"32'h{node.Design.GroupIdOf(card.Group):x8}";

    public WidthsView Widths { get; } = new(node.Design.Format);

    public int Members => card.Members;

    public int TagBits => card.TagBits;

    public int UrgentBits => 1 + Widths.NumberBits + TagBits + Widths.DataBits;

    public int Inputs => card.Inputs;

    public int LatestInput => card.LatestPort ?? -1;

    public int EarlyFrames => card.EarlyFrames;

    public int LateFrames => card.LateFrames;

    public int WaitToRestore => card.WaitToRestoreFrames;

    public bool Fast => node.Design.Options.Delivery == DeliveryMode.Fast;

    public bool Ambulance => node.Design.Options.Ambulance;

    public IReadOnlyList<PortView> Ports { get; } =
        [.. card.Ports.Select((_, index) => new PortView(node, card, index))];

    public IReadOnlyList<EndView> Ends { get; } = [.. card.Ends.Select((_, index) => new EndView(node, card, index))];

    public IReadOnlyList<PinView> Pins
    {
        get
        {
            var lanes = card.Receivers.Select(receiver => receiver.Lane).ToList();
            var alarms = lanes.Select(NodePins.AlarmName).ToHashSet();
            var streams = node.StreamPinsOf(lanes).ToHashSet();
            return [.. node.Pins.Where(pin => alarms.Contains(pin.Name) || streams.Contains(pin))];
        }
    }

    public IReadOnlyList<string> Summary =>
    [
        .. TextTable.Lines(
            ["input", "from", "due", "sync buffer", "delay lines", "output leaves"],
            [.. Ports.Zip(card.Ports, PortRow), .. Ends.Zip(card.Ends, EndRow)],
            textColumns: 2),
    ];

    public IReadOnlyList<string> News => [.. Ports.Select(port => $"{port.Name}_news")];

    public IReadOnlyList<DelayLineView> LinesOnChip => [.. Lines.Except(ExternalLines)];

    public IReadOnlyList<DelayLineView> ExternalLines =>
        [.. Lines.IntersectBy(node.Config.ExternalLines.Select(line => line.Name), line => line.Name)];

    public int? MemoryDeadline => node.Design.MemoryFormat?.DeadlineFrames;

    /// <summary>Every tag and data pair that needs a wire.</summary>
    public IReadOnlyList<TapWire> Taps =>
    [
        .. Ports.SelectMany(port => port.Taps.Wires),
        .. Ends.SelectMany(WiresOf),
    ];

    public IReadOnlyList<CombinerView> Combiners =>
    [
        Combiner("tag_combiner", "TAG_BITS", TagBits, "combined_tags", "tag"),
        Combiner("data_combiner", "DATA_BITS", Widths.DataBits, "combined_words", "data"),
    ];

    public IReadOnlyList<string> AmbulanceRoutes =>
        [.. Enumerable.Range(0, Inputs).Reverse().Select(output => Binary(card.AmbulanceRoute(output), TagBits))];

    public IReadOnlyList<string> ReadData => [.. InputNames.Select(name => $"{name}_rdata")];

    public IReadOnlyList<string> PortPending => [.. InputNames.Select(name => $"{name}_pending")];

    public IReadOnlyList<string> EndPending => NodeContext.OrZero(Ends.Select(end => $"{end.Name}_end_pending"), 1);

    private IEnumerable<DelayLineView> Lines =>
        Ports.SelectMany(port => port.Taps.Lines).Concat(Ends.SelectMany(end => end.Lines));

    private IEnumerable<string> InputNames => Ports.Select(port => port.Name).Concat(Ends.Select(end => end.Name));

    public static string Binary(ulong value, int bits) =>
        $"{bits}'b{value.ToString($"b{bits}", CultureInfo.InvariantCulture)}";

    private static string[] Row(
        int input, string from, int due, int syncFrames, IEnumerable<DelayLineView> lines, int leaves) =>
        [$"{input}", from, $"{due}", $"{syncFrames}", $"{lines.Sum(line => line.Frames)}", $"{leaves}"];

    private static string[] PortRow(PortView view, TreePortConfig port) => Row(
        view.Input, view.From, port.Receiver.DueFrames, port.Receiver.BufferFrames, view.Taps.Lines, port.SendFrames);

    private string[] EndRow(EndView view, EndConfig end)
    {
        int syncFrames = end.Client.BufferFrames + end.Primary.BufferFrames;
        return Row(view.Input, view.From, end.InjectFrames, syncFrames, view.Lines, card.LateFrames);
    }

    private IEnumerable<TapWire> WiresOf(EndView end)
    {
        var encoded = end.Encoders.Select(encoder => new TapWire(encoder.Name, TagBits - 1));
        return end.Own.Wires.Concat(end.Peer.Wires).Concat(encoded);
    }

    // A concatenation names its last input first.
    private CombinerView Combiner(string name, string bitsParameter, int bits, string output, string part)
    {
        bool HasEarlyTap(int input) => card.LatestPort is { } latest && input != latest;
        var early = Ports.Select(port => port.Taps.Early)
            .Concat(Ends.Select(end => end.Encoders[0].Name))
            .Select((tap, input) => HasEarlyTap(input) ? $"{tap}_{part}" : $"{bits}'d0");
        var late = Ports.Select(port => port.Taps.Late)
            .Concat(Ends.Select(end => end.Encoders[^1].Name))
            .Select(tap => $"{tap}_{part}");
        return new CombinerView(name, bitsParameter, output, [.. early.Reverse()], [.. late.Reverse()]);
    }
}

internal sealed record CombinerView(
    string Name, string Bits, string Output, IReadOnlyList<string> Early, IReadOnlyList<string> Late);
