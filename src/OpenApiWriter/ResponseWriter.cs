using System.Globalization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using ResultGen.ResponseList;

namespace ResultGen.OpenApiWriter;

/// <summary>Writes an endpoint's list of responses into its operation. What other filters have added to a response, such as examples, stays.</summary>
internal static class ResponseWriter
{
    /// <param name="operation">The operation as the generator made it.</param>
    /// <param name="explored">What the generator made it from.</param>
    /// <param name="list">The endpoint's responses.</param>
    /// <param name="schemas">The generator's schemas.</param>
    /// <param name="commentOn">Gives the <c>response</c> comment of an entry that the generator did not know.</param>
    public static void Write(
        OpenApiOperation operation,
        ApiDescription explored,
        EndpointResponses list,
        ISchemaSource schemas,
        Func<string, string?>? commentOn = null
    )
    {
        var responses = new SortedDictionary<string, IOpenApiResponse>(operation.Responses ?? [], StringComparer.Ordinal);
        var keys = ResponseKey.AllOf(list).ToList();
        foreach (var guessed in GuessedKeys(explored).Except(keys.Select(key => key.Text)))
        {
            responses.Remove(guessed);
        }

        foreach (var key in keys)
        {
            if (!responses.TryGetValue(key.Text, out var known))
            {
                responses[key.Text] = known = new OpenApiResponse { Description = commentOn?.Invoke(key.Text) };
            }

            // A reference to a shared response is the app's own choice.
            if (known is OpenApiResponse response)
            {
                var possible = list.Covering(key.Statuses);
                response.Content = HttpMethods.IsHead(explored.HttpMethod ?? "")
                    ? null
                    : ResponseContent.Describe(possible, response.Content, schemas);
                ResponseHeaders.AddTo(response, possible);
            }
        }

        operation.Responses = [];
        foreach (var (key, response) in responses)
        {
            operation.Responses.Add(key, response);
        }

        ResponseDescriptions.Write(operation, list);
    }

    /// <summary>The entries that came from ApiExplorer, which assumes 200 where it knows nothing.</summary>
    private static IEnumerable<string> GuessedKeys(ApiDescription explored) =>
        explored.SupportedResponseTypes.Count == 0
            ? ["200"]
            : explored
                .SupportedResponseTypes.Where(response => !response.IsDefaultResponse)
                .Select(response => response.StatusCode.ToString(CultureInfo.InvariantCulture));
}
