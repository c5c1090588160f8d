using Microsoft.CodeAnalysis.CSharp;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Parsing;

/// <summary>A union to generate, and the class or first method whose attributes give its cases.</summary>
internal sealed class UnionEntry
{
    public UnionEntry(UnionTarget union)
    {
        Union = union;
        if (!union.IsMissing)
        {
            Declaration = union.Definition.IsAnnotated() ? union.Definition : null;
            IsExposed = union.Definition.IsExposed();
        }
    }

    public UnionTarget Union { get; private set; }

    public ISymbol? Declaration { get; private set; }

    /// <summary>Whether other assemblies can see the union.</summary>
    public bool IsExposed { get; set; }

    /// <summary>Notes an annotated method that returns the union, as that method names it.</summary>
    public void AddMethod(UnionTarget named, IMethodSymbol method)
    {
        if (Declaration is null)
        {
            Union = named;
            Declaration = method;
        }

        if (named.IsMissing && IsExposedMember(method))
        {
            IsExposed = true;
        }
    }

    private static bool IsExposedMember(IMethodSymbol method) =>
        method.MethodKind is not (MethodKind.LocalFunction or MethodKind.AnonymousFunction) && method.IsExposed();
}
