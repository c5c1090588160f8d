using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Parsing;

/// <summary>One reading of a symbol's attributes: what they are for, and where their faults go.</summary>
/// <param name="compilation">The compilation that reads them.</param>
/// <param name="subject">The method, class or assembly being read.</param>
/// <param name="union">The union that the cases are for; null in check-only mode and for a class or assembly that only lends them.</param>
/// <param name="report">Takes each fault; null in the generator, which only leaves out what is invalid.</param>
internal sealed class ParseContext(Compilation compilation, ISymbol subject, UnionTarget? union, Action<Diagnostic>? report)
{
    public Compilation Compilation => compilation;

    public ISymbol Subject => subject;

    public UnionTarget? Union => union;

    /// <summary>Whether the generator wrote the attributes, so that the union is known to see the types in them.</summary>
    public bool IsReadingBack { get; init; }

    public bool IsCheckOnly => union is null && subject is IMethodSymbol;

    /// <summary>Whether the attributes are only lent to the methods inside, so that some checks must wait for those.</summary>
    public bool IsLender => union is null && subject is not IMethodSymbol;

    /// <summary>The symbols whose attributes count, nearest first.</summary>
    public IEnumerable<ISymbol> Levels => subject is IMethodSymbol method ? Annotations.Levels(method) : [subject];

    /// <summary>What <c>nameof(T)</c> and open generic types refer to.</summary>
    public ImmutableArray<ITypeSymbol> TypeScope()
    {
        if (union is not null)
        {
            return ImmutableArray<ITypeSymbol>.CastUp(union.TypeParameters);
        }

        var ofMethod = (subject as IMethodSymbol)?.TypeArguments ?? ImmutableArray<ITypeSymbol>.Empty;
        var ofTypes = subject.ContainingType.AndContainingTypes().SelectMany(type => type.TypeArguments);
        return ofMethod.AddRange(ofTypes);
    }

    public bool Owns(AttributeData attribute) => subject.GetAttributes().Contains(attribute);

    /// <summary>Reports a fault within one attribute. That of a lent attribute is reported once, where it is written.</summary>
    public void ReportInvalid(AttributeData attribute, DiagnosticDescriptor descriptor, params object?[] arguments)
    {
        if (report is not null && Owns(attribute))
        {
            report(Diagnostic.Create(descriptor, attribute.Location(), arguments));
        }
    }

    /// <summary>Reports an attribute that does not fit this subject. For a lent attribute, the subject is blamed.</summary>
    public void ReportConflict(AttributeData attribute, DiagnosticDescriptor descriptor, params object?[] arguments)
    {
        if (report is null || IsLender)
        {
            return;
        }

        var location = Owns(attribute) ? attribute.Location() : subject.Locations.FirstOrDefault();
        report(Diagnostic.Create(descriptor, location, arguments));
    }
}
