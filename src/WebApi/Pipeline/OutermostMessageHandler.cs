using ResultGen.Headers;
using ResultGen.WebApi.Messages;

namespace ResultGen.WebApi.Pipeline;

/// <summary>Stands outside the app's handlers, so that a body is serialized only when nothing can change it any more.</summary>
internal sealed class OutermostMessageHandler : ErrorMessageHandler
{
    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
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

    private static void CopyLastingHeaders(HttpResponseMessage failed, HttpResponseMessage error)
    {
        foreach (var header in failed.Headers.Where(header => HeaderName.OutlivesFailure(header.Key)))
        {
            error.Headers.TryGetValues(header.Key, out var present);
            var missing = header.Value.Except(present ?? []).ToList();
            error.Headers.TryAddWithoutValidation(header.Key, missing);
        }
    }
}
