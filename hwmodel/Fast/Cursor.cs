using CppHardware.Model.Scenarios;

namespace CppHardware.Model.Fast;

/// <summary>
/// A point in time that notes when anything it was asked about will next change. Logic that learns everything through
/// a cursor has the same result until <see cref="NextChange"/>, so it can jump there.
/// </summary>
internal class Cursor
{
    public long Now { get; private set; } = -1;

    public long NextChange { get; private set; }

    public void MoveTo(long time)
    {
        Now = time;
        NextChange = Interval.Never;
    }

    /// <summary>Asks for another look at <paramref name="time"/>, if that is still to come.</summary>
    public void Expect(long time)
    {
        if (time > Now && time < NextChange)
        {
            NextChange = time;
        }
    }

    public bool Reached(long time)
    {
        Expect(time);
        return Now >= time;
    }

    /// <summary>Whether the periods hold the time <paramref name="ago"/> before now.</summary>
    public bool Within(Periods periods, long ago = 0)
    {
        bool inside = periods.Contains(Now - ago, out long nextChange);
        Expect(nextChange + ago);
        return inside;
    }

    public T Read<T>(Track<T> track, long ago = 0)
        where T : struct
    {
        var value = track.At(Now - ago, out long nextChange);
        Expect(nextChange + ago);
        return value;
    }

    /// <summary>A change asks for one more look in the next slot, where the track's readers then find it.</summary>
    public void Write<T>(Track<T> track, T value)
        where T : struct
    {
        if (track.Set(Now, value))
        {
            Expect(Now + 1);
        }
    }
}
