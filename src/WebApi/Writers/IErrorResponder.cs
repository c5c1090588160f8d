namespace ResultGen.WebApi.Writers;

/// <summary>The one path of errors, for a writer whose upstream or wrapped result fails.</summary>
internal interface IErrorResponder
{
    Task<HttpResponseMessage> CreateAsync(HttpRequestMessage request, int statusCode, HttpError? error, Exception? exception);

    /// <summary>Takes over an error that is empty or holds an <see cref="HttpError"/>. Any other response stays as it is.</summary>
    Task<HttpResponseMessage> CompleteAsync(HttpRequestMessage request, HttpResponseMessage response, Exception? exception);
}
