using ResultGen.Headers;
using ResultGen.WebApi.Responses;

namespace ResultGen.WebApi.Pipeline;

/// <summary>Stands outside the app's handlers, so that a body is serialized only when nothing can change it any more.</summary>
internal sealed class OutermostMessageHandler : ErrorMessageHandler
{
    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        var response = await base.SendAsync(request, cancellationToken);
        try
        {
            return await OwnResponses.PrepareForHostAsync(request, response);
        }
        catch (Exception exception) when (!cancellationToken.IsCancellationRequested)
        {
            using var failed = response;
            var error = await AnswerAsync(request, exception, cancellationToken);
            foreach (var header in failed.Headers.Where(header => HeaderName.OutlivesFailure(header.Key)))
            {
                error.Headers.TryGetValues(header.Key, out var present);
                error.Headers.TryAddWithoutValidation(header.Key, header.Value.Except(present ?? []).ToList());
            }

            return await OwnResponses.PrepareForHostAsync(request, error);
        }
    }
}
