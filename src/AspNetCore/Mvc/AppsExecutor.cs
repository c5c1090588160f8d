using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.Extensions.DependencyInjection;
using ResultGen.Formats;
using ResultGen.Negotiation;
using ResultGen.Plans;

namespace ResultGen.Mvc;

/// <summary>Has MVC's result executor write a body, in an app that has replaced that executor or the selector that it calls.</summary>
internal static class AppsExecutor
{
    public static bool MustRun(AppPlan app) => app.HasOwnExecutor || app.HasOwnFormatterSelector;

    public static async Task ExecuteAsync(ActionContext context, ObjectResult result, OfferSet offers, AppPlan app)
    {
        var httpContext = context.HttpContext;
        var executor = httpContext.RequestServices.GetRequiredService<IActionResultExecutor<ObjectResult>>();
        var selection = offers.Select(httpContext, result.Value);
        var offer = offers.OfferOrThrow(selection, result.Value);

        // An executor that replaces the value may not replace its type, which is therefore given only where it says more.
        var typeToWrite = offer.TypeToWrite(result.Value);
        result.DeclaredType = typeToWrite == result.Value?.GetType() ? null : typeToWrite;

        // No selector could find a formatter for a stream of items.
        if (app.HasOwnFormatterSelector && offer is not ItemStreamOffer)
        {
            result.ContentTypes = offers.IsDeclared ? [.. offers.MediaTypes] : [];
            await executor.ExecuteAsync(context, result);
            return;
        }

        // MVC's selector would negotiate by its own rules, so it is shown ResultGen's choice as the client's.
        var accept = httpContext.Request.Headers.Accept;
        Steer(httpContext.Request, result, offer, offers.IsDeclared, app);
        try
        {
            await executor.ExecuteAsync(context, result);
        }
        finally
        {
            httpContext.Request.Headers.Accept = accept;
        }
    }

    private static void Steer(HttpRequest request, ObjectResult result, Offer offer, bool isDeclared, AppPlan app)
    {
        // A formatter that lists nothing need not say what it writes, and is found again by the same request.
        if (AcceptReader.ReadOne(offer.MediaType) is not { IsWildcard: false } chosen)
        {
            return;
        }

        // An executor may turn a problem into a model of the app's, which is then written in the same syntax.
        var syntax = chosen.IsXml ? MediaTypes.Xml : MediaTypes.Json;
        request.Headers.Accept = result.Value is ProblemDetails ? $"{offer.MediaType}, {syntax};q=0.5" : offer.MediaType;
        result.ContentTypes = isDeclared ? [offer.MediaType] : [];

        IEnumerable<IOutputFormatter> known = result.Formatters is { Count: > 0 } ? result.Formatters : app.Mvc!.OutputFormatters;
        var mvcCanWriteIt =
            result.Value is not null && known.Contains(offer.Formatter) && !offer.MediaType.Contains(';', StringComparison.Ordinal);
        if (!mvcCanWriteIt)
        {
            var others = result.Formatters is { Count: > 0 } ? result.Formatters : app.Formatters.OfControllers;
            result.Formatters = [new OfferFormatter(offer, result.Value), .. others];
        }
    }

    /// <summary>Writes the body, if the executor has left it as it was, in an offer that none of MVC's formatters would make.</summary>
    private sealed class OfferFormatter(Offer offer, object? body) : IOutputFormatter
    {
        public bool CanWriteResult(OutputFormatterCanWriteContext context) => ReferenceEquals(context.Object, body);

        public Task WriteAsync(OutputFormatterWriteContext context) => offer.WriteAsync(context.HttpContext, body);
    }
}
