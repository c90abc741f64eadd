using CppHardware.Model.Scenarios;
using CppHardware.Planner;
using CppHardware.Planner.Basics;
using static System.FormattableString;

namespace CppHardware.Model.Campaigns;

/// <summary>Adds the faults of links to a draft. Each method returns what happens, in words.</summary>
/// <param name="design">The hardware.</param>
/// <param name="names">Of its plan.</param>
/// <param name="times">The source of all that is drawn for events.</param>
/// <param name="lengthRandom">A sequence of its own for fibre lengths, so that changing them moves no cut.</param>
/// <param name="draft">Where the faults go.</param>
internal sealed class LinkFaults(
    HardwareDesign design, PlanNames names, FaultTimes times, SeededRandom lengthRandom, ScenarioDraft draft)
{
    // Each bad frame is an event of its own, which takes memory.
    private const int MostBadFrames = 200_000;

    // Errors without a duration go on until a lane can expect this many.
    private const int UsualBadFrames = 10;

    // Within this many latencies of a link's failure, nothing changes any more.
    private const int SettlingLatencies = 3;

    public string AddCut(Fault fault)
    {
        double place = Place(fault);
        long start = times.Start(fault);
        var direction = Direction(fault, times.Random);
        long? duration = times.Span(fault, "for");
        long? skew = times.Span(fault, "skew");
        long? relock = times.Span(fault, "relock");
        if (relock is not null && duration is null)
        {
            throw new InputException("relock spreads the channels' return, but this cut is never repaired. Add for=.");
        }

        var cut = new FibreCut(fault.Index, start, direction, duration, place) { Channel = Channel(fault) };
        if (skew is null && relock is null)
        {
            draft.Cuts.Add(cut);
        }
        else
        {
            draft.Cuts.AddRange(OneForEachLane(cut).Select(lane => lane with
            {
                StartCycle = start + times.UpTo(skew),
                DurationCycles = duration + times.UpTo(relock),
            }));
        }

        string failing = skew is null ? "" : Invariant($", each channel up to {skew} cycles later");
        string returning = relock is null ? "" : Invariant($", each channel for up to {relock} cycles more");
        return $"{Subject(cut)} cut{Way(cut.Link, direction)} {FaultTimes.When(start, duration)}{failing}{returning}";
    }

    public string AddErrors(Fault fault)
    {
        double place = Place(fault);
        long start = times.Start(fault);
        var direction = Direction(fault, times.Random);
        double rate = fault["rate"] is { } text ? Quantities.Share(text) : 1;
        long frames = times.Slots(fault) ?? (fault["rate"] is null ? 1 : (long)Math.Ceiling(UsualBadFrames / rate));
        var error = new FibreCut(fault.Index, start, direction, DurationCycles: 1, place) { Channel = Channel(fault) };
        var lanes = OneForEachLane(error).ToList();
        if (rate * frames * lanes.Count > MostBadFrames)
        {
            throw new InputException(Invariant(
                $"that is more than {MostBadFrames} bad frames. Give a lower rate, a shorter time or one channel."));
        }

        int before = draft.Cuts.Count;
        foreach (var lane in lanes)
        {
            for (double frame = GoodFrames(rate); frame < frames; frame += 1 + GoodFrames(rate))
            {
                draft.Cuts.Add(lane with { StartCycle = start + ((long)frame * times.FrameWords) });
            }
        }

        string count = Excerpt.Count(draft.Cuts.Count - before, "bad frame");
        string when = FaultTimes.When(start, frames * times.FrameWords);
        return $"{count} on {Subject(error)}{Way(error.Link, direction)} {when}";
    }

    /// <summary>The risk's links are cut one after the other, in an order that the seed chooses.</summary>
    public string AddRisk(Fault fault)
    {
        int[] links = [.. design.Failures.LinksOf(fault.Index)];
        times.Random.Shuffle(links.AsSpan());
        long start = times.Start(fault);
        long? duration = times.Span(fault, "for");
        var stories = new List<string>();
        foreach (int link in links)
        {
            draft.Cuts.Add(new FibreCut(link, start, CutDirection.Both, duration, times.Random.NextFraction()));
            stories.Add(Invariant($"link {link} {FaultTimes.When(start, duration)}"));
            start += times.Span(fault, "apart") ?? times.EvenInMagnitude(1, SettlingLatencies * times.FullCycle);
        }

        return $"{names.OfRisk(fault.Index)} fails: {string.Join(", ", stories)}";
    }

    public string AddFibre(Fault fault)
    {
        double km = Quantities.Km(fault["by"] ?? "") ?? throw new InputException(
            "say by how much the fibre differs from the plan, as in by=5km or by=-5km (at most 10000).");
        km = Math.Max(km, -design.Plan.Links[fault.Index].LengthKm);
        var direction = Direction(fault, lengthRandom);
        var fibres = FibreLengths.BothOf(fault.Index).Where(fibre => fibre.IsAmong(direction));
        SetDelays(fibres.Select(fibre => FibreLengths.Changed(design, fibre, km)));
        string change = km < 0 ? "shorter" : "longer";
        return Invariant($"{names.OfLink(fault.Index)} {Math.Abs(km)} km {change}{Way(fault.Index, direction)}");
    }

    public string AddFibres(string how)
    {
        SetDelays(FibreLengths.OfAll(design, how, lengthRandom));
        return how switch
        {
            "inside" => "fibres inside the margin",
            "edges" => "fibres at the margin's edges",
            _ => Invariant($"fibres {Quantities.Km(how)} km beyond the margin"),
        };
    }

    private static CutDirection Direction(Fault fault, SeededRandom source) => fault["dir"] switch
    {
        null or "both" => CutDirection.Both,
        "ab" => CutDirection.AToB,
        "ba" => CutDirection.BToA,
        "any" => (CutDirection)source.Next(3),
        var other => throw new InputException(
            $"there is no direction {Excerpt.Quoted(other)}. Give ab, ba, both or any."),
    };

    private void SetDelays(IEnumerable<(Fibre Fibre, long DelayCycles)> changes)
    {
        foreach (var (fibre, cycles) in changes)
        {
            draft.FibreDelayCycles[fibre] = cycles;
        }
    }

    // A lane here is one direction of one channel: what one transponder receives.
    private IEnumerable<FibreCut> OneForEachLane(FibreCut cut) =>
        from channel in LineChannel.On(design, cut.Link)
        from fibre in FibreLengths.BothOf(cut.Link)
        where cut.Breaks(fibre, channel)
        select cut with { Channel = channel, Direction = fibre.FromA ? CutDirection.AToB : CutDirection.BToA };

    // The frames until the next bad one, if each is bad by itself with this chance.
    private double GoodFrames(double rate) =>
        rate == 1 ? 0 : Math.Floor(Math.Log(1 - times.Random.NextFraction()) / Math.Log(1 - rate));

    private int? Channel(Fault fault)
    {
        if (fault["channel"] is not { } text)
        {
            return null;
        }

        var used = LineChannel.On(design, fault.Index);
        int index = used.FindIndex(channel => channel == Quantities.Number(text));
        if (index < 0)
        {
            string remedy = used is [] ? "It carries none" : $"Give one of {NameFinder.Listed(used)}";
            throw new InputException($"{names.OfLink(fault.Index)} has no channel {Excerpt.Quoted(text)}. {remedy}.");
        }

        return used[index];
    }

    private double Place(Fault fault)
    {
        if (fault["place"] is not { } text)
        {
            return times.Random.NextFraction();
        }

        return Quantities.Number(text) is >= 0 and <= 1 and var place
            ? (double)place
            : throw new InputException(
                $"the place {Excerpt.Quoted(text)} is not on the link. Give a number from 0 to 1.");
    }

    private string Subject(FibreCut cut) =>
        cut.Channel is null ? names.OfLink(cut.Link) : Invariant($"channel {cut.Channel} of {names.OfLink(cut.Link)}");

    private string Way(int link, CutDirection direction) => direction switch
    {
        CutDirection.AToB => $" towards {names.OfNode(design.Plan.Links[link].B)}",
        CutDirection.BToA => $" towards {names.OfNode(design.Plan.Links[link].A)}",
        _ => "",
    };
}
