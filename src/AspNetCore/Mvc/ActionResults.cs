using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Infrastructure;

namespace ResultGen.Mvc;

internal static class ActionResults
{
    /// <summary>Chooses the form in which MVC's filters see a result.</summary>
    public static IActionResult For(ResultUnion union) =>
        union.UntypedBody switch
        {
            _ when union.DeclaredCase.BodyType is null => EmptyCaseResults.For(union),

            // With nothing to add, MVC gets the wrapped result itself, so that filters treat it as they always have.
            IActionResult wrapped when !union.HasHeaders && SetsStatusItself(wrapped, union) => wrapped,
            IActionResult wrapped => new WrappedActionResult(union, wrapped),
            IResult or HttpResponseMessage => new SelfWritingResult(union),
            _ => new UnionObjectResult(union),
        };

    private static bool SetsStatusItself(IActionResult wrapped, ResultUnion union) =>
        union.StatusCode == StatusCodes.Status200OK
        || union.DeclaredCase.Statuses.IsRange
        || (wrapped as IStatusCodeActionResult)?.StatusCode == union.StatusCode;
}
