using ResultGen.CompilerServices;

namespace ResultGen;

/// <summary>One header of a <see cref="DescribedResponse"/>.</summary>
public sealed class DescribedHeader
{
    private readonly ResponseHeader declared;

    internal DescribedHeader(ResponseHeader declared) => this.declared = declared;

    /// <summary>The header's name.</summary>
    public string Name => declared.Name;

    /// <summary>The type of its value. On the wire, a date is an HTTP date, a time span whole seconds and an enum its name.</summary>
    public Type ValueType => declared.ValueType;

    /// <summary>Whether this response always has it.</summary>
    public bool IsRequired => declared.Required;

    /// <summary>Its <see cref="ReturnsHeaderAttribute.Description"/>, if it has one.</summary>
    public string? Description => declared.Description;
}
