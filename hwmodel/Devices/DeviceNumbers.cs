using CppHardware.Model.Design;

namespace CppHardware.Model.Devices;

/// <summary>Numbers a node's devices, and their memory ports within the node.</summary>
internal static class DeviceNumbers
{
    public static IReadOnlyList<NodeConfig> Numbered(IReadOnlyList<NodeConfig> devices)
    {
        if (devices.Count == 1)
        {
            return devices;
        }

        var numbered = new List<NodeConfig>();
        foreach (var (index, device) in devices.Index())
        {
            int portsBefore = numbered.Sum(earlier => earlier.MemoryPorts.Count);
            var ports = device.MemoryPorts.Select(port => port with { InNode = portsBefore + port.Index });
            numbered.Add(device with { Device = index, MemoryPorts = [.. ports] });
        }

        return numbered;
    }

    public static NodeConfig WithPortsOf(NodeConfig node, IReadOnlyList<NodeConfig> devices)
    {
        var ports = devices.SelectMany(device => device.MemoryPorts);
        return node with { MemoryPorts = [.. ports.Select(port => port with { Index = port.InNode })] };
    }
}
