using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Analyzers;

/// <summary>One place that gives a union its cases, as a message names it.</summary>
/// <param name="Symbol">A function, the union's class, or the assembly of a union that is already compiled.</param>
/// <param name="Cases">What it declares.</param>
internal sealed record UnionDeclaration(ISymbol Symbol, CaseSet Cases)
{
    public Location? Location => Symbol is IAssemblySymbol ? null : Symbol.Locations.FirstOrDefault(location => location.IsInSource);

    public string Name =>
        Symbol switch
        {
            IMethodSymbol { MethodKind: MethodKind.AnonymousFunction } => "the handler",
            IMethodSymbol { MethodKind: MethodKind.LocalFunction } => Symbol.Name,
            IMethodSymbol method => $"{method.ContainingType.Name}.{Wording.NameOf(method)}",
            IAssemblySymbol => $"the assembly {Symbol.Name}",
            _ => $"the class {Symbol.Name}",
        };

    /// <summary>The name at the start of a sentence.</summary>
    public string Title => Symbol is IMethodSymbol { MethodKind: MethodKind.AnonymousFunction } lambda ? Wording.NameOf(lambda) : Name;

    public string NameAndPlace
    {
        get
        {
            if (Location?.GetMappedLineSpan() is not { } place)
            {
                return Name;
            }

            return FormattableString.Invariant($"{Name} ({Path.GetFileName(place.Path)}, line {place.StartLinePosition.Line + 1})");
        }
    }

    /// <summary>The class, assembly or included union from which a function has a case; null for one of its own.</summary>
    public string? SourceOf(DeclaredCase @case)
    {
        if (Symbol is not IMethodSymbol function)
        {
            return null;
        }

        var lender = Annotations.Levels(function).Skip(1).FirstOrDefault(level => level.GetAttributes().Contains(@case.Attribute));
        if (lender is not null)
        {
            return lender is IAssemblySymbol ? "the assembly" : lender.Name;
        }

        return @case.IsIncluded ? (@case.Attribute.Argument(0) as ITypeSymbol)?.Name : null;
    }
}
