using System.ComponentModel;
using ResultGen.Cases;

namespace ResultGen.CompilerServices;

/// <summary>Describes one declared response to the host at run time. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ResponseCase
{
    /// <summary>Describes a case with one status.</summary>
    /// <param name="name">The case's name.</param>
    /// <param name="statusCode">Its status.</param>
    /// <param name="bodyType">The type of its body, or null if it has none.</param>
    public ResponseCase(string name, int statusCode, Type? bodyType)
        : this(name, StatusSpan.Of(statusCode), bodyType) { }

    /// <summary>Describes a case whose status is chosen at run time.</summary>
    /// <param name="name">The case's name.</param>
    /// <param name="range">The statuses that it may have.</param>
    /// <param name="bodyType">The type of its body, or null if it has none.</param>
    public ResponseCase(string name, StatusRange range, Type? bodyType)
        : this(name, StatusSpan.Of(range), bodyType) { }

    internal ResponseCase(string name, StatusSpan statuses, Type? bodyType)
    {
        Name = name;
        Statuses = statuses;
        BodyType = bodyType;
    }

    /// <inheritdoc cref="ReturnsAttribute.Description"/>
    public string? Description { get; set; }

    /// <inheritdoc cref="ReturnsAttribute.ContentTypes"/>
    public string[] ContentTypes { get; set; } = [];

    /// <inheritdoc cref="ReturnsAttribute.Nullable"/>
    public bool Nullable { get; set; }

    /// <inheritdoc cref="ReturnsAttribute.FromPipeline"/>
    public bool FromPipeline { get; set; }

    /// <inheritdoc cref="ReturnsAttribute.Catches"/>
    public Type[] Catches { get; set; } = [];

    /// <summary>The headers declared for this case.</summary>
    public ResponseHeader[] Headers { get; set; } = [];

    /// <summary>Reads the body from an exception that carries it. Null in a case that catches nothing, or that release 1.0.0 compiled.</summary>
    public BodyCarrier? Carrier { get; set; }

    /// <summary>The host's reader of a sequence's items, if the case can send them one by one.</summary>
    public object? Items { get; set; }

    /// <summary>The client's reader of a sequence, if the union was compiled beside the client's package.</summary>
    public object? ReceivedItems { get; set; }

    internal string Name { get; }

    internal StatusSpan Statuses { get; }

    internal Type? BodyType { get; }

    /// <summary>What <see cref="BlankCases"/> has found out, or null. Boxed, because threads race to set it.</summary>
    internal object? HasUserFields { get; set; }
}
