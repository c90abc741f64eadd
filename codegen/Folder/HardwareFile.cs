using CppHardware.Codegen.Emit;
using CppHardware.Model;
using CppHardware.Model.Design;
using CppHardware.Model.Devices;
using CppHardware.Planner;
using CppHardware.Planner.Basics;
using CppHardware.Planner.Input;

namespace CppHardware.Codegen.Folder;

/// <summary>hardware.json: the options that a folder was generated with, and the name of each node's folder.</summary>
internal static class HardwareFile
{
    private const string Format = DeviceFile.FolderFormat;

    // Version 2 has options that a cpphw of version 1 would overlook. Folders without them stay at version 1.
    private const int FirstVersion = 1, Version = 2;

    private const string GenerateAgain = "Write the folder again with 'cpphw generate'.";

    private static readonly (string Word, DeliveryMode Value)[] Deliveries =
        [("hitless", DeliveryMode.Hitless), ("fast", DeliveryMode.Fast)];

    private static readonly (string Word, Transit Value)[] Transits =
        [("electrical", Transit.Electrical), ("optical", Transit.Optical)];

    // The frame length and the clock are written out, so that a folder does not depend on a default.
    public static string ToJson(HardwareDesign design, IReadOnlyList<string> nodeFolders) => JsonText.Of(new
    {
        Format,
        Version = NeedsLatestVersion(design) ? Version : FirstVersion,
        design.Revision,
        Profile = design.Format.ProfileName,
        Line = HasOwnClock(design) ? design.Options.Line : (LineKind?)null,
        ClockMhz = HasOwnClock(design) ? design.Format.ClockMhz : (double?)null,
        Transit = design.Stretches.IsOptical ? Transit.Optical : (Transit?)null,
        design.Options.Scale,
        design.Options.Delivery,
        design.Options.Ambulance,
        design.Options.RevertAfterMs,
        design.Options.MarginKm,
        design.Options.MarginPercent,
        design.Format.FrameWords,
        design.Options.FrameNumberBits,
        Memory = LineFormat.MemoryNames.First(memory => memory.Value == design.Options.Memory).Word,
        ExternalMemory = design.Options.Memory == BufferMemory.External ? design.Options.ExternalMemory : null,
        design.Options.OnChipBudgetMegabytes,
        design.Options.Device,
        Nodes = nodeFolders,
        Devices = design.Loads,
    });

    public static (HardwareDesign Design, IReadOnlyList<string> NodeFolders) Read(string path, Plan plan)
    {
        using var source = JsonSource.Open(path);
        var root = source.Root;
        RequireFormat(root);
        var options = Options(root);
        int revision = Revision(root);
        string[] folders = NodeFolders(root["nodes"], plan.Nodes.Count);
        var loads = options.Device is null ? null : root["devices"].Items().Select(Loads).ToList();
        try
        {
            return (new HardwareDesign(plan, options, revision, loads), folders);
        }
        catch (InputException error)
        {
            throw new InputException(path, null, error.Message);
        }
    }

    private static bool NeedsLatestVersion(HardwareDesign design) =>
        HasOwnClock(design) || design.Options is not { RevertAfterMs: null, Transit: Transit.Electrical, Device: null };

    private static bool HasOwnClock(HardwareDesign design) =>
        design.Options is not { Line: LineKind.Lanes, ClockMhz: null };

    private static void RequireFormat(JsonItem root)
    {
        if (root["format"].Text() != Format)
        {
            throw root["format"].Error($"this is not a \"{Format}\" file. {GenerateAgain}");
        }

        if (root["version"].Whole() is < FirstVersion or > Version)
        {
            throw root["version"].Error(
                $"this cpphw reads versions up to {Version}. Use the cpphw that wrote the folder, or a newer one.");
        }
    }

    private static int Revision(JsonItem root)
    {
        if (root.Optional("revision") is not { } item)
        {
            return HardwareRevision.First;
        }

        if (item.Whole() is < HardwareRevision.First or > HardwareRevision.Current)
        {
            throw item.Error(
                $"this cpphw knows hardware revisions {HardwareRevision.First} to {HardwareRevision.Current}. "
                + "Use the cpphw that wrote the folder, or a newer one.");
        }

        return item.Whole();
    }

    private static HardwareOptions Options(JsonItem root)
    {
        var memory = Choice(root["memory"], LineFormat.MemoryNames);
        return new HardwareOptions
        {
            Profile = Choice(root["profile"], LineFormat.ProfileNames),
            Line = root.Optional("line") is { } line ? Choice(line, LineFormat.LineNames) : LineKind.Lanes,
            ClockMhz = root.Optional("clockMhz")?.Number(),
            Transit = root.Optional("transit") is { } transit ? Choice(transit, Transits) : Transit.Electrical,
            Scale = root["scale"].Whole(),
            Delivery = Choice(root["delivery"], Deliveries),
            Ambulance = root["ambulance"].Flag(),
            RevertAfterMs = root.Optional("revertAfterMs")?.Number(),
            MarginKm = root["marginKm"].Number(),
            MarginPercent = root["marginPercent"].Number(),
            FrameWords = root["frameWords"].Whole(),
            FrameNumberBits = root["frameNumberBits"].Whole(),
            Device = root.Optional("device") is { } device ? DeviceFile.Read(device) : null,
            Memory = memory,
            ExternalMemory = memory == BufferMemory.External ? DeviceFile.WholeMemory(root["externalMemory"]) : new(),
            OnChipBudgetMegabytes = root["onChipBudgetMegabytes"].Number(),
        };
    }

    private static IReadOnlyList<DeviceLoad> Loads(JsonItem ofNode) =>
    [
        .. from load in ofNode.Items()
           let cards = load["cards"].Items().Select(card => card.Text())
           select new DeviceLoad([.. cards], load["throughs"].Wholes(), load["externalLines"].Whole()),
    ];

    private static string[] NodeFolders(JsonItem list, int nodeCount)
    {
        string[] folders = [.. list.Items().Select(NodeFolder)];
        if (folders.Length != nodeCount || folders.Distinct().Count() != folders.Length)
        {
            throw list.Error($"the plan has {nodeCount} nodes, and each needs a folder of its own. {GenerateAgain}");
        }

        return folders;
    }

    private static string NodeFolder(JsonItem item) => NodeNames.IsIdentifier(item.Text())
        ? item.Text()
        : throw item.Error("a node's folder has a name of lower-case letters, digits and '_'.");

    private static T Choice<T>(JsonItem item, (string Word, T Value)[] choices)
    {
        int index = Array.FindIndex(choices, choice => choice.Word == item.Text());
        if (index < 0)
        {
            string words = string.Join(", ", choices.Select(choice => choice.Word));
            throw item.Error($"{Excerpt.Quoted(item.Text())} is not one of {words}.");
        }

        return choices[index].Value;
    }
}
