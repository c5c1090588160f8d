using System.Globalization;
using System.Web.Http.Description;
using Swashbuckle.Swagger;

namespace ResultGen.WebApi.Tests.Documents;

/// <summary>The manual's filter for Swashbuckle 5.</summary>
public class ResultGenResponses : IOperationFilter
{
    public void Apply(Operation operation, SchemaRegistry schemaRegistry, ApiDescription apiDescription)
    {
        var responses = apiDescription.GetResultGenResponses();
        if (responses.Count == 0)
        {
            return;
        }

        // Swagger 2.0 has one response for a status, and "default" in place of ranges.
        operation.produces = responses.SelectMany(r => r.MediaTypes).Distinct().ToList();
        operation.responses = responses
            .GroupBy(r => r.StatusCode?.ToString(CultureInfo.InvariantCulture) ?? "default")
            .ToDictionary(status => status.Key, status => Describe(status.First(), schemaRegistry));
    }

    private static Response Describe(DescribedResponse response, SchemaRegistry schemas) =>
        new()
        {
            description = response.Description ?? "",
            headers = response.Headers.ToDictionary(h => h.Name, h => new Header { type = "string", description = h.Description }),
            schema = response.BodyType switch
            {
                null => null,
                var type when type == typeof(Stream) => new Schema { type = "file" },
                var type => schemas.GetOrRegister(type),
            },
        };
}
