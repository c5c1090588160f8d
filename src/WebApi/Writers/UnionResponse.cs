using ResultGen.WebApi.Messages;

namespace ResultGen.WebApi.Writers;

/// <summary>Makes the response message of a union's case.</summary>
internal static class UnionResponse
{
    public static async Task<HttpResponseMessage> CreateAsync(ResultUnion union, ResponseContext context)
    {
        var writer = BodyWriters.ForCase(union.DeclaredCase);
        var response = await writer.CreateResponseAsync(union, context);
        response.RequestMessage ??= context.Request;
        return OwnResponses.Add(response);
    }
}
