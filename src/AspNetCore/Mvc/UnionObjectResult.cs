using Microsoft.AspNetCore.Mvc;
using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Endpoints;
using ResultGen.Formats;
using ResultGen.Responses;

namespace ResultGen.Mvc;

/// <summary>A case with a body, as an <see cref="ObjectResult"/>. What filters change on it is what is sent.</summary>
internal sealed class UnionObjectResult : ObjectResult
{
    private readonly ResultUnion union;
    private readonly object? originalValue;

    public UnionObjectResult(ResultUnion union, object? value)
        : base(value)
    {
        this.union = union;
        originalValue = value;
        StatusCode = union.StatusCode;
        DeclaredType = union.DeclaredCase.BodyType;
    }

    public override Task ExecuteResultAsync(ActionContext context)
    {
        var httpContext = context.HttpContext;
        var plan = EndpointPlan.Of(httpContext);
        var statusCode = StatusCode ?? union.StatusCode;
        var writer = WriterAfterFilters(httpContext, plan);
        return plan.App.HasOwnObjectResultExecutor && Value is not null && writer.GetType() == typeof(NegotiatedWriter)
            ? ExecuteThroughAppAsync(context, statusCode, writer.Offers!)
            : writer.WriteAsync(httpContext, statusCode, union, Value);
    }

    public override string ToString() => union.ToString();

    private BodyWriter WriterAfterFilters(HttpContext httpContext, EndpointPlan plan)
    {
        var declared = union.DeclaredCase;
        var bodyType = BodyTypeAfterFilters(declared.BodyType!);
        var host = plan.App.Controllers;
        if (Formatters is { Count: > 0 })
        {
            host = host with { Formats = host.Formats.Using(Formatters) };
        }

        var writer =
            bodyType == declared.BodyType && ReferenceEquals(host, plan.Host)
                ? plan.WriterFor(declared)
                : BodyWriter.Create(plan.App, host, CaseFor(bodyType), plan.Produces);

        // [Produces] is part of the plan already. Any other list is a filter's choice for this request, as with ?format=xml.
        return ContentTypes.Count == 0 || HasOnly(plan.Produces) ? writer : Narrowed(httpContext, writer, host.Formats);
    }

    private Type BodyTypeAfterFilters(Type declaredType)
    {
        var type = DeclaredType ?? Value?.GetType() ?? declaredType;
        if (ReferenceEquals(Value, originalValue) && type == declaredType)
        {
            return type;
        }

        // A filter that wraps the value in an envelope seldom updates the declared type.
        return Value is null || (type != typeof(object) && type.IsInstanceOfType(Value)) ? type : Value.GetType();
    }

    private ResponseCase CaseFor(Type bodyType)
    {
        var declared = union.DeclaredCase;
        return bodyType == declared.BodyType
            ? declared
            : new ResponseCase(declared.Name, declared.Statuses, bodyType)
            {
                ContentTypes = BodyKinds.Of(bodyType) == BodyKinds.Of(declared.BodyType) ? declared.ContentTypes : [],
            };
    }

    private bool HasOnly(string[] mediaTypes)
    {
        var same = ContentTypes.Count == mediaTypes.Length;
        for (var index = 0; same && index < mediaTypes.Length; index++)
        {
            same = ContentTypes[index] == mediaTypes[index];
        }

        return same;
    }

    private BodyWriter Narrowed(HttpContext httpContext, BodyWriter writer, HostFormats formats) =>
        writer switch
        {
            ProblemWriter problem => problem.Offering(
                new OfferSet([problem.Offers.Choose(httpContext, Value, string.Join(',', ContentTypes))], respectBrowserAcceptHeader: false)
            ),
            RawBodyWriter => new RawBodyWriter(
                new ResponseCase(writer.Case.Name, writer.Case.Statuses, writer.Case.BodyType) { ContentTypes = [.. ContentTypes] }
            ),
            NegotiatedWriter when formats.OffersAmong(writer.Case.BodyType!, ContentTypes) is { } offers => new NegotiatedWriter(
                writer.Case,
                offers
            ),
            _ => writer,
        };

    /// <summary>The app's own executor writes the body. It would negotiate by MVC's rules, so it is shown ResultGen's choice.</summary>
    private async Task ExecuteThroughAppAsync(ActionContext context, int statusCode, OfferSet offers)
    {
        var httpContext = context.HttpContext;
        ResponseHead.Write(httpContext, statusCode, union);
        var mediaType = offers.Negotiate(httpContext, Value).MediaType;
        var accept = httpContext.Request.Headers.Accept;
        ContentTypes = [mediaType];
        DeclaredType = null;
        httpContext.Request.Headers.Accept = mediaType;
        try
        {
            await base.ExecuteResultAsync(context);
        }
        finally
        {
            httpContext.Request.Headers.Accept = accept;
        }
    }
}
