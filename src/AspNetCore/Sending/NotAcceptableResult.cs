using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Infrastructure;

namespace ResultGen.Sending;

/// <summary>What a filter returns in place of running an action whose formats the client does not accept, in either style.</summary>
internal sealed class NotAcceptableResult : IResult, IStatusCodeHttpResult, IStatusCodeActionResult
{
    public static readonly NotAcceptableResult Instance = new();

    public int? StatusCode => StatusCodes.Status406NotAcceptable;

    public Task ExecuteAsync(HttpContext httpContext) =>
        CaseSender.SendError(httpContext, StatusCodes.Status406NotAcceptable, exception: null);

    public Task ExecuteResultAsync(ActionContext context) => ExecuteAsync(context.HttpContext);
}
