using Microsoft.AspNetCore.Mvc;
using ResultGen.Cases;
using ResultGen.Plans;

namespace ResultGen.ResponseList;

/// <summary>As much of a list of responses as ApiExplorer can hold for one status: a single body.</summary>
/// <param name="StatusCode">The status.</param>
/// <param name="Possible">The responses that can have it, the most specific first.</param>
internal sealed record ExploredStatus(int StatusCode, List<PossibleResponse> Possible)
{
    public string? Description => Possible[0].Case?.Description;

    /// <summary>Whether it stands in for a range, of whose body nothing is known.</summary>
    public bool IsUnknownRange => Possible.TrueForAll(response => response is { Case.Statuses.IsRange: true, Body.IsUnknown: true });

    private IEnumerable<PossibleBody> Bodies =>
        Possible.Select(response => response.Body).OfType<PossibleBody>().Where(body => !body.IsUnknown);

    public static IEnumerable<ExploredStatus> AllOf(EndpointResponses list)
    {
        var statuses = list.All.Where(response => !response.Statuses.IsRange).Select(response => response.Statuses.First).ToList();

        // As in the metadata, 200 stands in for a range when nothing else says what success is.
        if (!statuses.Exists(statusCode => statusCode < 300) && list.Includes(StatusCodes.Status200OK))
        {
            statuses.Add(StatusCodes.Status200OK);
        }

        return statuses.Distinct().Order().Select(statusCode => new ExploredStatus(statusCode, list.Covering(StatusSpan.Of(statusCode))));
    }

    public Type DescribedType(AppPlan app) => BodyType() is { } type ? ResponseMetadata.DescribedType(type, app) : typeof(void);

    public IEnumerable<string> MediaTypes()
    {
        Type?[] types = [Bodies.FirstOrDefault()?.Type, BodyType()];
        return Bodies.Where(body => types.Contains(body.Type)).SelectMany(body => body.MediaTypes()).Distinct();
    }

    /// <summary>The first body's type. A validation problem also describes a plain one, and keeps the field errors typed.</summary>
    private Type? BodyType()
    {
        var first = Bodies.FirstOrDefault()?.Type;
        var validation = Bodies.Select(body => body.Type).FirstOrDefault(IsValidationProblem);
        return first == typeof(ProblemDetails) ? validation ?? first : first;
    }

    private static bool IsValidationProblem(Type type) =>
        type == typeof(ValidationProblemDetails) || type == typeof(HttpValidationProblemDetails);
}
