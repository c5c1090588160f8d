using ResultGen.CompilerServices;

namespace ResultGen.Abstractions.Tests;

/// <summary>A union as the generator would write it, with no host.</summary>
internal abstract class ExampleResult : ResultUnion
{
    private ExampleResult(ResponseCase description, int statusCode, object body)
        : base(description, statusCode, body) { }

    public static Case Ok(object body = null) => new(new ResponseCase("Ok", 200, body?.GetType()), 200, body);

    public static Case ClientError(int statusCode) => new(new ResponseCase("ClientError", StatusRange.ClientError, null), statusCode, null);

    public sealed class Case(ResponseCase description, int statusCode, object body) : ExampleResult(description, statusCode, body);
}
