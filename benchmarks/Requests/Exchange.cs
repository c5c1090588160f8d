using System.Text;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace ResultGen.Benchmarks.Requests;

/// <summary>One request to an endpoint's whole delegate, repeatable with no server, on a reused <see cref="DefaultHttpContext"/>.</summary>
internal sealed class Exchange : IServiceProvidersFeature
{
    private readonly DefaultHttpContext context = new() { TraceIdentifier = "trace" };
    private readonly DiscardingBody body = new();
    private readonly IServiceScopeFactory scopes;
    private readonly bool isBare;
    private readonly IHeaderDictionary responseHeaders;
    private readonly IDictionary<object, object?> items;
    private readonly RequestDelegate handler;
    private IServiceScope? scope;

    /// <summary>
    /// As in Kestrel, the headers are its own collections and a request gets a service scope when it first asks for one.
    /// A bare context has dictionaries for headers, and one scope for all requests.
    /// </summary>
    public Exchange(WebApplication app, string route, string accept, bool isBare = false)
    {
        var endpoint = ((IEndpointRouteBuilder)app)
            .DataSources.SelectMany(source => source.Endpoints)
            .OfType<RouteEndpoint>()
            .Single(candidate => candidate.RoutePattern.RawText?.TrimStart('/') == route);
        handler = endpoint.RequestDelegate!;
        scopes = app.Services.GetRequiredService<IServiceScopeFactory>();
        this.isBare = isBare;
        if (!isBare)
        {
            context.Features.GetRequiredFeature<IHttpRequestFeature>().Headers = KestrelHeaders("HttpRequestHeaders", true, null);
            context.Features.GetRequiredFeature<IHttpResponseFeature>().Headers = KestrelHeaders("HttpResponseHeaders", [null]);
        }

        context.SetEndpoint(endpoint);
        context.Features.Set<IHttpResponseBodyFeature>(body);
        context.Features.Set<IServiceProvidersFeature>(this);
        context.Request.Method = HttpMethods.Get;
        context.Request.Headers.Accept = accept;
        responseHeaders = context.Response.Headers;
        items = context.Items;
    }

    public HttpRequest Request => context.Request;

    public long MostBufferedBytes => body.MostUnflushed;

    IServiceProvider IServiceProvidersFeature.RequestServices
    {
        get => (scope ??= scopes.CreateScope()).ServiceProvider;
        set => throw new NotSupportedException();
    }

    public Task Run()
    {
        responseHeaders.Clear();
        items.Clear();
        if (!isBare)
        {
            scope?.Dispose();
            scope = null;
        }

        return handler(context);
    }

    /// <summary>Runs once, and returns the status, <c>Location</c>, <c>Content-Type</c> and body.</summary>
    public string Describe()
    {
        using var copy = body.Copy = new MemoryStream();
        Run().GetAwaiter().GetResult();
        body.Copy = null;
        return $"{context.Response.StatusCode} {responseHeaders.Location} {responseHeaders.ContentType} {Encoding.UTF8.GetString(copy.ToArray())}";
    }

    private static IHeaderDictionary KestrelHeaders(string name, params object?[] arguments) =>
        (IHeaderDictionary)
            Activator.CreateInstance(
                typeof(KestrelServer).Assembly.GetType($"{typeof(KestrelServer).Namespace}.Internal.Http.{name}", throwOnError: true)!,
                arguments
            )!;
}
