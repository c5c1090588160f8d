using System.Globalization;
using Microsoft.AspNetCore.WebUtilities;

namespace ResultGen.OpenApiWriter;

/// <summary>Describes each response: by its cases' <c>Description</c>, else as the generator or a comment did, else by its status.</summary>
internal static class ResponseDescriptions
{
    private const string Paragraph = "\n\n";

    // OpenAPI has no way to say that a response's content is optional.
    private const string MayBeEmpty = Paragraph + "The body may be empty.";

    public static void Write(OpenApiOperation operation, List<ResponseEntry> entries)
    {
        foreach (var entry in entries)
        {
            if (operation.Responses?.GetValueOrDefault(entry.Key) is not OpenApiResponse response)
            {
                continue;
            }

            var text = DeclaredText(entry.Listed) ?? NullIfEmpty(response.Description) ?? PhraseOf(entry.Key);
            var isSometimesEmpty = ObjectModel.HasContent(response) && entry.Possible.Exists(one => one.Body is null);
            var needsNote = isSometimesEmpty && !text.EndsWith(MayBeEmpty, StringComparison.Ordinal);
            response.Description = needsNote ? text + MayBeEmpty : text;
        }
    }

    private static string? DeclaredText(List<DescribedResponse> listed) =>
        NullIfEmpty(string.Join(Paragraph, listed.Select(response => response.Description).OfType<string>().Distinct()));

    private static string? NullIfEmpty(string? text) => text is { Length: > 0 } ? text : null;

    private static string PhraseOf(string key)
    {
        var isStatus = int.TryParse(key, CultureInfo.InvariantCulture, out var statusCode);
        if (isStatus && ReasonPhrases.GetReasonPhrase(statusCode) is { Length: > 0 } phrase)
        {
            return phrase;
        }

        return key switch
        {
            ResponseEntry.Default => "Any other status",
            ['1' or '2', ..] => "Success",
            ['3', ..] => "Redirection",
            ['4', ..] => "Client Error",
            _ => "Server Error",
        };
    }
}
