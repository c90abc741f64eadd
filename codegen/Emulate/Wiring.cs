using System.Globalization;
using CppHardware.Model;
using CppHardware.Model.Campaigns;
using CppHardware.Model.Design;
using CppHardware.Model.Scenarios;
using CppHardware.Planner;
using CppHardware.Planner.Basics;

namespace CppHardware.Codegen.Emulate;

/// <summary>One direction of one channel, from a line port to the next. It is named after its first fibre.</summary>
internal readonly record struct Strand(Fibre Fibre, int Channel)
{
    public string Name => $"link{Fibre.Link}_ch{Channel}_{(Fibre.FromA ? "ab" : "ba")}";

    public static Strand From(Plan plan, int node, int link, int channel) =>
        new(new Fibre(link, FromA: plan.Links[link].A == node), channel);

    public Stretch WayIn(HardwareDesign design)
    {
        var link = design.Plan.Links[Fibre.Link];
        return design.Stretches.From(Fibre.FromA ? link.A : link.B, LaneConfig.Primary(0, Fibre.Link, Channel));
    }
}

/// <summary>Which fibres each line of each node is plugged into: the plan's, unless swapped or looped.</summary>
internal sealed class Wiring
{
    private const string ChannelSetting = ",channel=";

    private readonly HardwareDesign design;
    private readonly Plan plan;
    private readonly PlanNames names;
    private readonly Dictionary<(int Node, string Lane), (TopLane Lane, Strand Out, Strand In)> plugs = [];
    private readonly List<TopLane> miswired = [];
    private readonly List<string> stories = [];

    public Wiring(HardwareFolder folder, IEnumerable<EmulatedTop> tops, EmulationOptions options)
    {
        design = folder.Design;
        plan = design.Plan;
        names = new PlanNames(plan);
        foreach (var top in tops)
        {
            foreach (var lane in top.Lanes.Where(lane => lane.Link is not null))
            {
                Plug(top, lane);
            }
        }

        foreach (string loop in options.Loops)
        {
            stories.Add(Fault.Blaming($"loop:{loop}", () => Loop(loop)));
        }

        foreach (string swap in options.Swaps)
        {
            stories.Add(Fault.Blaming($"swap:{swap}", () => Swap(swap, folder)));
        }
    }

    /// <summary>The lanes that are swapped or looped.</summary>
    public IReadOnlyList<TopLane> Miswired => miswired;

    /// <summary>The same in words.</summary>
    public IReadOnlyList<string> Stories => stories;

    public (Strand Out, Strand In) Of(int node, string lane) => (plugs[(node, lane)].Out, plugs[(node, lane)].In);

    private void Plug(EmulatedTop top, TopLane lane)
    {
        if (lane is not { Link: int link and >= 0, Channel: int channel } || link >= plan.Links.Count)
        {
            throw new InputException(
                top.Folder, null, $"the lane {lane.Name} of node.json is not in plan.json. Write the folder again.");
        }

        var outgoing = Strand.From(plan, top.Node, link, channel);
        var way = outgoing.WayIn(design);
        plugs[(top.Node, lane.Name)] = (lane, outgoing, Strand.From(plan, way.FarNode, way.FarLink, channel));
    }

    // Each end hears itself after the link's own delay, so its frames come just when the far end's would.
    private string Loop(string text)
    {
        int setting = text.LastIndexOf(ChannelSetting, StringComparison.OrdinalIgnoreCase);
        int link = names.Link(setting < 0 ? text : text[..setting]).Index;
        var onLink = plugs.Where(plug => plug.Value.Out.WayIn(design).Links.Contains(link)).ToList();
        string? channel = setting < 0 ? null : text[(setting + ChannelSetting.Length)..].Trim();
        static string ChannelOf(TopLane lane) => lane.Channel!.Value.ToString(CultureInfo.InvariantCulture);
        var looped = onLink.Where(plug => channel is null || channel == ChannelOf(plug.Value.Lane)).ToList();
        if (looped.Count == 0)
        {
            string channels = Excerpt.List(onLink.Select(plug => ChannelOf(plug.Value.Lane)).Distinct());
            throw new InputException(onLink.Count == 0
                ? $"{names.OfLink(link)} carries nothing. Choose another."
                : $"{names.OfLink(link)} has no such channel. Give one of {channels}.");
        }

        foreach (var (place, plug) in looped)
        {
            plugs[place] = plug with { In = plug.Out };
            miswired.Add(plug.Lane);
        }

        return $"{names.OfLink(link)} looped{(channel is null ? "" : $" on channel {channel}")}";
    }

    // The lanes are taken from the end, so that a node's name may hold commas.
    private string Swap(string text, HardwareFolder folder)
    {
        if (text.Split(',') is not [_, .., var first, var second] parts)
        {
            throw new InputException("give a node and two of its lanes, as in Paris,link3_ch0,link3_ch1.");
        }

        int node = folder.FindNode(string.Join(',', parts[..^2]));
        var one = PlaceOf(node, first.Trim());
        var other = PlaceOf(node, second.Trim());
        if (one == other)
        {
            throw new InputException("a lane cannot be swapped with itself. Give two lanes.");
        }

        var (plug, otherPlug) = (plugs[one], plugs[other]);
        plugs[one] = otherPlug with { Lane = plug.Lane };
        plugs[other] = plug with { Lane = otherPlug.Lane };
        miswired.AddRange([plug.Lane, otherPlug.Lane]);
        return $"{one.Lane} and {other.Lane} swapped at {names.OfNode(node)}";
    }

    private (int Node, string Lane) PlaceOf(int node, string lane)
    {
        if (plugs.ContainsKey((node, lane)))
        {
            return (node, lane);
        }

        string lanes = Excerpt.List(plugs.Keys.Where(place => place.Node == node).Select(place => place.Lane));
        throw new InputException($"{names.OfNode(node)} has no line {Excerpt.Quoted(lane)}. It has {lanes}.");
    }
}
