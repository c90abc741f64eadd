using System.Runtime.InteropServices;
using System.Security.Cryptography;
using CppHardware.Model.Scenarios;

namespace CppHardware.Model.Fast;

/// <summary>
/// The frames that a campaign has computed and found right. What the clients get of a frame follows from its number and
/// its wiring alone, so a later scenario need not compute it again. Any thread may use this.
/// </summary>
internal sealed class RightFrames
{
    // Beyond this many, new wirings are not kept, so that memory does not grow with the campaign.
    private const int MostWirings = 1 << 16;

    private static readonly Periods None = new([]);

    private readonly Dictionary<UInt128, Periods> byWiring = [];
    private readonly Lock gate = new();

    /// <param name="wiring">The unit, the seed, the kernels' operands, and what is compared with what.</param>
    public static UInt128 KeyOf(ReadOnlySpan<int> wiring)
    {
        Span<byte> hash = stackalloc byte[SHA256.HashSizeInBytes];
        SHA256.HashData(MemoryMarshal.AsBytes(wiring), hash);
        return MemoryMarshal.Read<UInt128>(hash);
    }

    public Periods Under(UInt128 wiring)
    {
        lock (gate)
        {
            return byWiring.GetValueOrDefault(wiring, None);
        }
    }

    public void Add(UInt128 wiring, Interval frames)
    {
        lock (gate)
        {
            if (byWiring.TryGetValue(wiring, out var known) || byWiring.Count < MostWirings)
            {
                byWiring[wiring] = new Periods([.. (known ?? None).All, frames]);
            }
        }
    }
}
