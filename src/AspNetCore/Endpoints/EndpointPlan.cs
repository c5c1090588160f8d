using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.Controllers;
using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Formats;
using ResultGen.Responses;

namespace ResultGen.Endpoints;

/// <summary>Everything about one endpoint's responses that can be worked out once and not per request.</summary>
internal sealed class EndpointPlan
{
    private static readonly ConditionalWeakTable<Endpoint, EndpointPlan> Plans = [];

    private readonly Lazy<OfferSet[]?> successOffers;

    // A handful of entries, replaced whole when one is added; scanning them beats hashing.
    private BodyWriter[] writers = [];

    public EndpointPlan(ResultGenApp app, IEnumerable<object> metadata)
    {
        var action = metadata.OfType<ActionDescriptor>().LastOrDefault();
        var method = (action as ControllerActionDescriptor)?.MethodInfo ?? metadata.OfType<MethodInfo>().FirstOrDefault();
        var union = metadata.OfType<UnionMetadata>().LastOrDefault();

        App = app;
        Metadata = metadata;
        Action = action;
        Method = method;
        Host = action is null ? app.MinimalApis : app.Controllers;
        ErrorHost = method is null ? app.Controllers : Host;
        ReturnsUnion = union is not null;
        Cases = union?.Cases ?? (method is null ? null : AttributeCases.Of(method)) ?? [];
        Produces = [.. metadata.OfType<ProducesAttribute>().LastOrDefault()?.ContentTypes ?? []];
        successOffers = new(FindSuccessOffers, LazyThreadSafetyMode.PublicationOnly);
    }

    public ResultGenApp App { get; }

    public IEnumerable<object> Metadata { get; }

    /// <summary>The controller action, or null in a minimal API.</summary>
    public ActionDescriptor? Action { get; }

    public MethodInfo? Method { get; }

    public Host Host { get; }

    /// <summary>The endpoint's host. An error that belongs to no action looks like the controllers' errors, if there are any.</summary>
    public Host ErrorHost { get; }

    public bool ReturnsUnion { get; }

    /// <summary>The cases of the union or of a check-only method; empty for an endpoint that does not use ResultGen.</summary>
    public ResponseCase[] Cases { get; }

    /// <summary>The media types of the nearest <c>[Produces]</c>.</summary>
    public string[] Produces { get; }

    /// <summary>Whether a successful response depends on <c>Accept</c>, which a 304 has to repeat (RFC 9110, section 15.4.5).</summary>
    public bool SuccessVaries => successOffers.Value is { } offers && Array.Exists(offers, offered => offered.Varies);

    /// <summary>Whether there is any request for which <see cref="CanSatisfy"/> is false.</summary>
    public bool CanBeUnacceptable => successOffers.Value is { Length: > 0 };

    public static EndpointPlan Of(HttpContext httpContext)
    {
        // The indexer spares the generic virtual call behind GetEndpoint. The exception handler takes the endpoint off the request.
        var features = httpContext.Features;
        if (
            (((IEndpointFeature?)features[typeof(IEndpointFeature)])?.Endpoint ?? features.Get<IExceptionHandlerFeature>()?.Endpoint)
            is not { } endpoint
        )
        {
            return ResultGenApp.Of(httpContext.RequestServices).WithoutEndpoint;
        }

        return Plans.TryGetValue(endpoint, out var plan) ? plan : Create(endpoint, ResultGenApp.Of(httpContext.RequestServices));
    }

    public static bool IsSuccessWithBody(ResponseCase declared) =>
        declared is { FromPipeline: false, BodyType: not null, Statuses.First: < 400 };

    public BodyWriter WriterFor(ResponseCase declared)
    {
        var known = Volatile.Read(ref writers);
        foreach (var writer in known)
        {
            if (ReferenceEquals(writer.Case, declared))
            {
                return writer;
            }
        }

        var added = CreateWriter(declared);
        Volatile.Write(ref writers, [.. known, added]);
        return added;
    }

    /// <summary>Whether some successful answer could be sent in a format that the request accepts.</summary>
    public bool CanSatisfy(HttpRequest request)
    {
        if (successOffers.Value is not { Length: > 0 } offers)
        {
            return true;
        }

        foreach (var offered in offers)
        {
            if (offered.ChoiceFor(request).IsAcceptable)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Text that is the same for two requests exactly when every successful case would answer them in the same format.</summary>
    public string SuccessChoices(HttpRequest request) =>
        string.Join(',', SuccessCaseOffers().OfType<OfferSet>().Select(offered => offered.ChoiceFor(request)));

    /// <summary>Whether a check-only method has declared this very answer, which error handling must then leave alone.</summary>
    public bool DeclaresOwn(int statusCode, BodyKind kind) =>
        !ReturnsUnion
        && Array.Exists(Cases, declared =>
            !declared.FromPipeline && declared.Statuses.Contains(statusCode) && BodyKinds.Of(declared.BodyType) == kind
        );

    // Routing's stand-ins for 405 and 415 have no metadata, and may be made per request.
    private static EndpointPlan Create(Endpoint endpoint, ResultGenApp app) =>
        endpoint.Metadata.Count == 0 ? app.WithoutEndpoint : Plans.GetValue(endpoint, _ => new(app, endpoint.Metadata));

    /// <summary>Null when a wrapped or relayed success leaves the formats unknown.</summary>
    private OfferSet[]? FindSuccessOffers()
    {
        var offers = SuccessCaseOffers().ToList();
        return offers.Contains(null) ? null : [.. offers.OfType<OfferSet>()];
    }

    private IEnumerable<OfferSet?> SuccessCaseOffers() => Cases.Where(IsSuccessWithBody).Select(declared => WriterFor(declared).Offers);

    private BodyWriter CreateWriter(ResponseCase declared)
    {
        try
        {
            return BodyWriter.Create(App, Host, declared, Produces);
        }
        catch (InvalidOperationException fault) when (Method is not null)
        {
            throw new InvalidOperationException(
                $"{Method.DeclaringType?.Name}.{Method.Name} cannot send its case {declared.Name}. {fault.Message}",
                fault
            );
        }
    }
}
