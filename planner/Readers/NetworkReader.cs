using CppHardware.Planner.Basics;
using CppHardware.Planner.Networks;
using CppHardware.Planner.Readers;
using CppHardware.Planner.Readers.Drafts;
using CppHardware.Planner.Readers.Formats;
using CppHardware.Planner.Readers.Tables;
using static System.FormattableString;

namespace CppHardware.Planner;

/// <summary>
/// Reads a network with its traffic and shared risks from CSV, Excel, SNDlib, GML, GraphML, LEMON, edge lists,
/// node-link JSON, Net2Plan, GNPy or the Open Fibre Data Standard.
/// </summary>
public static class NetworkReader
{
    /// <summary>
    /// Reads a file, whose format is told by its content, or the built-in network <c>cost239</c> or <c>nsfnet</c>.
    /// </summary>
    /// <exception cref="InputException">The input cannot be used, or passes a limit.</exception>
    public static NetworkReading Read(string nameOrPath, NetworkReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(nameOrPath);
        options ??= new NetworkReadOptions();
        CheckOptions(options);
        if (File.Exists(nameOrPath))
        {
            return Read(SourceFile.Open(nameOrPath), options);
        }

        var draft = new NetworkDraft(nameOrPath, new ReadingNotes());
        if (!BuiltInNetworks.TryFill(nameOrPath, draft))
        {
            string cause = Directory.Exists(nameOrPath) ? "this is a folder" : "there is no such file";
            throw draft.Error(null, $"{cause}. Name a network file, or a built-in network ({BuiltInNetworks.Names}).");
        }

        return Complete(draft, options);
    }

    internal static NetworkReading Read(SourceFile file, NetworkReadOptions options)
    {
        var draft = new NetworkDraft(file.Path, new ReadingNotes());
        if (!file.TryReadGraph(draft, options))
        {
            draft = ReadTables(file, options, draft.Notes);
        }

        if (options.Sheet is not null && !file.IsWorkbook)
        {
            draft.Warn(null, "--sheet has no effect, since this is no workbook.");
        }

        return Complete(draft, options);
    }

    private static NetworkDraft ReadTables(SourceFile file, NetworkReadOptions options, ReadingNotes notes)
    {
        var sheets = file.Tables();
        if (GnpyWorkbook.Find(sheets, options) is { } workbook)
        {
            var gnpy = workbook.Read(notes);
            LinkTable.WarnOfOtherSheets(workbook.ForeignSheets(sheets), gnpy, options);
            return gnpy;
        }

        var table = LinkTable.Choose(sheets, file.Path, options);
        var draft = table.StartDraft(notes);
        if (options is { FromField: null, LengthField: null } && DistanceMatrix.Find(table) is { } matrix)
        {
            matrix.Read(draft);
        }
        else
        {
            LinkTable.Read(table, draft, options);
        }

        LinkTable.WarnOfOtherSheets(sheets.Where(sheet => sheet != table), draft, options);
        return draft;
    }

    private static void CheckOptions(NetworkReadOptions options)
    {
        string? fault = options switch
        {
            { UniformDemands: true, DemandFile: not null } => "choose either uniform demands or a demand file.",
            { FromField: null, ToField: not null } or { FromField: not null, ToField: null } =>
                "name both ends' columns, with --from-field and --to-field.",
            { ChannelRate: not (null or (> 0 and < double.PositiveInfinity)) } =>
                "the channel rate must be more than 0.",
            { DefaultKm: not (null or (>= 0 and <= InputLimits.LinkKm)) } =>
                Invariant($"the default length must be from 0 to {InputLimits.LinkKm:N0} km."),
            { RouteFactor: not (>= 1 and <= InputLimits.RouteFactor) } =>
                Invariant($"the route factor must be from 1 to {InputLimits.RouteFactor}."),
            _ => null,
        };
        if (fault is not null)
        {
            throw new InputException(fault);
        }
    }

