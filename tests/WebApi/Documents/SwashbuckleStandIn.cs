using System.Web.Http.Description;

// As much of Swashbuckle 5, which needs .NET Framework, as the manual's filter uses. The names are Swashbuckle's.
namespace Swashbuckle.Swagger;

internal interface IOperationFilter
{
    void Apply(Operation operation, SchemaRegistry schemaRegistry, ApiDescription apiDescription);
}

public class Operation
{
    public IList<string> produces { get; set; }

    public IDictionary<string, Response> responses { get; set; }
}

public class Response
{
    public string description { get; set; }

    public Schema schema { get; set; }

    public IDictionary<string, Header> headers { get; set; }
}

public class Header
{
    public string description { get; set; }

    public string type { get; set; }
}

public class Schema
{
    public string @ref { get; set; }

    public string type { get; set; }
}

public class SchemaRegistry
{
    private readonly Dictionary<Type, Schema> known = [];

    public Schema GetOrRegister(Type type) => known[type] = new() { @ref = $"#/definitions/{type.Name}" };
}
