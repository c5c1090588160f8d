using Microsoft.AspNetCore.WebUtilities;
using ResultGen.Contract;

namespace ResultGen.OpenApiWriter;

/// <summary>Describes each response: by its cases' <c>Description</c>, else as the generator or a comment did, else by its status.</summary>
internal static class ResponseDescriptions
{
    private const string Paragraph = "\n\n";

    // OpenAPI has no way to say that a response's content is optional.
    private const string MayBeEmpty = Paragraph + "The body may be empty.";

    public static void Write(OpenApiOperation operation, EndpointContract contract)
    {
        foreach (var key in ResponseKey.AllOf(contract))
        {
            if (operation.Responses?.GetValueOrDefault(key.Text) is not OpenApiResponse response)
            {
                continue;
            }

            var possible = contract.Covering(key.Statuses);
            var declared = possible
                .Where(one => ResponseKey.Of(one.Statuses).Contains(key))
                .Select(one => one.Case?.Description)
                .OfType<string>()
                .Distinct();
            var text = new[] { string.Join(Paragraph, declared), response.Description, PhraseOf(key) }.First(candidate =>
                !string.IsNullOrEmpty(candidate)
            )!;
            var needsNote =
                response.Content is { Count: > 0 }
                && possible.Exists(one => one.Body is null)
                && !text.EndsWith(MayBeEmpty, StringComparison.Ordinal);
            response.Description = needsNote ? text + MayBeEmpty : text;
        }
    }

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
