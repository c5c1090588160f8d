using System.Net;
using ResultGen.Cases;

namespace ResultGen;

/// <summary>Declares a typed header of the cases that have a given status.</summary>
[AttributeUsage(ReturnsAttribute.Targets, AllowMultiple = true)]
public sealed class ReturnsHeaderAttribute : Attribute
{
    /// <summary>Declares a header whose value is a string.</summary>
    /// <param name="statusCode">The status of the cases that carry the header.</param>
    /// <param name="name">The header's name.</param>
    public ReturnsHeaderAttribute(int statusCode, string name)
        : this(StatusSpan.Of(statusCode), name, typeof(string)) { }

    /// <summary>Declares a header whose value has the given type.</summary>
    /// <param name="statusCode">The status of the cases that carry the header.</param>
    /// <param name="name">The header's name.</param>
    /// <param name="valueType">The type that the header's builder takes.</param>
    public ReturnsHeaderAttribute(int statusCode, string name, Type valueType)
        : this(StatusSpan.Of(statusCode), name, valueType) { }

    /// <summary>Declares a header whose value is a string.</summary>
    /// <param name="statusCode">The status of the cases that carry the header.</param>
    /// <param name="name">The header's name.</param>
    public ReturnsHeaderAttribute(HttpStatusCode statusCode, string name)
        : this(StatusSpan.Of((int)statusCode), name, typeof(string)) { }

    /// <summary>Declares a header whose value has the given type.</summary>
    /// <param name="statusCode">The status of the cases that carry the header.</param>
    /// <param name="name">The header's name.</param>
    /// <param name="valueType">The type that the header's builder takes.</param>
    public ReturnsHeaderAttribute(HttpStatusCode statusCode, string name, Type valueType)
        : this(StatusSpan.Of((int)statusCode), name, valueType) { }

    /// <summary>Declares a header whose value is a string.</summary>
    /// <param name="range">The range of the cases that carry the header.</param>
    /// <param name="name">The header's name.</param>
    public ReturnsHeaderAttribute(StatusRange range, string name)
        : this(StatusSpan.Of(range), name, typeof(string)) { }

    /// <summary>Declares a header whose value has the given type.</summary>
    /// <param name="range">The range of the cases that carry the header.</param>
    /// <param name="name">The header's name.</param>
    /// <param name="valueType">The type that the header's builder takes.</param>
    public ReturnsHeaderAttribute(StatusRange range, string name, Type valueType)
        : this(StatusSpan.Of(range), name, valueType) { }

    private ReturnsHeaderAttribute(StatusSpan statuses, string name, Type valueType)
    {
        Statuses = statuses;
        Name = name;
        ValueType = valueType;
    }

    /// <summary>Whether the header is always sent. The factory then takes it as a parameter, after the body.</summary>
    public bool Required { get; set; }

    /// <summary>What the header means, for OpenAPI and the builder's doc comment.</summary>
    public string? Description { get; set; }

    internal StatusSpan Statuses { get; }

    internal string Name { get; }

    internal Type ValueType { get; }
}