    private static NetworkReading Complete(NetworkDraft draft, NetworkReadOptions options)
    {
        var notes = draft.Notes;
        if (options.Layer is not null && !draft.Format.StartsWith(Net2PlanReader.Format, StringComparison.Ordinal))
        {
            draft.Warn(null, "--layer has no effect, since this is no Net2Plan file.");
        }

        if (options.NodeFile is not null)
        {
            var table = NodeTable.Choose(SourceFile.Open(options.NodeFile).Tables());
            NodeTable.Apply(table, draft, table.StartDraft(notes));
        }

        var topology = NodesAndLinks.Of(draft, options);
        if (options.RiskFile is not null)
        {
            var table = RiskTable.Choose(SourceFile.Open(options.RiskFile).Tables());
            new RiskTable(table, topology, table.StartDraft(notes)).Read();
        }

        var (traffic, demands) = ChooseTraffic(draft, topology, options);
        CheckFieldOptions(draft, options);
        var network = traffic == TrafficSource.Uniform
            ? Network.WithUniformDemands(topology.Nodes, topology.Links)
            : new Network(topology.Nodes, topology.Links, demands);
        network = network with { Risks = topology.Risks.ToList() };
        return new NetworkReading(network, draft.Format, traffic, Describe(traffic, demands, options))
        {
            Warnings = [.. notes.Warnings.Distinct()],
            Fields = notes.Fields,
        };
    }

    private static void CheckFieldOptions(NetworkDraft draft, NetworkReadOptions options)
    {
        if (options is { FromField: { } from, ToField: { } to } && !draft.Notes.FoundChosenEnds)
        {
            throw draft.Error(null, "--from-field and --to-field: no table of links or demands has the two columns "
                + $"{Excerpt.Quoted(from)} and {Excerpt.Quoted(to)}. Check their spelling.");
        }

        if (options.LengthField is not null && !draft.Notes.FoundChosenLength)
        {
            draft.Warn(null, "--length-field has no effect, since no list of links with named fields is read.");
        }

        if (options.VolumeField is not null && !draft.Notes.FoundChosenVolume)
        {
            draft.Warn(null, "--volume-field has no effect, since no list of demands with named fields is read.");
        }
    }

    /// <summary>Where the connections come from, and the list of them unless they are uniform.</summary>
    private static (TrafficSource Source, List<Demand> Demands) ChooseTraffic(
        NetworkDraft draft, Topology topology, NetworkReadOptions options)
    {
        if (options.DemandFile is not null)
        {
            var file = SourceFile.Open(options.DemandFile);
            return (TrafficSource.DemandFile, DemandFile.Read(file, topology, options, draft.Notes));
        }

        var traffic = new Traffic(topology, draft.FlowSource ?? draft, options);
        var own = options.UniformDemands ? [] : traffic.Connections(draft.Flows);
        if (own.Count > 0)
        {
            return (TrafficSource.NetworkFile, own);
        }

        CheckUniform(draft, options);
        return (TrafficSource.Uniform, []);
    }

    private static string Describe(TrafficSource traffic, List<Demand> demands, NetworkReadOptions options)
    {
        bool pairsRepeat = demands.DistinctBy(demand => (demand.A, demand.B)).Count() < demands.Count;
        string each = options.ChannelRate switch
        {
            { } rate => Invariant($"at {rate} per connection"),
            null when pairsRepeat => "as many connections as are ordered",
            null => "one connection per pair with traffic",
        };
        return traffic switch
        {
            TrafficSource.Uniform => "uniform, one connection per node pair",
            TrafficSource.NetworkFile => $"the file's own demands, {each}",
            _ => $"the demands in {options.DemandFile}, {each}",
        };
    }

    private static void CheckUniform(NetworkDraft draft, NetworkReadOptions options)
    {
        if (!options.UniformDemands && draft.Flows.Count > 0)
        {
            draft.Warn(null, "the file's demands carry no traffic, so uniform traffic is used.");
        }

        if (options.ChannelRate is not null)
        {
            draft.Warn(null, "--channel-rate has no effect, since uniform traffic has no volumes.");
        }

        int pairs = draft.Nodes.Count * (draft.Nodes.Count - 1) / 2;
        if (pairs > InputLimits.Connections)
        {
            string cause = Invariant($"one connection per node pair makes {pairs:N0}, ")
                + Invariant($"more than the limit of {InputLimits.Connections:N0}. ")
                + "To plan this network, list its traffic with --demands FILE.";
            if (!options.DescribeOnly)
            {
                throw draft.Error(null, cause);
            }

            draft.Warn(null, cause);
        }
    }
}
