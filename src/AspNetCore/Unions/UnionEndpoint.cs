using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.Extensions.DependencyInjection;
using ResultGen.CompilerServices;
using ResultGen.Errors;
using ResultGen.Mvc;
using ResultGen.Offering;
using ResultGen.Plans;
using ResultGen.ResponseList;
using ResultGen.Sending;

namespace ResultGen.Unions;

/// <summary>Sets up an endpoint that returns a union. The framework calls this hook in both styles, so no registration is needed.</summary>
internal static class UnionEndpoint
{
    public static void Describe(ResponseCase[] cases, MethodInfo method, EndpointBuilder builder)
    {
        // MVC gives no services while it builds its application model, nor for the endpoints behind a fallback or a dynamic route.
        var app = AppPlan.For(builder.ApplicationServices);
        builder.Metadata.Add(new UnionMetadata(cases));
        foreach (var response in ResponseMetadata.For(cases, method, app))
        {
            builder.Metadata.Add(response);
        }

        AddEndpointFilters(builder, cases, app);
        if (builder.Metadata.Contains(method))
        {
            SetUpMinimalApi(builder, cases, app);
        }
        else
        {
            SetUpAction(builder, cases, app);
            ActionResponses.AddUnlessRegistered(builder, app);
        }

        if (app.HasServices)
        {
            CatchesFilter.RequireBodies(app, cases, builder.DisplayName ?? method.Name);
            OutputCacheByFormat.Install(app, builder.ApplicationServices);
            AddContractCheckUnlessRegistered(builder, app);
        }
    }

    /// <summary>
    /// A filter costs every request an allocation, and makes minimal APIs skip a handler that runs again as an error page. So each is
    /// added only where it may have work.
    /// </summary>
    private static void AddEndpointFilters(EndpointBuilder builder, ResponseCase[] cases, AppPlan app)
    {
        if (MayReturnNotAcceptable(app) && Array.Exists(cases, SuccessCases.HasBody))
        {
            builder.FilterFactories.Add((_, next) => context => RejectUnacceptable(context, next));
        }

        if (CatchRules.AnyCatches(cases))
        {
            builder.FilterFactories.Add((_, next) => context => CatchesFilter.InvokeAsync(context, next, cases));
        }
    }

    private static bool MayReturnNotAcceptable(AppPlan app) => app.ReturnsNotAcceptable || !app.HasServices;

    private static void SetUpMinimalApi(EndpointBuilder builder, ResponseCase[] cases, AppPlan app)
    {
#if NET10_0_OR_GREATER
        // For controllers, [ApiController] decides.
        if (Array.Exists(cases, declared => Writers.BodyHandling.For(declared.BodyType).MarksApiEndpoint(declared)))
        {
            builder.Metadata.Add(new NoCookieRedirect());
        }
#endif

        // Working out the offers throws for a type that the app's JSON context lacks: better now than in a rare case.
        if (!app.MinimalApis.Formats.JsonUsesReflection && app.Mvc is null)
        {
            new EndpointPlan(app, [new UnionMetadata(cases)]).RequireWriters(_ => true);
        }
    }

    private static void SetUpAction(EndpointBuilder builder, ResponseCase[] cases, AppPlan app)
    {
        if (!UnionResultFilter.MayBeNeededFor(cases) && !app.ReturnsNotAcceptable)
        {
            return;
        }

        // MVC adds the action to the metadata after this hook, and before it runs the factories.
        builder.FilterFactories.Add(
            (_, next) =>
            {
                var action = builder.Metadata.OfType<ActionDescriptor>().LastOrDefault();
                if (action is not null && UnionResultFilter.IsNeededOn(action, cases, app, builder.ApplicationServices))
                {
                    action.Ensure(new UnionResultFilter());
                }

                if (app.ReturnsNotAcceptable)
                {
                    action?.Ensure(ProblemResultFilter.Instance);
                }

                return next;
            }
        );
    }

    /// <summary>An app that has called <c>AddResultGen</c> has middleware for the check, which also sees what other middleware sends.</summary>
    private static void AddContractCheckUnlessRegistered(EndpointBuilder builder, AppPlan app)
    {
        if (builder.RequestDelegate is { } endpoint && builder.ApplicationServices.GetService<AppPlan>() is null)
        {
            builder.RequestDelegate = ContractChecker.Around(endpoint, app);
        }
    }

    private static ValueTask<object?> RejectUnacceptable(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        // Minimal APIs run filters even when binding has failed; that 400 stands.
        var httpContext = context.HttpContext;
        var isRejected = httpContext.Response.StatusCode < 400 && EndpointPlans.For(httpContext).RefusesFormatsOf(httpContext.Request);
        return isRejected ? new(NotAcceptableResult.Instance) : next(context);
    }

#if NET10_0_OR_GREATER
    private sealed class NoCookieRedirect : Microsoft.AspNetCore.Http.Metadata.IDisableCookieRedirectMetadata;
#endif
}
