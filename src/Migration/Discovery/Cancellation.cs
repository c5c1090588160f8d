namespace ResultGen.Migration.Discovery;

/// <summary>
/// The token of the caller for whom this thread is planning. One planner and its caches serve many callers, each with a token
/// of its own, and almost any question to it may start a scan of the project. So the token can be neither a field nor,
/// short of giving it to every method, an argument. Planning never awaits, and so stays on its thread.
/// </summary>
internal static class Cancellation
{
    [ThreadStatic]
    private static CancellationToken current;

    /// <summary>Has the scans on this thread watch a token, until the scope is disposed.</summary>
    public static Scope Watch(CancellationToken token)
    {
        var scope = new Scope(current);
        current = token;
        return scope;
    }

    public static void ThrowIfRequested() => current.ThrowIfCancellationRequested();

    /// <summary>The items of a scan, which stops before the next one once the caller has cancelled.</summary>
    public static IEnumerable<T> UntilCancelled<T>(this IEnumerable<T> items)
    {
        foreach (var item in items)
        {
            ThrowIfRequested();
            yield return item;
        }
    }

    /// <summary>As a ref struct, it cannot live across an await.</summary>
    internal readonly ref struct Scope(CancellationToken outer)
    {
        public void Dispose() => current = outer;
    }
}
