using CppHardware.Codegen.Emulate.Captures;
using CppHardware.Model.Design;
using CppHardware.Planner;
using CppHardware.Planner.Basics;
using static System.FormattableString;

namespace CppHardware.Codegen.Emulate;

/// <summary>Writes what each client sends, and when.</summary>
internal sealed class Traffic(Setup setup, string folder)
{
    private const double UsualLoadPercent = 90;

    // An emulated second takes hours, so a longer capture is surely not meant to be played at its own times.
    private const double LongCaptureNs = 1e8, LongestCaptureNs = 1e10;

    private readonly List<string> warnings = [];
    private readonly Dictionary<Flow, Int128> origins = [];

    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>When the last packet has been sent.</summary>
    public double EndNs { get; private set; }

    /// <summary>The time of day that the run's time 0 has in a flow's capture, so that it fits the file sent.</summary>
    public Int128 OriginNs(Flow flow) => origins.GetValueOrDefault(flow);

    public void Write(CancellationToken cancellation)
    {
        foreach (var (flow, path) in setup.Sends)
        {
            Write(flow, FromFile(flow, path), setup.Options.LoadPercent ?? 100, double.PositiveInfinity, cancellation);
        }

        foreach (var flow in setup.Seeded)
        {
            var packets = SeededPackets.Of(flow, setup.Options.PacketBytes, setup.Options.Seed)
                .Select(bytes => new TimedPacket(setup.SeededStartNs, bytes));
            Write(flow, packets, setup.Options.LoadPercent ?? UsualLoadPercent, setup.SeededEndNs, cancellation);
        }
    }

    private void Write(
        Flow flow, IEnumerable<TimedPacket> packets, double loadPercent, double endNs, CancellationToken cancellation)
    {
        IEnumerable<TimedPacket> Paced()
        {
            double freeNs = double.NegativeInfinity;
            foreach (var packet in packets)
            {
                cancellation.ThrowIfCancellationRequested();
                double timeNs = Math.Max(packet.TimeNs, freeNs);
                if (timeNs >= endNs)
                {
                    yield break;
                }

                double wireNs = (packet.Bytes.Length + EthernetFormat.WireOverheadBytes) * setup.ClientByteNs;
                freeNs = timeNs + (wireNs * 100 / loadPercent);
                if (!setup.IsIdle(flow, timeNs))
                {
                    EndNs = Math.Max(EndNs, timeNs + wireNs);
                    yield return packet with { TimeNs = timeNs };
                }
            }
        }

        PacketFile.Write(Path.Combine(folder, flow.SentFile), Paced());
    }

    private IEnumerable<TimedPacket> FromFile(Flow flow, string path)
    {
        var capture = CaptureReader.Read(path);
        var packets = capture.Packets.Where(packet => packet.Length <= EthernetFormat.LongestPacketBytes).ToList();
        WarnOfChanges(path, capture, packets);
        if (packets.Count == 0)
        {
            string which = capture.Packets.Count > 0 ? " of up to 9600 bytes" : "";
            throw new InputException(path, null, $"it holds no packet{which}. Give a capture with some.");
        }

        var firstNs = packets[0].TimeNs;
        bool ownTimes = setup.Options.LoadPercent is null;
        if (ownTimes)
        {
            CheckSpan(path, (double)(packets.Max(packet => packet.TimeNs) - firstNs));
        }

        origins[flow] = firstNs - (long)setup.FullNs;
        return packets.Select(packet =>
        {
            byte[] bytes = new byte[Math.Max(packet.Length, EthernetFormat.ShortestPacketBytes)];
            packet.Bytes.CopyTo(bytes);
            return new TimedPacket(setup.FullNs + (ownTimes ? (double)(packet.TimeNs - firstNs) : 0), bytes);
        });
    }

    private void CheckSpan(string path, double spanNs)
    {
        string span = Invariant($"its packets span {spanNs / 1e9:0.###} s, and an emulated second can take hours.");
        const string remedy = "Add --load 90 to send them one after the other.";
        if (spanNs > LongestCaptureNs)
        {
            throw new InputException(path, null, $"{span} {remedy}");
        }

        if (spanNs > LongCaptureNs)
        {
            warnings.Add($"{path}: {span} {remedy}");
        }
    }

    private void WarnOfChanges(string path, Capture capture, List<CapturedPacket> sent)
    {
        (int Count, string What)[] changes =
        [
            (capture.Packets.Count - sent.Count,
                "of over 9600 bytes left out. Capture with the network card's offloads (TSO, GRO) off."),
            (sent.Count(packet => packet.Length < EthernetFormat.ShortestPacketBytes),
                "of under 60 bytes padded with zeros, as a MAC does."),
            (sent.Count(packet => packet.Bytes.Length < packet.Length),
                "captured only in part, and filled up with zeros."),
            (sent.Zip(sent.Skip(1)).Count(pair => pair.Second.TimeNs < pair.First.TimeNs),
                "stamped earlier than the one before, and sent in the file's order."),
        ];
        warnings.AddRange(changes
            .Where(change => change.Count > 0)
            .Select(change => $"{path}: {Excerpt.Count(change.Count, "packet")} {change.What}"));
        if (capture.EndsEarly)
        {
            string whole = Excerpt.Count(capture.Packets.Count, "packet");
            warnings.Add($"{path}: the file ends inside a record, after {whole}.");
        }
    }
}
