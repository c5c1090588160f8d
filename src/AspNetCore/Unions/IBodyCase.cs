using System.ComponentModel;

namespace ResultGen.CompilerServices;

/// <summary>Shows a case's body to code that inspects results. For generated code only.</summary>
/// <typeparam name="TBody">The body's type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IBodyCase<out TBody> : IValueHttpResult<TBody>, IValueHttpResult
{
    /// <summary>The body.</summary>
    TBody Body { get; }

    /// <inheritdoc/>
    TBody? IValueHttpResult<TBody>.Value => Body;

    /// <inheritdoc/>
    object? IValueHttpResult.Value => Body;
}
