using System.Reflection;
using Microsoft.AspNetCore.Builder;
using ResultGen.CompilerServices;
using ResultGen.Contract;
using ResultGen.Errors;
using ResultGen.Mvc;

namespace ResultGen.Endpoints;

/// <summary>Sets up an endpoint that returns a union. The framework calls this hook in both hosts, so no registration is needed.</summary>
internal static class UnionEndpoint
{
    public static void Describe(ResponseCase[] cases, MethodInfo method, EndpointBuilder builder)
    {
        var app = ResultGenApp.Of(builder.ApplicationServices);
        builder.Metadata.Add(new UnionMetadata(cases));
        foreach (var response in ResponseMetadata.Of(cases, method, app))
        {
            builder.Metadata.Add(response);
        }

        // MVC also calls the hook while it builds its application model, with no services and only for the metadata.
        if (!app.HasServices)
        {
            return;
        }

        var isMinimalApi = builder.Metadata.Contains(method);
#if NET10_0_OR_GREATER
        // As with TypedResults, cookie authentication answers 401 and does not redirect. For controllers, [ApiController] decides.
        if (isMinimalApi)
        {
            builder.Metadata.Add(new NoCookieRedirect());
        }
#endif

        ContractChecker.AddUnlessRegistered(builder, app);

        // A filter costs every request an allocation, and makes minimal APIs skip a handler that runs again as an error
        // page. So each is added only where it has work.
        if (app.ReturnsNotAcceptable && Array.Exists(cases, EndpointPlan.IsSuccessWithBody))
        {
            builder.FilterFactories.Add((_, next) => context => RejectUnacceptable(context, next));
        }

        if (app.ReturnsNotAcceptable && !isMinimalApi)
        {
            // MVC adds the action to the metadata after this hook, and before it runs the factories.
            builder.FilterFactories.Add(
                (_, next) =>
                {
                    ProblemResultFilter.AddTo(builder);
                    return next;
                }
            );
        }

        if (Array.Exists(cases, declared => declared.Catches.Length > 0))
        {
            var catches = new CatchesFilter(app, cases, builder.DisplayName ?? method.Name);
            builder.FilterFactories.Add((_, next) => context => catches.InvokeAsync(context, next));
        }

        if (!app.MinimalApis.Formats.JsonUsesReflection && app.Mvc is null)
        {
            RequireJsonMetadata(app, cases);
        }
    }

    private static ValueTask<object?> RejectUnacceptable(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        // Minimal APIs run filters even when binding has failed; that 400 stands.
        var httpContext = context.HttpContext;
        return httpContext.Response.StatusCode >= 400 || EndpointPlan.Of(httpContext).CanSatisfy(httpContext.Request)
            ? next(context)
            : new(ErrorResult.NotAcceptable);
    }

    /// <summary>Working out the offers throws for a type that the app's JSON context lacks: better now than in a rare case.</summary>
    private static void RequireJsonMetadata(ResultGenApp app, ResponseCase[] cases)
    {
        var plan = new EndpointPlan(app, []);
        foreach (var declared in cases.Where(declared => declared is { FromPipeline: false, BodyType: not null }))
        {
            plan.WriterFor(declared);
        }
    }

#if NET10_0_OR_GREATER
    private sealed class NoCookieRedirect : Microsoft.AspNetCore.Http.Metadata.IDisableCookieRedirectMetadata;
#endif
}
