using System.Globalization;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Namotion.Reflection;
using NJsonSchema;
using NSwag.Generation.AspNetCore;
using NSwag.Generation.Processors;
using NSwag.Generation.Processors.Contexts;

namespace ResultGen.OpenApi.Tests.Support;

/// <summary>The manual's example: adds descriptions, headers, nullable bodies and ranges to NSwag's document.</summary>
public sealed class ResultGenProcessor(IServiceProvider services) : IOperationProcessor
{
    public bool Process(OperationProcessorContext context)
    {
        var endpoint = ((AspNetCoreOperationProcessorContext)context).ApiDescription;
        var responses = context.OperationDescription.Operation.Responses;
        foreach (var described in endpoint.GetResultGenResponses(services))
        {
            var key = described.StatusCode?.ToString(CultureInfo.InvariantCulture) ?? "default";
            responses.TryAdd(key, new NSwag.OpenApiResponse());
            var response = responses[key];
            response.Description = described.Description ?? response.Description;
            if (described.BodyType is { } type && (response.Schema is null || described.IsNullable))
            {
                response.Schema = SchemaOf(type == typeof(Stream) ? typeof(IFormFile) : type, described.IsNullable, context);
            }

            foreach (var header in described.Headers)
            {
                var text = new JsonSchema { Type = JsonObjectType.String };
                response.Headers[header.Name] = new() { Description = header.Description, Schema = text };
            }
        }

        return true;
    }

    private static JsonSchema SchemaOf(Type type, bool isNullable, OperationProcessorContext context) =>
        context.SchemaGenerator.GenerateWithReferenceAndNullability<JsonSchema>(
            type.ToContextualType(),
            isNullable,
            context.SchemaResolver
        );
}
