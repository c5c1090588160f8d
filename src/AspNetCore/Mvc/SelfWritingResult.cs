using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using ResultGen.Sending;

namespace ResultGen.Mvc;

/// <summary>A case that has no body for filters to see: an empty one, a wrapped <see cref="IResult"/> or a relayed response.</summary>
internal sealed class SelfWritingResult(ResultUnion union) : ActionResult, IStatusCodeActionResult
{
    public int? StatusCode => union.StatusCode;

    public override Task ExecuteResultAsync(ActionContext context) => CaseSender.SendAsync(context.HttpContext, union);
}
