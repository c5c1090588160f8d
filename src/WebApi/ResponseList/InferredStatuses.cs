using System.Web.Http.Controllers;
using System.Web.Http.Services;
using ResultGen.Cases;
using ResultGen.WebApi.Plans;

namespace ResultGen.WebApi.ResponseList;

/// <summary>The errors that follow from how the app and one action are set up.</summary>
internal static class InferredStatuses
{
    // Binding cannot fail for these.
    private static readonly Type[] AlwaysBound = [typeof(string), typeof(CancellationToken), typeof(HttpRequestMessage)];

    public static IEnumerable<StatusSpan> Find(HttpActionDescriptor action, ActionPlan plan)
    {
        var single = SingleStatuses(action, plan).Select(status => StatusSpan.Of((int)status));
        return single.Concat(plan.Options.Errors.Exceptions.Outcomes.Select(outcome => outcome.Statuses));
    }

    private static IEnumerable<HttpStatusCode> SingleStatuses(HttpActionDescriptor action, ActionPlan plan)
    {
        var returnsUnion = !plan.MakesOwnResponses;
        var bindings = action.ActionBinding.ParameterBindings;
        if (returnsUnion && plan.Options.RejectInvalidModelState && bindings.Any(CanFail))
        {
            yield return HttpStatusCode.BadRequest;
        }

        if (RequiresUser(action))
        {
            yield return HttpStatusCode.Unauthorized;
        }

        if (returnsUnion && plan.CanSendNotAcceptable)
        {
            yield return HttpStatusCode.NotAcceptable;
        }

        if (bindings.Any(binding => binding.WillReadBody))
        {
            yield return HttpStatusCode.UnsupportedMediaType;
        }

        yield return HttpStatusCode.InternalServerError;

        if (returnsUnion && plan.Cases.Any(declared => BodyKinds.Of(declared.BodyType) == BodyKind.Relayed))
        {
            yield return HttpStatusCode.BadGateway;
        }
    }

    private static bool CanFail(HttpParameterBinding binding) =>
        binding.WillReadBody || !AlwaysBound.Contains(binding.Descriptor.ParameterType);

    private static bool RequiresUser(HttpActionDescriptor action)
    {
        var onAction = action.GetCustomAttributes<AllowAnonymousAttribute>();
        var onController = action.ControllerDescriptor.GetCustomAttributes<AllowAnonymousAttribute>();
        if (onAction.Count > 0 || onController.Count > 0)
        {
            return false;
        }

        return action.GetFilterPipeline().Any(filter => IsAuthorize(filter.Instance));
    }

    // Tracing wraps a filter, as a decorator of the filter's own class.
    private static bool IsAuthorize(object filter) => filter is AuthorizeAttribute or IDecorator<object> { Inner: AuthorizeAttribute };
}
