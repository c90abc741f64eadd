using CppHardware.Planner.Availability;

namespace CppHardware.Planner;

/// <summary>
/// The minutes a year for which a connection is expected to be down. The failure of one of its own end nodes does not
/// count, since no protection could help.
/// </summary>
/// <param name="SingleFailureMinutes">From one failure. Only an unprotected or exposed connection has any.</param>
/// <param name="DoubleFailureMinutes">From two failures at a time, each of which it would survive alone.</param>
public readonly record struct Downtime(double SingleFailureMinutes, double DoubleFailureMinutes)
{
    internal const double MinutesPerYear = FailureRates.HoursPerYear * 60;

    /// <summary>The two together.</summary>
    public double Minutes => SingleFailureMinutes + DoubleFailureMinutes;

    /// <summary>Each connection's downtime in a valid plan, from every pair of its links and risks.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="rates">Null for the defaults.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InputException">A rate is out of range, or a group is too large to be built.</exception>
    /// <exception cref="OperationCanceledException">The work was stopped.</exception>
    public static IReadOnlyList<Downtime> Of(
        Plan plan, FailureRates? rates = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(plan);
        rates ??= new FailureRates();
        rates.Validate();
        return new DowntimeCount(plan, rates).OfAll(cancellation);
    }
}
