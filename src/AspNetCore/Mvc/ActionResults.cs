using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using ResultGen.Problems;

namespace ResultGen.Mvc;

internal static class ActionResults
{
    /// <summary>Chooses the form in which MVC's filters see a result.</summary>
    public static IActionResult Of(ResultUnion union) =>
        union.UntypedBody switch
        {
            _ when union.DeclaredCase.BodyType is null => new UnionStatusResult(union),

            // With nothing to add, MVC gets the wrapped result itself, so that filters treat it as they always have.
            IActionResult wrapped when !union.HasHeaders && SetsStatusItself(wrapped, union) => wrapped,
            IActionResult or IResult or HttpResponseMessage => new UnionStatusResult(union),

            // Filters may change the problem that they see, and the caller's may be shared.
            ProblemDetails problem => new UnionObjectResult(union, ProblemConventions.Copy(problem)),
            var body => new UnionObjectResult(union, body),
        };

    private static bool SetsStatusItself(IActionResult wrapped, ResultUnion union) =>
        union.StatusCode == StatusCodes.Status200OK
        || union.DeclaredCase.Statuses.IsRange
        || (wrapped as IStatusCodeActionResult)?.StatusCode == union.StatusCode;
}
