using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using ResultGen.CompilerServices;
using ResultGen.Endpoints;
using ResultGen.Formats;

namespace ResultGen.Contract;

/// <summary>What the type of a wrapped result tells about its body.</summary>
internal static class WrappedBodies
{
    private static readonly Type[] WithoutBody =
    [
        typeof(ChallengeHttpResult),
        typeof(ForbidHttpResult),
        typeof(SignInHttpResult),
        typeof(SignOutHttpResult),
        typeof(EmptyHttpResult),
        typeof(RedirectHttpResult),
        typeof(RedirectToRouteHttpResult),
        typeof(ChallengeResult),
        typeof(ForbidResult),
        typeof(SignInResult),
        typeof(SignOutResult),
        typeof(EmptyResult),
        typeof(RedirectResult),
        typeof(LocalRedirectResult),
        typeof(RedirectToActionResult),
        typeof(RedirectToRouteResult),
        typeof(RedirectToPageResult),
    ];

    public static PossibleBody? Of(ResponseCase declared, ResultGenApp app, ErrorBodies errors)
    {
        var type = declared.BodyType!;
        var isTypedResult = type.Assembly == typeof(Ok).Assembly;

        // An IResult writes with the JSON settings of minimal APIs, in a controller too.
        var host = app.MinimalApis;
        if (isTypedResult && type.IsGenericType && type.IsAssignableTo(typeof(IValueHttpResult)))
        {
            return PossibleBody.As(
                type.GenericTypeArguments[0],
                host,
                declared.ContentTypes.Length > 0 ? declared.ContentTypes : [MediaTypes.Json]
            );
        }

        if (declared.ContentTypes.Length > 0)
        {
            return PossibleBody.Opaque(host, declared.ContentTypes);
        }

        if (type == typeof(ProblemHttpResult) || type == typeof(ValidationProblem))
        {
            return errors.OfProblemService(
                declared.Statuses.First,
                type == typeof(ProblemHttpResult) ? typeof(ProblemDetails) : typeof(HttpValidationProblemDetails)
            );
        }

#if NET10_0_OR_GREATER
        if (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(ServerSentEventsResult<>))
        {
            return PossibleBody.Opaque(host, "text/event-stream");
        }
#endif

        var setsOnlyStatus =
            isTypedResult && type.IsAssignableTo(typeof(IStatusCodeHttpResult)) && !type.IsAssignableTo(typeof(IContentTypeHttpResult));
        return setsOnlyStatus || WithoutBody.Contains(type) ? errors.OfBareStatus(declared.Statuses.First) : PossibleBody.Opaque(host);
    }
}
