using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using ResultGen.Sending;

namespace ResultGen.Mvc;

/// <summary>
/// Cases with no body, as MVC's filters see them. A filter that stores responses, as for idempotency, keeps a result's type and later
/// makes another with no arguments. So each status that has a result type of its own in MVC has one here.
/// </summary>
internal static class EmptyCaseResults
{
    private interface IStatus
    {
        static abstract int Code { get; }
    }

    public static IActionResult For(ResultUnion union) =>
        union.StatusCode switch
        {
            200 when !union.HasHeaders => new OkResult(),
            204 when !union.HasHeaders => new NoContentResult(),
            200 => new EmptyCaseResult<Ok> { Union = union },
            201 => new EmptyCaseResult<Created> { Union = union },
            202 => new EmptyCaseResult<Accepted> { Union = union },
            204 => new EmptyCaseResult<NoContent> { Union = union },
            400 => new EmptyCaseResult<BadRequest> { Union = union },
            401 => new EmptyCaseResult<Unauthorized> { Union = union },
            404 => new EmptyCaseResult<NotFound> { Union = union },
            409 => new EmptyCaseResult<Conflict> { Union = union },
            422 => new EmptyCaseResult<UnprocessableEntity> { Union = union },
            _ => new SelfWritingResult(union),
        };

    /// <summary>Not a <see cref="StatusCodeResult"/>, to which <c>[ApiController]</c> would add a problem.</summary>
    private sealed class EmptyCaseResult<TStatus> : ActionResult, IStatusCodeActionResult
        where TStatus : IStatus
    {
        /// <summary>Null in a result that a filter has rebuilt, which then restores the headers itself.</summary>
        public ResultUnion? Union { private get; init; }

        public int? StatusCode => TStatus.Code;

        public override Task ExecuteResultAsync(ActionContext context) => CaseSender.SendEmpty(context.HttpContext, TStatus.Code, Union);
    }

    private readonly struct Ok : IStatus
    {
        public static int Code => 200;
    }

    private readonly struct Created : IStatus
    {
        public static int Code => 201;
    }

    private readonly struct Accepted : IStatus
    {
        public static int Code => 202;
    }

    private readonly struct NoContent : IStatus
    {
        public static int Code => 204;
    }

    private readonly struct BadRequest : IStatus
    {
        public static int Code => 400;
    }

    private readonly struct Unauthorized : IStatus
    {
        public static int Code => 401;
    }

    private readonly struct NotFound : IStatus
    {
        public static int Code => 404;
    }

    private readonly struct Conflict : IStatus
    {
        public static int Code => 409;
    }

    private readonly struct UnprocessableEntity : IStatus
    {
        public static int Code => 422;
    }
}
