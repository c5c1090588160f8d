using System.Globalization;
using Microsoft.AspNetCore.Mvc.ApiExplorer;

namespace ResultGen.OpenApiWriter;

/// <summary>Writes an endpoint's list of responses into its operation. What other filters have added to a response, such as examples, stays.</summary>
internal static class ResponseWriter
{
    /// <param name="operation">The operation as the generator made it.</param>
    /// <param name="explored">What the generator made it from, or null if the entries are only some of its responses.</param>
    /// <param name="entries">The endpoint's responses.</param>
    /// <param name="schemas">The generator's schemas.</param>
    /// <param name="commentOn">Gives the <c>response</c> comment of an entry that the generator did not know.</param>
    public static void Write(
        OpenApiOperation operation,
        ApiDescription? explored,
        List<ResponseEntry> entries,
        ISchemaSource schemas,
        Func<string, string?>? commentOn = null
    )
    {
        var responses = new SortedDictionary<string, IOpenApiResponse>(operation.Responses ?? [], StringComparer.Ordinal);
        foreach (var guessed in explored is null ? [] : GuessedKeys(explored).Except(entries.Select(entry => entry.Key)))
        {
            responses.Remove(guessed);
        }

        foreach (var entry in entries)
        {
            if (!responses.TryGetValue(entry.Key, out var known))
            {
                responses[entry.Key] = known = new OpenApiResponse { Description = commentOn?.Invoke(entry.Key) };
            }

            // A reference to a shared response is the app's own choice.
            if (known is OpenApiResponse response)
            {
                ResponseContent.Write(response, entry.Possible, schemas);
                ResponseHeaders.AddTo(response, entry.Possible.ConvertAll(possible => possible.Describe()));
            }
        }

        operation.Responses = [];
        foreach (var (key, response) in responses)
        {
            operation.Responses.Add(key, response);
        }

        ResponseDescriptions.Write(operation, entries);
    }

    /// <summary>The entries that came from ApiExplorer, which assumes 200 where it knows nothing.</summary>
    private static IEnumerable<string> GuessedKeys(ApiDescription explored) =>
        explored.SupportedResponseTypes.Count == 0
            ? ["200"]
            : explored
                .SupportedResponseTypes.Where(response => !response.IsDefaultResponse)
                .Select(response => response.StatusCode.ToString(CultureInfo.InvariantCulture));
}
