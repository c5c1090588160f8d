using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using ResultGen.CompilerServices;
using ResultGen.Negotiation;
using ResultGen.Plans;
using ResultGen.Writers;

namespace ResultGen.ResponseList;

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

    public static PossibleBody? Describe(ResponseCase declared, AppPlan app, ErrorBodies errors)
    {
        var type = declared.BodyType!;
        var statusCode = declared.Statuses.First;

        // An IResult writes with the JSON settings of minimal APIs, in a controller too.
        var style = app.MinimalApis;
        if (IsTypedResult(type, typeof(IValueHttpResult)) && type.IsGenericType)
        {
            return PossibleBody.As(
                type.GenericTypeArguments[0],
                style,
                declared.ContentTypes.Length > 0 ? declared.ContentTypes : [MediaTypes.Json]
            );
        }

        if (declared.ContentTypes.Length > 0)
        {
            return PossibleBody.Opaque(style, declared.ContentTypes);
        }

        if (type == typeof(ProblemHttpResult))
        {
            return errors.OfProblemService(statusCode, typeof(ProblemDetails));
        }

        if (type == typeof(ValidationProblem))
        {
            return errors.OfProblemService(statusCode, typeof(HttpValidationProblemDetails));
        }

        if (WrappedBody.IsServerSentEvents(type))
        {
            return PossibleBody.Opaque(style, "text/event-stream");
        }

        var setsOnlyStatus = IsTypedResult(type, typeof(IStatusCodeHttpResult)) && !type.IsAssignableTo(typeof(IContentTypeHttpResult));
        return setsOnlyStatus || WithoutBody.Contains(type) ? errors.OfBareStatus(statusCode) : PossibleBody.Opaque(style);
    }

    private static bool IsTypedResult(Type type, Type implemented) =>
        type.Assembly == typeof(Ok).Assembly && type.IsAssignableTo(implemented);
}
