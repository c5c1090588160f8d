using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace ResultGen;

/// <summary>Stands in for <c>ArgumentNullException.ThrowIfNull</c>, which netstandard2.0 lacks.</summary>
internal static class Guard
{
    public static T NotNull<T>([NotNull] T? value, [CallerArgumentExpression(nameof(value))] string? name = null)
        where T : class => value ?? throw new ArgumentNullException(name);
}
