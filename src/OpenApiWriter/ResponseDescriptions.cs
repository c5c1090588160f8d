using Microsoft.AspNetCore.WebUtilities;
using ResultGen.ResponseList;

namespace ResultGen.OpenApiWriter;

/// <summary>Describes each response: by its cases' <c>Description</c>, else as the generator or a comment did, else by its status.</summary>
internal static class ResponseDescriptions
{
    private const string Paragraph = "\n\n";

    // OpenAPI has no way to say that a response's content is optional.
    private const string MayBeEmpty = Paragraph + "The body may be empty.";

    public static void Write(OpenApiOperation operation, EndpointResponses list)
    {
        foreach (var key in ResponseKey.AllOf(list))
        {
            if (operation.Responses?.GetValueOrDefault(key.Text) is not OpenApiResponse response)
            {
                continue;
            }

            var possible = list.Covering(key.Statuses);
            var text = DeclaredText(possible, key) ?? NullIfEmpty(response.Description) ?? PhraseOf(key);
            var isSometimesEmpty = response.Content is { Count: > 0 } && possible.Exists(one => one.Body is null);
            var needsNote = isSometimesEmpty && !text.EndsWith(MayBeEmpty, StringComparison.Ordinal);
            response.Description = needsNote ? text + MayBeEmpty : text;
        }
    }

    private static string? DeclaredText(List<PossibleResponse> possible, ResponseKey key)
    {
        var underThisKey = possible.Where(one => ResponseKey.For(one.Statuses).Contains(key));
        return NullIfEmpty(string.Join(Paragraph, underThisKey.Select(one => one.Case?.Description).OfType<string>().Distinct()));
    }

    private static string? NullIfEmpty(string? text) => text is { Length: > 0 } ? text : null;

    private static string PhraseOf(ResponseKey key) =>
        key.Statuses switch
        {
            { IsRange: false } when ReasonPhrases.GetReasonPhrase(key.Statuses.First) is { Length: > 0 } phrase => phrase,
            { Last: < 300 } => "Success",
            { First: < 300 } => "Any other status",
            { Last: < 400 } => "Redirection",
            { Last: < 500 } => "Client Error",
            _ => "Server Error",
        };
}
