using System.Text.Json;
using CppHardware.Model.Design;
using CppHardware.Planner;
using CppHardware.Planner.Basics;
using CppHardware.Planner.Input;

namespace CppHardware.Model;

/// <summary>Reads the JSON file that describes a <see cref="Device"/>.</summary>
public static class DeviceFile
{
    /// <summary>The "format" of a folder's hardware.json.</summary>
    internal const string FolderFormat = "cpphw-hardware";

    private const string BaseField = "base";

    // These mean nothing to cpphw. Any other field that it does not know may be a misspelt limit.
    private static readonly string[] Remarks = ["description", "comment", "$schema"];
    private static readonly string[] Required = ["luts", "blockRams", "transceivers"];

    private static readonly (string Name, Func<Device, JsonItem, Device> Set)[] DeviceFields =
    [
        ("name", (device, item) => device with { Name = item.Text().Trim() }),
        (BaseField, (device, _) => device),
        ("luts", (device, item) => device with { Luts = item.Whole() }),
        ("blockRams", (device, item) => device with { BlockRams = item.Whole() }),
        ("ultraRams", (device, item) => device with { UltraRams = item.Whole() }),
        ("transceivers", (device, item) => device with { Transceivers = item.Whole() }),
        ("transceiverGbps", (device, item) => device with { TransceiverGbps = item.Number() }),
        ("fillPercent", (device, item) => device with { FillPercent = item.Number() }),
        ("memory", WithMemory),
        ("memoryPeakPercent", (device, item) => device with { MemoryPeakPercent = item.Number() }),
    ];

    private static readonly (string Name, Func<ExternalMemoryOptions, JsonItem, ExternalMemoryOptions> Set)[]
        MemoryFields =
        [
            ("ports", (memory, item) => memory with { Ports = item.Whole() }),
            ("portBits", (memory, item) => memory with { PortBits = item.Whole() }),
            ("clockMhz", (memory, item) => memory with { ClockMhz = item.Number() }),
            ("utilisationPercent", (memory, item) => memory with { UtilisationPercent = item.Number() }),
            ("stallBudgetNs", (memory, item) => memory with { StallBudgetNs = item.Number() }),
            ("portMebibytes", (memory, item) => memory with { PortMebibytes = item.Whole() }),
        ];

    internal static string BuiltInNames => string.Join(", ", Device.BuiltIn.Select(device => device.Name));

    /// <summary>A built-in device by its name, in any case, or else the device of a file.</summary>
    /// <param name="nameOrPath">The file may also be the hardware.json of a folder that has a device.</param>
    /// <exception cref="InputException">There is no such device or file, or the file is invalid.</exception>
    public static Device Read(string nameOrPath)
    {
        ArgumentNullException.ThrowIfNull(nameOrPath);
        if (Named(nameOrPath) is { } builtIn)
        {
            return builtIn;
        }

        if (!Path.Exists(nameOrPath))
        {
            throw new InputException(
                nameOrPath, null, $"there is no such file, and no such built-in device. Those are {BuiltInNames}.");
        }

        using var source = JsonSource.Open(nameOrPath);
        bool isOfFolder = source.Root.Optional("format")?.AsCell().Text == FolderFormat;
        return Read(isOfFolder ? source.Root["device"] : source.Root);
    }

    internal static Device Read(JsonItem root)
    {
        string name = Path.GetFileNameWithoutExtension(root.Source.File) is { Length: > 0 } stem ? stem : "device";
        var start = Field(root, BaseField) is { } parent
            ? Named(parent.Text()) ?? throw parent.Error(
                $"there is no built-in device {Excerpt.Quoted(parent.Text())}. Give one of {BuiltInNames}.")
            : Device.Vu13p with { UltraRams = 0 };
        var device = Apply(root, start with { Name = name }, DeviceFields, changed => changed.Check());
        string? absent = Required.FirstOrDefault(field => Field(root, field) is null);
        if (absent is not null && Field(root, BaseField) is null)
        {
            throw root.Error($"\"{absent}\" is missing. Add it, or start from a built-in device with \"{BaseField}\".");
        }

        return device;
    }

    /// <summary>Reads a memory as cpphw writes it, with every field.</summary>
    internal static ExternalMemoryOptions WholeMemory(JsonItem item) =>
        MemoryFields.Aggregate(new ExternalMemoryOptions(), (memory, field) => field.Set(memory, item[field.Name]));

    private static Device? Named(string name) =>
        Device.BuiltIn.FirstOrDefault(device => device.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));

    private static Device WithMemory(Device device, JsonItem item) => device with
    {
        Memory = item.Kind == JsonValueKind.Null
            ? null
            : Apply(item, device.Memory ?? new(), MemoryFields, MemoryFormat.Check),
    };

    // The value is checked after each field, so that an error can name that field's line.
    private static T Apply<T>(JsonItem item, T value, (string Name, Func<T, JsonItem, T> Set)[] fields, Action<T> check)
    {
        var seen = new Dictionary<string, string>();
        foreach (var (name, field) in item.Fields().Where(field => !Remarks.Any(remark => Same(remark, field.Name))))
        {
            var (known, set) = Array.Find(fields, candidate => Same(candidate.Name, name));
            if (known is null)
            {
                string names = string.Join(", ", fields.Select(candidate => candidate.Name));
                throw field.Error($"there is no such field. Use one of {names}.");
            }

            string text = field.Element.GetRawText();
            if (!seen.TryAdd(known, text) && seen[known] != text)
            {
                throw field.Error("given twice, with different values. Keep one.");
            }

            value = set(value, field);
            Blaming(field, value, check);
        }

        return value;
    }

    private static void Blaming<T>(JsonItem field, T value, Action<T> check)
    {
        try
        {
            check(value);
        }
        catch (InputException error)
        {
            throw field.Error(error.Message);
        }
    }

    private static JsonItem? Field(JsonItem item, string name) =>
        item.Fields().Where(field => Same(field.Name, name)).Select(field => (JsonItem?)field.Value).FirstOrDefault();

    // So that blockRams, BlockRAMs and block_rams are one name.
    private static bool Same(string one, string other) =>
        one.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant)
            .SequenceEqual(other.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant));
}
