using ResultGen.Cases;
using ResultGen.Client.Responses;

namespace ResultGen.Client.Bodies;

/// <summary>The items of one response, which can be enumerated once. However that ends, the response is disposed.</summary>
internal sealed class ReceivedSequence<TItem>(ReceivedResponse response, IAsyncEnumerable<TItem> items)
    : IAsyncEnumerable<TItem>,
        IReceivedSequence
{
    private int isTaken;

    public IAsyncEnumerator<TItem> GetAsyncEnumerator(CancellationToken cancellationToken = default) =>
        Interlocked.Exchange(ref isTaken, 1) == 0
            ? new Enumerator(response, items, CancellationTokenSource.CreateLinkedTokenSource(response.Cancellation, cancellationToken))
            : throw new InvalidOperationException("A sequence that is read from a response can be enumerated only once.");

    public void Dispose() => response.Dispose();

    // An iterator method would not clean up if it were disposed before its first item, and cannot catch around a yield.
    private sealed class Enumerator(ReceivedResponse response, IAsyncEnumerable<TItem> items, CancellationTokenSource cancellation)
        : IAsyncEnumerator<TItem>
    {
        private readonly IAsyncEnumerator<TItem> inner = items.GetAsyncEnumerator(cancellation.Token);

        public TItem Current => inner.Current;

        public async ValueTask<bool> MoveNextAsync()
        {
            try
            {
                cancellation.Token.ThrowIfCancellationRequested();
                return await inner.MoveNextAsync().ConfigureAwait(false);
            }
            catch (Exception failure) when (Mismatches.IsResponsesFault(failure))
            {
                throw await Mismatches.DescribeAsync(failure, response, cancellation.Token).ConfigureAwait(false);
            }
        }

        public async ValueTask DisposeAsync()
        {
            try
            {
                await inner.DisposeAsync().ConfigureAwait(false);
            }
            finally
            {
                cancellation.Dispose();
                response.Dispose();
            }
        }
    }
}
