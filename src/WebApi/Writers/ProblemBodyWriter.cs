using System.Runtime.CompilerServices;
using ResultGen.CompilerServices;
using ResultGen.Negotiation;
using ResultGen.WebApi.Formats;
using ResultGen.WebApi.Messages;

namespace ResultGen.WebApi.Writers;

/// <summary>
/// An <see cref="HttpProblem"/>, which the app's JSON formatter writes as a dictionary, so that its members have the names of
/// RFC 9457 under any naming policy.
/// </summary>
internal sealed class ProblemBodyWriter(ModelBodyWriter models) : BodyWriter
{
    private static readonly ConditionalWeakTable<ResponseCase, ResponseCase> SentCases = new();

    public override OfferSet DeclaredOffers(ResponseCase declared, AppFormats formats) => models.DeclaredOffers(AsSent(declared), formats);

    public override Task<HttpResponseMessage> CreateResponseAsync(ResultUnion union, ResponseContext context)
    {
        var members = union.UntypedBody is HttpProblem problem ? MembersOf(problem, union.StatusCode) : null;
        var sent = new SentProblem(AsSent(union.DeclaredCase), union.StatusCode, members);
        sent.SetHeaders(union.Headers);
        return models.CreateResponseAsync(sent, context);
    }

    private static ResponseCase AsSent(ResponseCase declared) =>
        SentCases.GetValue(declared, static own =>
            new(own.Name, own.Statuses, typeof(HttpError))
            {
                ContentTypes = own.ContentTypes.Length > 0 ? own.ContentTypes : [MediaTypes.ProblemJson],
            }
        );

    private static HttpError MembersOf(HttpProblem problem, int statusCode)
    {
        (string Name, object? Value)[] standard =
        [
            ("type", problem.Type),
            ("title", problem.Title ?? ReasonPhrases.ForStatus(statusCode)),
            ("status", statusCode),
            ("detail", problem.Detail),
            ("instance", problem.Instance),
            ("errors", problem.Errors.Count == 0 ? null : problem.Errors),
        ];
        var members = new HttpError();
        foreach (var (name, value) in standard.Where(member => member.Value is not null))
        {
            members.Add(name, value);
        }

        foreach (var extension in problem.Extensions.Where(extension => !members.ContainsKey(extension.Key)))
        {
            members.Add(extension.Key, extension.Value);
        }

        return members;
    }

    private sealed class SentProblem(ResponseCase declared, int statusCode, HttpError? members)
        : ResultUnion(declared, statusCode, members);
}
