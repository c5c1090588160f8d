namespace ResultGen.Client.Responses;

internal static class Waiting
{
    /// <summary>Waits for a task that may ignore the token. What it gives too late is disposed, and what it throws too late is dropped.</summary>
    public static async ValueTask<T> UnlessCancelledAsync<T>(Task<T> task, CancellationToken cancellation)
    {
        if (!task.IsCompleted && cancellation.CanBeCanceled)
        {
            var cancelled = new TaskCompletionSource<bool>(TaskCreationOptions.RunContinuationsAsynchronously);
            using var registration = cancellation.Register(() => cancelled.TrySetResult(true));
            if (await Task.WhenAny(task, cancelled.Task).ConfigureAwait(false) != task)
            {
                _ = task.ContinueWith(Discard, TaskScheduler.Default);
                throw new OperationCanceledException(cancellation);
            }
        }

        return await task.ConfigureAwait(false);
    }

    private static void Discard<T>(Task<T> late)
    {
        if (late is { Exception: null, IsCanceled: false })
        {
            (late.Result as IDisposable)?.Dispose();
        }
    }
}
