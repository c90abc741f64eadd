using System.Runtime.ExceptionServices;

namespace CppHardware.Codegen.Job;

/// <summary>Runs two pieces of work at once, so that each uses the cores that the other leaves idle.</summary>
internal static class SideBySide
{
    /// <summary>Returns when both have ended. If one throws, the other is stopped, and that error is thrown.</summary>
    public static (TFirst, TSecond) Run<TFirst, TSecond>(
        Func<CancellationToken, TFirst> first, Func<CancellationToken, TSecond> second, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        ExceptionDispatchInfo? firstError = null;
        T? Guarded<T>(Func<CancellationToken, T> work)
        {
            try
            {
                return work(stop.Token);
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref firstError, ExceptionDispatchInfo.Capture(error), null);
                stop.Cancel();
                return default;
            }
        }

        var beside = Task.Factory.StartNew(
            () => Guarded(second), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        var results = (Guarded(first)!, beside.Result!);
        cancellation.ThrowIfCancellationRequested();
        firstError?.Throw();
        return results;
    }
}
