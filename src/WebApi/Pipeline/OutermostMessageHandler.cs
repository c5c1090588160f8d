using ResultGen.Headers;
using ResultGen.WebApi.Messages;

namespace ResultGen.WebApi.Pipeline;

/// <summary>Stands outside the app's handlers, so that a body is serialized only when nothing can change it any more.</summary>
internal sealed class OutermostMessageHandler : ErrorMessageHandler
{
    private readonly IList<DelegatingHandler> configured;
    private readonly Lazy<bool> isOutermost;

    /// <param name="configured">The configuration's handlers, from which a server builds its pipeline.</param>
    /// <param name="beforeFirstRequest">Runs once, when that pipeline is built and no request has passed this handler.</param>
    public OutermostMessageHandler(IList<DelegatingHandler> configured, Action<OutermostMessageHandler> beforeFirstRequest)
    {
        this.configured = configured;
        isOutermost = new(() => Start(beforeFirstRequest));
    }

    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        // A handler that the app put further out, after initialization, may still change the body.
        if (!isOutermost.Value)
        {
            return await base.SendAsync(request, cancellationToken);
        }

        Arrival.RememberMethod(request);
        var response = await base.SendAsync(request, cancellationToken);
        try
        {
            await OwnResponses.PrepareForHostAsync(request, response);
            return response;
        }
        catch (Exception exception) when (!cancellationToken.IsCancellationRequested)
        {
            using var failed = response;
            var error = await AnswerAsync(request, exception, cancellationToken);
            CopyLastingHeaders(failed, error);
            await OwnResponses.PrepareForHostAsync(request, error);
            return error;
        }
    }

    private static bool IsTracer(DelegatingHandler handler) => handler.GetType().Assembly == typeof(HttpServer).Assembly;

    private static void CopyLastingHeaders(HttpResponseMessage failed, HttpResponseMessage error)
    {
        foreach (var header in failed.Headers.Where(header => HeaderName.OutlivesFailure(header.Key)))
        {
            error.Headers.TryGetValues(header.Key, out var present);
            var missing = header.Value.Except(present ?? []).ToList();
            error.Headers.TryAddWithoutValidation(header.Key, missing);
        }
    }

    /// <summary>Finishes the set-up while other first requests wait, and returns whether this handler is still the outermost.</summary>
    private bool Start(Action<OutermostMessageHandler> beforeFirstRequest)
    {
        var isFirst = configured.TakeWhile(handler => handler != this).All(IsTracer);
        AddInnermostHandler();
        beforeFirstRequest(this);
        return isFirst;
    }

    /// <summary>
    /// It lets the app's handlers see errors as they are sent. Only the built pipeline shows which of them is the last,
    /// since <c>EnableCors</c> and others add theirs late.
    /// </summary>
    private void AddInnermostHandler()
    {
        DelegatingHandler last = this;
        while (last.InnerHandler is DelegatingHandler next && configured.Contains(next))
        {
            last = next;
        }

        if (last != this)
        {
            last.InnerHandler = new ErrorMessageHandler { InnerHandler = last.InnerHandler };
        }
    }
}
