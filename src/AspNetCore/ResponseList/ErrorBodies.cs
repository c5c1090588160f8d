using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using ResultGen.Errors;
using ResultGen.Negotiation;
using ResultGen.Plans;

namespace ResultGen.ResponseList;

/// <summary>
/// The body that one endpoint's errors end up with, for each way in which an error can begin. <see cref="ErrorRules"/> says what
/// ResultGen does; this adds what the framework does with the rest.
/// </summary>
internal sealed class ErrorBodies(EndpointPlan plan, IServiceProvider services)
{
    // An endpoint does not tell which branches of the pipeline lead to it, so it is taken to be in one that is covered.
    private bool IsCovered => plan.App.Options.Errors.IsInPipeline;

    /// <summary>Whether MVC's problems pass ResultGen's filter, which registration adds, and so does 406.</summary>
    private bool HasProblemFilter => services.GetService<AppPlan>() is not null || (plan.ReturnsUnion && plan.App.ReturnsNotAcceptable);

    /// <summary>An error that ResultGen writes.</summary>
    public PossibleBody Written(int statusCode, Type? problemType = null)
    {
        var type = ErrorRules.BodyTypeOf(plan, statusCode, problemType ?? typeof(ProblemDetails));
        return PossibleBody.Offered(type, plan.ErrorStyle, () => ErrorRules.OffersOf(plan, type));
    }

    /// <summary>A status that is set with no body.</summary>
    public PossibleBody? OfBareStatus(int statusCode) => ErrorRules.FillsEmpty(plan, statusCode, IsCovered) ? Written(statusCode) : null;

    /// <summary>A status that routing sets before the request has an endpoint.</summary>
    public PossibleBody? OfRouting(int statusCode) => new ErrorBodies(plan.App.WithoutEndpoint, services).OfBareStatus(statusCode);

    /// <summary>A result such as <c>NotFound()</c>, to which <c>[ApiController]</c> adds a problem.</summary>
    public PossibleBody? OfStatusResult(int statusCode)
    {
        var becomesProblem = statusCode >= 400 && ApiControllers.MapsClientErrors(plan, services);
        return becomesProblem ? OfProblem(statusCode, typeof(ProblemDetails)) : OfBareStatus(statusCode);
    }

    /// <summary>A problem that is offered to the problem details service, and else written as JSON.</summary>
    public PossibleBody OfProblemService(int statusCode, Type problemType)
    {
        if (ErrorRules.TakesFromProblemService(statusCode, IsCovered))
        {
            return Written(statusCode, problemType);
        }

        // For an [ApiController], MVC gives the service a writer that negotiates.
        var isNegotiated = ApiControllers.MapsClientErrors(plan, services) && services.GetService<IProblemDetailsService>() is not null;
        return isNegotiated ? Negotiated(problemType) : PossibleBody.As(problemType, plan.App.MinimalApis, MediaTypes.ProblemJson);
    }

    /// <summary>A problem that is handed to the framework: as an <see cref="ObjectResult"/>, or to the problem details service.</summary>
    public PossibleBody OfProblem(int statusCode, Type problemType)
    {
        if (plan.Action is null)
        {
            return OfProblemService(statusCode, problemType);
        }

        if (HasProblemFilter && ErrorRules.TakesFromMvc(plan, statusCode, IsCovered))
        {
            return Written(statusCode, problemType);
        }

        // MVC tries the media types of [Produces] ahead of a problem's own.
        var own = Negotiated(problemType);
        return own with { MediaTypes = () => plan.Produces.Union(own.MediaTypes()) };
    }

    private PossibleBody Negotiated(Type problemType) =>
        PossibleBody.Offered(problemType, plan.Style, () => plan.Style.Formats.OffersFor(problemType));
}
