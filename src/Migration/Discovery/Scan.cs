namespace ResultGen.Migration.Discovery;

/// <summary>
/// The result of reading whole projects, made once on first use. <see cref="Lazy{T}"/> would keep the exception of a
/// cancelled reading, and throw it at every later caller.
/// </summary>
internal sealed class Scan<T>(Func<T> read)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(20);

    private readonly object gate = new();
    private volatile bool isDone;
    private T? value;

    public T Value
    {
        get
        {
            if (!isDone)
            {
                ReadOrWait();
            }

            return value!;
        }
    }

    private void ReadOrWait()
    {
        while (!Monitor.TryEnter(gate, Patience))
        {
            Cancellation.ThrowIfRequested();
        }

        try
        {
            if (!isDone)
            {
                value = read();
                isDone = true;
            }
        }
        finally
        {
            Monitor.Exit(gate);
        }
    }
}
