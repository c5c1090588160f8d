using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using ResultGen.Responses;

namespace ResultGen.Mvc;

/// <summary>
/// A case that has no body for filters to see: an empty, wrapped or relayed one. It is not a <see cref="StatusCodeResult"/>,
/// to which <c>[ApiController]</c> would add a problem.
/// </summary>
internal sealed class UnionStatusResult(ResultUnion union) : ActionResult, IStatusCodeActionResult
{
    public int? StatusCode => union.StatusCode;

    public override Task ExecuteResultAsync(ActionContext context)
    {
        if (union.UntypedBody is not IActionResult wrapped)
        {
            return ((IResult)union).ExecuteAsync(context.HttpContext);
        }

        // A view needs this very context, which holds the model state.
        WrappedResultWriter.Prepare(context.HttpContext, union.StatusCode, union);
        return wrapped.ExecuteResultAsync(context);
    }

    public override string ToString() => union.ToString();
}
