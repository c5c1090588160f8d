using System.ComponentModel;

namespace ResultGen.CompilerServices;

/// <summary>Describes one declared header to the host at run time. For generated code only.</summary>
/// <param name="name">The header's name.</param>
/// <param name="valueType">The type of its value.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ResponseHeader(string name, Type valueType)
{
    /// <inheritdoc cref="ReturnsHeaderAttribute.Required"/>
    public bool Required { get; set; }

    /// <inheritdoc cref="ReturnsHeaderAttribute.Description"/>
    public string? Description { get; set; }

    internal string Name { get; } = name;

    internal Type ValueType { get; } = valueType;
}
