using System.Net.Http.Formatting;
using System.Net.Http.Headers;
using Newtonsoft.Json.Serialization;

namespace ResultGen.WebApi.Tests.Parity;

/// <summary>The usual way to turn XML off: a negotiator with a formatter that the configuration does not hold.</summary>
public sealed class JsonOnlyNegotiator : IContentNegotiator
{
    private readonly JsonMediaTypeFormatter json = new()
    {
        SerializerSettings = { ContractResolver = new CamelCasePropertyNamesContractResolver() },
    };

    public ContentNegotiationResult Negotiate(Type type, HttpRequestMessage request, IEnumerable<MediaTypeFormatter> formatters) =>
        new(json, new MediaTypeHeaderValue("application/json"));
}

/// <summary>Changes the method of each request, as a handler for <c>X-HTTP-Method-Override</c> does.</summary>
public sealed class MethodOverrideHandler(HttpMethod method) : DelegatingHandler
{
    protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        request.Method = method;
        return base.SendAsync(request, cancellationToken);
    }
}
