using ResultGen.Generator.Contracts;

namespace ResultGen.Generator.Parsing;

/// <summary>One reading of a symbol's attributes: what they are for, and where their faults go.</summary>
/// <param name="compilation">The compilation that reads them.</param>
/// <param name="subject">The method, class or assembly being read.</param>
/// <param name="union">The union that the cases are for; null in check-only mode and for a class or assembly that only lends them.</param>
/// <param name="report">Takes each fault; null in the generator, which only leaves out what is invalid.</param>
internal sealed class Reading(Compilation compilation, ISymbol subject, UnionTarget? union, Action<Diagnostic>? report)
{
    public Compilation Compilation => compilation;

    public ISymbol Subject => subject;

    public UnionTarget? Union => union;

    /// <summary>Whether the generator wrote the attributes, so that the union is known to see the types in them.</summary>
    public bool IsReadingBack { get; init; }

    /// <summary>Whether the attributes are only lent to the methods inside, so that some checks must wait for those.</summary>
    public bool IsLender => union is null && subject is not IMethodSymbol;

    /// <summary>What <c>nameof(T)</c> and open generic types refer to.</summary>
    public ImmutableArray<ITypeSymbol> TypeScope =>
        union is not null
            ? ImmutableArray<ITypeSymbol>.CastUp(union.TypeParameters)
            : (subject is IMethodSymbol method ? method.TypeArguments : Enumerable.Empty<ITypeSymbol>())
                .Concat(subject.ContainingType.AndContainingTypes().SelectMany(type => type.TypeArguments))
                .ToImmutableArray();

    public bool Owns(AttributeData attribute) => subject.GetAttributes().Contains(attribute);

    /// <summary>Reports a fault within one attribute. That of a lent attribute is reported once, where it is written.</summary>
    public void Fault(AttributeData attribute, DiagnosticDescriptor descriptor, params object?[] arguments)
    {
        if (report is not null && Owns(attribute))
        {
            report(Diagnostic.Create(descriptor, attribute.Location(), arguments));
        }
    }

    /// <summary>Reports an attribute that does not fit this subject. For a lent attribute, the subject is blamed.</summary>
    public void Misfit(AttributeData attribute, DiagnosticDescriptor descriptor, params object?[] arguments)
    {
        if (report is not null && !IsLender)
        {
            report(Diagnostic.Create(descriptor, Owns(attribute) ? attribute.Location() : subject.Locations.FirstOrDefault(), arguments));
        }
    }
}
