using System.Web.Http.Results;

namespace ResultGen.WebApi.Unions;

/// <summary>Tells the status of one of the framework's results without running it; they share no interface that says.</summary>
internal static class WrappedStatus
{
    public static int? Of(object? body) => body is IHttpActionResult result ? (int?)Known(result) : null;

    private static HttpStatusCode? Known(IHttpActionResult result) =>
        result switch
        {
            ResultUnion union => (HttpStatusCode)union.StatusCode,
            StatusCodeResult bare => bare.StatusCode,
            ResponseMessageResult message => message.Response.StatusCode,
            RedirectResult or RedirectToRouteResult => HttpStatusCode.Found,
            BadRequestResult or BadRequestErrorMessageResult or InvalidModelStateResult => HttpStatusCode.BadRequest,
            UnauthorizedResult => HttpStatusCode.Unauthorized,
            NotFoundResult => HttpStatusCode.NotFound,
            ConflictResult => HttpStatusCode.Conflict,
            InternalServerErrorResult or ExceptionResult => HttpStatusCode.InternalServerError,
            _ when Is(result, typeof(CreatedNegotiatedContentResult<>)) || Is(result, typeof(CreatedAtRouteNegotiatedContentResult<>)) =>
                HttpStatusCode.Created,
            _ when Is(result, typeof(NegotiatedContentResult<>)) || Is(result, typeof(FormattedContentResult<>)) => (HttpStatusCode)
                result.GetType().GetProperty(nameof(StatusCodeResult.StatusCode))!.GetValue(result),
            _ => null,
        };

    private static bool Is(IHttpActionResult result, Type definition) =>
        result.GetType() is { IsGenericType: true } type && type.GetGenericTypeDefinition() == definition;
}
