using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using ResultGen.Cases;
using ResultGen.Endpoints;
using ResultGen.Formats;
using ResultGen.Mvc;

namespace ResultGen.Contract;

/// <summary>The body that one endpoint's errors end up with, for each way in which an error can begin.</summary>
internal sealed class ErrorBodies(EndpointPlan plan, IServiceProvider services)
{
    /// <summary>The settings behind <c>[ApiController]</c>, or null where it does not apply.</summary>
    public ApiBehaviorOptions? ApiBehavior { get; } =
        plan.Action is not null
        && plan.Metadata.Concat(plan.Method?.ReflectedType?.Assembly.GetCustomAttributes(inherit: false) ?? [])
            .Any(item => item is IApiBehaviorMetadata)
            ? services.GetRequiredService<IOptions<ApiBehaviorOptions>>().Value
            : null;

    private bool IsInPipeline => plan.App.Options.Errors.IsInPipeline;

    /// <summary>An error that <see cref="Errors.ErrorWriter"/> sends.</summary>
    public PossibleBody Written(int statusCode, Type? problemType = null)
    {
        var model = plan.DeclaresOwn(statusCode, BodyKind.Problem) ? null : plan.App.Options.Errors.Model;
        var type = model?.BodyType ?? problemType ?? typeof(ProblemDetails);
        return PossibleBody.Offered(type, plan.ErrorHost, () => plan.ErrorHost.Formats.OffersForError(type));
    }

    /// <summary>A status that is set with no body, which <c>UseResultGenErrors</c> fills in.</summary>
    public PossibleBody? OfBareStatus(int statusCode) =>
        statusCode >= 400 && IsInPipeline && !plan.DeclaresOwn(statusCode, BodyKind.None) ? Written(statusCode) : null;

    /// <summary>A status that routing sets before the request has an endpoint.</summary>
    public PossibleBody? OfRouting(int statusCode) => new ErrorBodies(plan.App.WithoutEndpoint, services).OfBareStatus(statusCode);

    /// <summary>A result such as <c>NotFound()</c>, to which <c>[ApiController]</c> adds a problem.</summary>
    public PossibleBody? OfStatusResult(int statusCode) =>
        statusCode >= 400 && ApiBehavior is { SuppressMapClientErrors: false }
            ? OfProblem(statusCode, typeof(ProblemDetails))
            : OfBareStatus(statusCode);

    /// <summary>A problem that is offered to the problem details service, and else written as JSON.</summary>
    public PossibleBody OfProblemService(int statusCode, Type problemType)
    {
        if (IsInPipeline)
        {
            return Written(statusCode, problemType);
        }

        // For an [ApiController], MVC gives the service a writer that negotiates.
        return ApiBehavior is { SuppressMapClientErrors: false } && services.GetService<IProblemDetailsService>() is not null
            ? Negotiated(problemType)
            : PossibleBody.As(problemType, plan.App.MinimalApis, MediaTypes.ProblemJson);
    }

    /// <summary>A problem that is handed to the host: as an <see cref="ObjectResult"/>, or to the problem details service.</summary>
    public PossibleBody OfProblem(int statusCode, Type problemType)
    {
        if (plan.Action is null)
        {
            return OfProblemService(statusCode, problemType);
        }

        if (
            (plan.ReturnsUnion || IsInPipeline) && plan.Action.FilterDescriptors.Any(descriptor => descriptor.Filter is ProblemResultFilter)
        )
        {
            return Written(statusCode, problemType);
        }

        // MVC tries the media types of [Produces] ahead of a problem's own.
        var own = Negotiated(problemType);
        return own with { MediaTypes = () => plan.Produces.Union(own.MediaTypes()) };
    }

    private PossibleBody Negotiated(Type problemType) =>
        PossibleBody.Offered(problemType, plan.Host, () => plan.Host.Formats.OffersFor(problemType));
}
