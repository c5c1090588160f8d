using ResultGen.Cases;
using ResultGen.WebApi.Messages;

namespace ResultGen.WebApi.Writers;

/// <summary>Makes the response message of a union's case.</summary>
internal static class UnionResponse
{
    public static async Task<HttpResponseMessage> CreateAsync(ResultUnion union, ResponseContext context)
    {
        // Web API's formatters never enumerate such a sequence, so nothing else would release its upstream's connection.
        if (union.UntypedBody is IReceivedSequence sequence)
        {
            context.Request.RegisterForDispose(sequence);
        }

        var writer = BodyWriters.ForCase(union.DeclaredCase);
        var isConditional = union.StatusCode == (int)HttpStatusCode.OK && context.Action.PipelineStatuses.AreConditional;
        var response = await (
            isConditional ? ConditionalResponses.CreateAsync(union, writer, context) : writer.CreateResponseAsync(union, context)
        );
        response.RequestMessage ??= context.Request;
        return OwnResponses.Add(response);
    }
}
