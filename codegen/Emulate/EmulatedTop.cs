using CppHardware.Codegen.Folder;
using CppHardware.Planner.Input;

namespace CppHardware.Codegen.Emulate;

/// <summary>A lane of a top, as node.json has it. Link and Channel are null for a client.</summary>
internal sealed record TopLane(string Name, int? Link, int? Channel, int? Group, int? Connection, string? Card)
{
    /// <summary>Its PORT block, unless it passes through.</summary>
    public int? PortAddress { get; init; }

    /// <summary>Its LINE or CLIENT block, if there is a shell.</summary>
    public int? ShellAddress { get; init; }

    /// <summary>When its card delivers at the latest. Zero if it passes through.</summary>
    public int LateFrames { get; init; }

    /// <summary>The END block of a protected connection's client.</summary>
    public int? EndAddress { get; init; }
}

/// <summary>A memory port, and the cards whose delay lines it holds.</summary>
internal sealed record TopMemory(string Name, int Address, int DeadlineFrames, IReadOnlySet<string> Cards)
{
    /// <summary>As if the node were one device. Faults name it so.</summary>
    public required string NameInNode { get; init; }
}

/// <summary>What a shell says of its MACs and its side ports.</summary>
internal sealed record TopShell(int Address, double LineGbps, double MacClockMhz, int SidePacketBytes);

/// <summary>One outermost module of a node, with all that is needed to wire it up. It comes from node.json.</summary>
internal sealed record EmulatedTop(int Node, string Folder, string Module)
{
    public required double ClockMhz { get; init; }

    public required int FrameWords { get; init; }

    public required TopShell? Shell { get; init; }

    /// <summary>The lanes that run.</summary>
    public required IReadOnlyList<TopLane> Lanes { get; init; }

    /// <summary>The memory ports that run.</summary>
    public required IReadOnlyList<TopMemory> Memories { get; init; }

    /// <summary>The instances in its Verilog that serve only what does not run.</summary>
    public IReadOnlyList<string> LeftOut { get; init; } = [];

    /// <summary>The name of its Verilated class. Modules differ within a folder, but not between two.</summary>
    public string Prefix => $"V{Node}_{Module}";

    public double PeriodNs => 1000 / ClockMhz;

    /// <summary>The tops of a node.</summary>
    /// <exception cref="Planner.InputException">Its node.json is missing or damaged.</exception>
    public static IReadOnlyList<EmulatedTop> AllOf(HardwareFolder folder, int node) =>
        [.. folder.TopsOf(node).Select(top => Read(node, folder.PathOf(top)))];

    /// <summary>Null if the connection does not end in this top.</summary>
    public TopLane? ClientOf(int connection) =>
        Lanes.FirstOrDefault(lane => lane.Link is null && lane.Connection == connection);

    /// <summary>This top with only some of its lanes, and the cards and memory ports that serve them.</summary>
    public EmulatedTop Only(Func<TopLane, bool> runs)
    {
        var lanes = Lanes.ToLookup(runs);
        var cards = lanes[true].Select(lane => lane.Card).OfType<string>().ToHashSet();
        var memories = Memories.ToLookup(memory => memory.Cards.Overlaps(cards));
        return this with
        {
            Lanes = [.. lanes[true]],
            Memories = [.. memories[true]],
            LeftOut =
            [
                .. lanes[false].Select(lane => lane.Card ?? $"{lane.Name}_through").Except(cards),
                .. lanes[false].Select(lane => $"{lane.Name}_port"),
                .. memories[false].Select(memory => memory.Name),
            ],
        };
    }

    private static EmulatedTop Read(int node, string folder)
    {
        using var source = JsonSource.Open(Path.Combine(folder, Emitter.NodeFileName));
        var root = source.Root;
        var shell = root.Optional("shell");
        return new EmulatedTop(node, folder, Identifier((shell ?? root)["top"]))
        {
            ClockMhz = InRange(root["clockMhz"], 1, 10_000),
            FrameWords = (int)InRange(root["frameWords"], 8, 4096),
            Shell = shell is { } item ? ReadShell(item) : null,
            Lanes = ReadLanes(root),
            Memories = ReadMemories(root),
        };
    }

    private static TopShell ReadShell(JsonItem shell) => new(
        shell["address"].Whole(),
        InRange(shell["lineGbps"], 1, 1000),
        InRange(shell["macClockMhz"], 1, 10_000),
        (int)InRange(shell["sidePacketBytes"], 64, 10_000));

    private static List<TopLane> ReadLanes(JsonItem root)
    {
        var ends = root["cards"].Items().SelectMany(card => card["ends"].Items()).ToList();
        var inputs = root["cards"].Items()
            .SelectMany(card => card["ports"].Items().Select(port => port["input"]))
            .Concat(ends.SelectMany(end => new[] { end["client"], end["primary"] }))
            .ToList();
        var lateFrames = root["cards"].Items()
            .ToLookup(card => card["name"].Text(), card => card["lateFrames"].Whole());
        var shellPorts = root.Optional("shell")?["ports"].Items().ToList() ?? [];
        static int? AddressOf(List<JsonItem> blocks, Func<JsonItem, JsonItem> laneOf, string lane) => blocks
            .Where(block => laneOf(block)["lane"].Text() == lane)
            .Select(block => (int?)block["address"].Whole())
            .FirstOrDefault();
        return
        [
            .. from row in root["crossConnects"].Items()
               let name = Identifier(row["lane"])
               select new TopLane(
                   name,
                   row.Optional("link")?.Whole(),
                   row.Optional("channel")?.Whole(),
                   row.Optional("group")?.Whole(),
                   row.Optional("connection")?.Whole(),
                   row.Optional("card")?.Text())
               {
                   LateFrames = lateFrames[row.Optional("card")?.Text() ?? ""].FirstOrDefault(),
                   PortAddress = AddressOf(inputs, input => input, name),
                   ShellAddress = AddressOf(shellPorts, port => port, name),
                   EndAddress = AddressOf(ends, end => end["client"], name),
               },
        ];
    }

    private static List<TopMemory> ReadMemories(JsonItem root)
    {
        if (root.Optional("externalMemory") is not { } memory)
        {
            return [];
        }

        var cardsByLine = root["cards"].Items()
            .SelectMany(card => card["delayLines"].Items().Select(line => (Line: line["name"].Text(), Card: card)))
            .ToLookup(item => item.Line, item => item.Card["name"].Text());
        return
        [
            .. from port in memory["ports"].Items()
               let cards = port["stripes"].Items().SelectMany(stripe => cardsByLine[stripe["delayLine"].Text()])
               let name = Identifier(port["name"])
               select new TopMemory(name, port["address"].Whole(), memory["deadlineFrames"].Whole(), cards.ToHashSet())
               {
                   NameInNode = port.Optional("inNode") is { } number ? $"memory{number.Whole()}" : name,
               },
        ];
    }

    // These names go into C++, file names and the emulator's script.
    private static string Identifier(JsonItem item) => Emit.NodeNames.IsIdentifier(item.Text())
        ? item.Text()
        : throw item.Error("this must be a name of lower-case letters, digits and '_'. Write the folder again.");

    private static double InRange(JsonItem item, double least, double most) =>
        item.Number() >= least && item.Number() <= most
            ? item.Number()
            : throw item.Error($"this must be from {least} to {most}. Write the folder again.");
}
