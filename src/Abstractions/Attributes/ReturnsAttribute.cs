using System.Net;
using ResultGen.Cases;

namespace ResultGen;

/// <summary>
/// Declares one response that an action can give. On a class or an assembly, it adds the response to every annotated
/// method inside; on a partial class that lists <c>IResultUnion</c>, it declares a case of that union.
/// </summary>
[AttributeUsage(Targets, AllowMultiple = true)]
public class ReturnsAttribute : Attribute
{
    internal const AttributeTargets Targets =
        AttributeTargets.Method | AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Interface | AttributeTargets.Assembly;

    /// <summary>Declares a response with no body.</summary>
    /// <param name="statusCode">A status from 200 to 599.</param>
    public ReturnsAttribute(int statusCode) => Statuses = StatusSpan.Of(statusCode);

    /// <summary>Declares a response with a body.</summary>
    /// <param name="statusCode">A status from 200 to 599.</param>
    /// <param name="bodyType">The body's type. An open generic type is closed over the union's type parameters.</param>
    public ReturnsAttribute(int statusCode, Type bodyType)
        : this(statusCode) => BodyType = bodyType;

    /// <summary>Declares a response whose body is one of the union's type parameters.</summary>
    /// <param name="statusCode">A status from 200 to 599.</param>
    /// <param name="typeParameter">The type parameter, as in <c>nameof(T)</c>.</param>
    public ReturnsAttribute(int statusCode, string typeParameter)
        : this(statusCode) => TypeParameter = typeParameter;

    /// <summary>Declares a response with no body.</summary>
    /// <param name="statusCode">A status from 200 to 599.</param>
    public ReturnsAttribute(HttpStatusCode statusCode) => Statuses = StatusSpan.Of((int)statusCode);

    /// <summary>Declares a response with a body.</summary>
    /// <param name="statusCode">A status from 200 to 599.</param>
    /// <param name="bodyType">The body's type. An open generic type is closed over the union's type parameters.</param>
    public ReturnsAttribute(HttpStatusCode statusCode, Type bodyType)
        : this(statusCode) => BodyType = bodyType;

    /// <summary>Declares a response whose body is one of the union's type parameters.</summary>
    /// <param name="statusCode">A status from 200 to 599.</param>
    /// <param name="typeParameter">The type parameter, as in <c>nameof(T)</c>.</param>
    public ReturnsAttribute(HttpStatusCode statusCode, string typeParameter)
        : this(statusCode) => TypeParameter = typeParameter;

    /// <summary>Declares a response with no body.</summary>
    /// <param name="range">The statuses that the case may have.</param>
    public ReturnsAttribute(StatusRange range) => Statuses = StatusSpan.Of(range);

    /// <summary>Declares a response with a body.</summary>
    /// <param name="range">The statuses that the case may have.</param>
    /// <param name="bodyType">The body's type. An open generic type is closed over the union's type parameters.</param>
    public ReturnsAttribute(StatusRange range, Type bodyType)
        : this(range) => BodyType = bodyType;

    /// <summary>Declares a response whose body is one of the union's type parameters.</summary>
    /// <param name="range">The statuses that the case may have.</param>
    /// <param name="typeParameter">The type parameter, as in <c>nameof(T)</c>.</param>
    public ReturnsAttribute(StatusRange range, string typeParameter)
        : this(range) => TypeParameter = typeParameter;

    /// <summary>The name of the case and of its factory. Needed when two cases share a status.</summary>
    public string? Name { get; set; }

    /// <summary>What the response means, for OpenAPI and the factory's doc comment.</summary>
    public string? Description { get; set; }

    /// <summary>The media types that the case offers, in order of preference.</summary>
    public string[]? ContentTypes { get; set; }

    /// <summary>Whether the body may be null.</summary>
    public bool Nullable { get; set; }

    /// <summary>Whether middleware or a filter sends the response. It is documented and has no factory.</summary>
    public bool FromPipeline { get; set; }

    /// <summary>Exception types that become this case when the action throws them or their subclasses.</summary>
    public Type[]? Catches { get; set; }

    internal StatusSpan Statuses { get; }

    internal Type? BodyType { get; }

    internal string? TypeParameter { get; }
}
