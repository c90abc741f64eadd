using System.Globalization;
using System.Text;
using CppHardware.Codegen.Emulate;
using CppHardware.Codegen.Emulate.Captures;
using CppHardware.Codegen.Tools;
using CppHardware.Codegen.Verify;
using CppHardware.Planner;

namespace CppHardware.Codegen;

/// <summary>
/// Runs the Verilog of an output folder's nodes together in Verilator, joined by fibres, and checks that each client
/// gets the packets that its peer sent. The cycle-accurate model takes no part in it.
/// </summary>
public static class Emulator
{
    private const string Stage = "Emulating";

    /// <summary>Builds and runs the groups that carry traffic, and writes the captures.</summary>
    /// <param name="folder">The hardware, as it stands on disk.</param>
    /// <param name="options">The traffic and the faults. Null sends seeded traffic on every connection.</param>
    /// <param name="progress">Told of each stage.</param>
    /// <param name="warn">Told of each of the result's warnings before the long run starts.</param>
    /// <param name="cancellation">Ends the run.</param>
    /// <exception cref="InputException">An option or a file does not fit, or the Verilog does not build.</exception>
    /// <exception cref="MissingProgramException">Verilator or the C++ compiler is missing.</exception>
    public static EmulationResult Run(
        HardwareFolder folder,
        EmulationOptions? options = null,
        IProgress<WorkProgress>? progress = null,
        Action<string>? warn = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(folder);
        var setup = new Setup(folder, options ?? new EmulationOptions());
        var work = Directory.CreateTempSubdirectory("cpphw-emulate-");
        try
        {
            var traffic = new Traffic(setup, work.FullName);
            traffic.Write(cancellation);
            foreach (string warning in traffic.Warnings)
            {
                warn?.Invoke(warning);
            }

            var cache = new BuildCache(setup.Options.CacheFolder);
            var builder = new VerilatorBuilder(cache, cancellation);
            var program = EmulatorBuilder.Build(builder, setup, progress, cancellation);
            double endNs = setup.EndNs(traffic.EndNs);
            var readout = Execute(program, Script.Of(setup, endNs), work.FullName, progress, cancellation);
            WriteCaptures(setup, traffic, work.FullName);

            string NameOf(EmulatedTop top) => setup.Plan.Nodes[top.Node].Name;
            return new EmulationResult(folder.Design)
            {
                Faults = setup.Description,
                Flows = Flows(setup, readout, work.FullName),
                Alarms = [.. setup.Tops.SelectMany(top => readout.AlarmsOf(top, NameOf(top)))],
                Nodes = [.. setup.Tops.DistinctBy(top => top.Node).Select(NameOf)],
                SidePackets = readout.SidePackets,
                WrongSidePackets = readout.WrongSidePackets,
                EmulatedMs = Math.Round(endNs / 1e6, 6),
                Simulator = builder.Version,
                Compiled = cache.Builds,
                Warnings = traffic.Warnings,
            };
        }
        catch (ToolFailedException error)
        {
            throw new InputException(folder.Path, null, $"cannot be emulated: {error.Message}");
        }
        finally
        {
            work.Delete(recursive: true);
        }
    }

    private static Readout Execute(
        ExternalProgram program,
        string script,
        string work,
        IProgress<WorkProgress>? progress,
        CancellationToken cancellation)
    {
        void Report(string line)
        {
            if (line.Split(' ') is ["progress", var percent])
            {
                progress?.Report(new WorkProgress(Stage, int.Parse(percent, CultureInfo.InvariantCulture), 100));
            }
        }

        var result = program.Run([], work, cancellation, input => input.Write(Encoding.UTF8.GetBytes(script)), Report);
        progress?.Report(new WorkProgress(Stage, 100, 100));
        return result.ExitCode == 0 ? new Readout(result.Output) : throw program.Failure(result);
    }

    private static void WriteCaptures(Setup setup, Traffic traffic, string work)
    {
        foreach (var (flow, path) in setup.Captures)
        {
            var packets =
                from packet in PacketFile.Read(Path.Combine(work, flow.ReceivedFile))
                let timeNs = traffic.OriginNs(flow) + (long)packet.TimeNs
                select new CapturedPacket(timeNs, packet.Bytes, packet.Bytes.Length);
            PcapWriter.Write(path, packets);
        }
    }

    private static List<FlowResult> Flows(Setup setup, Readout readout, string work)
    {
        long Count(int node, int connection, Func<TopLane, int?> register) => (
            from top in setup.Tops
            let lane = top.ClientOf(connection)
            where top.Node == node && lane is not null
            select (long)readout.ValueAt(top, register(lane))).Sum();

        FlowResult ResultOf(Flow flow)
        {
            var sent = PacketFile.Read(Path.Combine(work, flow.SentFile));
            var received = PacketFile.Read(Path.Combine(work, flow.ReceivedFile));
            return FlowCheck.Of(sent, received, setup.ClientByteNs) with
            {
                Connection = flow.Connection,
                From = setup.Plan.Nodes[flow.From].Name,
                To = setup.Plan.Nodes[flow.To].Name,
                Dropped = Count(flow.From, flow.Connection, Readout.Dropped)
                    + Count(flow.To, flow.Connection, Readout.Undelivered),
                Recovered = Count(flow.To, flow.Connection, Readout.Recovered),
                MustLoseNothing = setup.MustLoseNothing(flow.Connection),
            };
        }

        return
        [
            .. from connection in setup.Units.SelectMany(unit => unit.Connections).Order()
               from flow in Flow.BothOf(setup.Plan, connection)
               let result = ResultOf(flow)
               where result.Sent > 0 || result.Wrong > 0 || setup.Captures.ContainsKey(flow)
               select result,
        ];
    }
}
