using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Http.Timeouts;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using ResultGen.Cases;
using ResultGen.Endpoints;
using ResultGen.Formats;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace ResultGen.Contract;

/// <summary>The responses that follow from how the app and one endpoint are set up.</summary>
internal sealed class InferredResponses(
    EndpointPlan plan,
    ErrorBodies errors,
    IServiceProvider services,
    IReadOnlyList<PossibleResponse> declared
)
{
    private readonly EndpointInputs inputs = new(plan, services);

    public IEnumerable<PossibleResponse> All() =>
        [
            .. plan.Action is null ? MinimalApiBinding() : ControllerBinding(),
            .. RequestBody(),
            .. AuthorizationStatuses.Of(plan.Metadata, services).Select(Bare),
            .. Negotiation(),
            .. RateLimits(),
            .. Timeouts(),
            .. Failures(),
        ];

    private PossibleResponse[] ControllerBinding()
    {
        if (errors.ApiBehavior is not { SuppressModelStateInvalidFilter: false } behavior || !inputs.CanFailInController())
        {
            return [];
        }

        return behavior.InvalidModelStateResponseFactory.Method.Module == typeof(ApiBehaviorOptions).Module
            ? [new(Status400BadRequest, errors.OfProblem(Status400BadRequest, typeof(ValidationProblemDetails)))]
            : WrittenByTheApp(Status400BadRequest, Status422UnprocessableEntity);
    }

    private IEnumerable<PossibleResponse> MinimalApiBinding()
    {
        if (inputs.CanFailInMinimalApi())
        {
            yield return Bare(Status400BadRequest);
        }

        if (inputs.IsValidatedInMinimalApi())
        {
            if (services.GetService<IProblemDetailsService>() is not null)
            {
                yield return new(Status400BadRequest, errors.OfProblem(Status400BadRequest, typeof(HttpValidationProblemDetails)));
            }

            // Where no problem details writer takes it, the problem is returned like any other value.
            if (!plan.App.Options.Errors.IsInPipeline)
            {
                yield return new(Status400BadRequest, PossibleBody.As(typeof(HttpValidationProblemDetails), plan.Host, MediaTypes.Json));
            }
        }
    }

    private IEnumerable<PossibleResponse> RequestBody()
    {
        if (inputs.ReadsBody && Last<IRequestSizeLimitMetadata>() is not { MaxRequestBodySize: null })
        {
            yield return Bare(Status413PayloadTooLarge);
        }

        if (inputs.ReadsBody)
        {
            yield return new(Status415UnsupportedMediaType, errors.OfStatusResult(Status415UnsupportedMediaType));
        }

        if (Last<IAcceptsMetadata>() is { ContentTypes: { Count: > 0 } accepted } && !accepted.Contains(PossibleBody.AnyMediaType))
        {
            yield return new(Status415UnsupportedMediaType, errors.OfRouting(Status415UnsupportedMediaType));
        }
    }

    private IEnumerable<PossibleResponse> Negotiation()
    {
        if (plan.ReturnsUnion && plan.App.ReturnsNotAcceptable && plan.CanBeUnacceptable)
        {
            yield return new(Status406NotAcceptable, errors.Written(Status406NotAcceptable));
        }

        if (
            plan is { ReturnsUnion: false, Action: not null, App.Mvc.ReturnHttpNotAcceptable: true }
            && declared.Any(response => response.Body is { Kind: BodyKind.Model or BodyKind.Text })
        )
        {
            yield return Bare(Status406NotAcceptable);
        }

        if (plan.Action is not null && Last<FormatFilterAttribute>() is not null)
        {
            yield return new(Status404NotFound, errors.OfStatusResult(Status404NotFound));
        }
    }

    private PossibleResponse[] RateLimits()
    {
        var options = services.GetRequiredService<IOptions<RateLimiterOptions>>().Value;
        if (
            Last<DisableRateLimitingAttribute>() is not null
            || (options.GlobalLimiter is null && Last<EnableRateLimitingAttribute>() is null)
        )
        {
            return [];
        }

        return options.OnRejected is null
            ? [Bare(options.RejectionStatusCode)]
            : WrittenByTheApp(options.RejectionStatusCode, Status429TooManyRequests);
    }

    private PossibleResponse[] Timeouts()
    {
        var options = services.GetRequiredService<IOptions<RequestTimeoutOptions>>().Value;
        var policy = Last<RequestTimeoutPolicy>()
            ?? Last<RequestTimeoutAttribute>() switch
            {
                { Timeout: { } timeout } => new() { Timeout = timeout },
                { PolicyName: { } name } => options.Policies.TryGetValue(name, out var named) ? named : null,
                _ => options.DefaultPolicy,
            };
        if (Last<DisableRequestTimeoutAttribute>() is not null || policy?.Timeout is null)
        {
            return [];
        }

        var statusCode = policy.TimeoutStatusCode ?? Status504GatewayTimeout;
        return policy.WriteTimeoutResponse is null ? [Bare(statusCode)] : WrittenByTheApp(statusCode, statusCode);
    }

    private IEnumerable<PossibleResponse> Failures()
    {
        if (plan.ReturnsUnion && Array.Exists(plan.Cases, own => !own.FromPipeline && BodyKinds.Of(own.BodyType) == BodyKind.Relayed))
        {
            yield return new(Status502BadGateway, errors.Written(Status502BadGateway));
        }

        if (plan.App.Options.Errors is { IsInPipeline: true } options)
        {
            foreach (var statuses in options.Exceptions.Statuses.Append(StatusSpan.Of(Status500InternalServerError)))
            {
                yield return new(statuses, errors.Written(statuses.First));
            }
        }
    }

    /// <summary>The app's callback may write any body and change the status, so a <c>FromPipeline</c> case knows better.</summary>
    private PossibleResponse[] WrittenByTheApp(int statusCode, int usualAlternative) =>
        declared.Any(response =>
            response.Case is { FromPipeline: true }
            && (response.Statuses.Contains(statusCode) || response.Statuses.Contains(usualAlternative))
        )
            ? []
            : [new(statusCode, PossibleBody.Opaque(plan.Host))];

    private PossibleResponse Bare(int statusCode) => new(statusCode, errors.OfBareStatus(statusCode));

    private T? Last<T>() => plan.Metadata.OfType<T>().LastOrDefault();
}
