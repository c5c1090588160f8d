using Microsoft.AspNetCore.Mvc;
using ResultGen.Cases;
using ResultGen.Formats;
using ResultGen.Plans;

namespace ResultGen.Errors;

/// <summary>Which errors ResultGen takes over, and which body each gets. The wire and the list of responses both ask here.</summary>
internal static class ErrorRules
{
    /// <summary>Whether an error with no body is given one, where <c>UseResultGenErrors</c> covers it or does not.</summary>
    public static bool FillsEmpty(EndpointPlan plan, int statusCode, bool isCovered) =>
        TakesFromProblemService(statusCode, isCovered) && !plan.DeclaresOwn(statusCode, BodyKind.None);

    /// <summary>Whether a problem that is given to the problem details service is written by ResultGen.</summary>
    public static bool TakesFromProblemService(int statusCode, bool isCovered) => isCovered && statusCode >= 400;

    /// <summary>Whether a problem that MVC or a controller has put in an <see cref="ObjectResult"/> is written by ResultGen.</summary>
    public static bool TakesFromMvc(EndpointPlan plan, int statusCode, bool isCovered) =>
        (isCovered || plan.ReturnsUnion) && statusCode >= 400;

    /// <summary>The type of the body of an error that ResultGen writes: the app's model, or else the problem's.</summary>
    public static Type BodyTypeOf(EndpointPlan plan, int statusCode, Type problemType) =>
        plan.ErrorModelFor(statusCode)?.BodyType ?? problemType;

    public static OfferSet OffersOf(EndpointPlan plan, Type bodyType) => plan.ErrorStyle.Formats.OffersForError(bodyType);
}
