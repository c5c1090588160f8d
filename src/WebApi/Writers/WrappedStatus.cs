using System.Web.Http.Results;

namespace ResultGen.WebApi.Writers;

/// <summary>Tells the status of one of the framework's results without running it; they share no interface that says.</summary>
internal static class WrappedStatus
{
    public static int? Find(object? body) => body is IHttpActionResult result ? (int?)FindStatus(result) : null;

    private static HttpStatusCode? FindStatus(IHttpActionResult result) =>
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
            _ => FindGenericStatus(result),
        };

    private static HttpStatusCode? FindGenericStatus(IHttpActionResult result)
    {
        var type = result.GetType();
        if (!type.IsGenericType)
        {
            return null;
        }

        var definition = type.GetGenericTypeDefinition();
        if (definition == typeof(CreatedNegotiatedContentResult<>) || definition == typeof(CreatedAtRouteNegotiatedContentResult<>))
        {
            return HttpStatusCode.Created;
        }

        if (definition == typeof(NegotiatedContentResult<>) || definition == typeof(FormattedContentResult<>))
        {
            return (HttpStatusCode)type.GetProperty(nameof(StatusCodeResult.StatusCode))!.GetValue(result);
        }

        return null;
    }
}
