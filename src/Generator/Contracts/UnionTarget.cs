using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ResultGen.Generator.Contracts;

/// <summary>
/// A union as some code names it. The generator sees a missing name or an empty partial class, and an analyzer sees
/// the finished type; this hides the difference.
/// </summary>
internal sealed class UnionTarget
{
    private UnionTarget(INamedTypeSymbol named, INamespaceSymbol @namespace)
    {
        Named = named;
        Namespace = @namespace;
        TypeParameters = IsMissing
            ? named.OriginalDefinition.TypeParameters
            : named.OriginalDefinition.AndContainingTypes().SelectMany(type => type.TypeParameters).ToImmutableArray();
        TypeArguments = IsMissing
            ? named.TypeArguments
            : named.AndContainingTypes().SelectMany(type => type.TypeArguments).ToImmutableArray();
    }

    /// <summary>The type as it was written, with its type arguments.</summary>
    public INamedTypeSymbol Named { get; }

    public INamedTypeSymbol Definition => Named.OriginalDefinition;

    public INamespaceSymbol Namespace { get; }

    /// <summary>The union's own type parameters, then those of the types around it.</summary>
    public ImmutableArray<ITypeParameterSymbol> TypeParameters { get; }

    public ImmutableArray<ITypeSymbol> TypeArguments { get; }

    /// <summary>Whether no type has the name yet.</summary>
    public bool IsMissing => Named.TypeKind == TypeKind.Error;

    /// <summary>Whether the generator has filled it in, in this compilation or another.</summary>
    public bool IsGenerated => !IsMissing && Named.BaseType.IsOrInherits(KnownTypes.ResultUnion);

    /// <summary>The full metadata name.</summary>
    public string Identity =>
        string.Concat(
            Namespace.IsGlobalNamespace ? "" : Namespace.ToDisplayString() + ".",
            string.Join(
                "+",
                (IsMissing ? [Named] : Named.AndContainingTypes().Reverse()).Select(type =>
                    type.Arity == 0 ? type.Name : FormattableString.Invariant($"{type.Name}`{type.Arity}")
                )
            )
        );

    /// <summary>The parts of the class that the user wrote.</summary>
    public IEnumerable<TypeDeclarationSyntax> WrittenParts =>
        Definition
            .DeclaringSyntaxReferences.Where(part => IsWritten(part.SyntaxTree))
            .Select(part => part.GetSyntax())
            .OfType<TypeDeclarationSyntax>();

    /// <summary>The members that the user wrote.</summary>
    public IEnumerable<ISymbol> WrittenMembers =>
        WrittenParts.Any()
            ? Definition
                .GetMembers()
                .Where(member => !member.IsImplicitlyDeclared && member.Locations.Any(location => IsWritten(location.SourceTree)))
            : [];

    /// <summary>The union that a method's return type names, if it can be one.</summary>
    public static UnionTarget? Of(IMethodSymbol method)
    {
        // Until the name exists, the compiler reads Name? as a nullable struct.
        var type = method.ReturnType.Awaited().WithoutNullable();
        if (type is not IErrorTypeSymbol missing)
        {
            return Of(type);
        }

        // A name that is ambiguous, or that stands in a missing type or namespace, is the compiler's to report.
        var isFree =
            missing.CandidateReason is CandidateReason.None or CandidateReason.Inaccessible or CandidateReason.WrongArity
            && SyntaxFacts.IsValidIdentifier(missing.Name)
            && missing.Name != "var"
            && !IsMissingImport(missing);
        var isQualified =
            missing.CandidateReason == CandidateReason.None
            && missing.ContainingSymbol is not (null or INamespaceSymbol { IsGlobalNamespace: true });
        return isFree && (isQualified ? missing.ContainingSymbol : method.ContainingNamespace) is INamespaceSymbol home
            ? new(missing, home)
            : null;
    }

    /// <summary>The union that an existing type is, or that it can be filled in as.</summary>
    public static UnionTarget? Of(ITypeSymbol? type) =>
        type is INamedTypeSymbol { TypeKind: TypeKind.Class } named
        && (IsFinished(named) || (ListsInterface(named) && Obstacle(named.OriginalDefinition) is null))
            ? new(named, named.ContainingNamespace)
            : null;

    public static bool ListsInterface(INamedTypeSymbol type) => type.Interfaces.Any(listed => listed.Is(KnownTypes.UnionInterface));

    /// <summary>Why generated code cannot complete the type, or null if it can.</summary>
    public static string? Obstacle(INamedTypeSymbol type) =>
        type switch
        {
            { TypeKind: not TypeKind.Class } or { IsRecord: true } or { IsStatic: true } or { IsSealed: true } =>
                "it must be a class that is not sealed, static or a record",
            { BaseType.SpecialType: not SpecialType.System_Object } => "it cannot have a base class of its own",
            _ when type.AndContainingTypes().Any(part => part.IsFileLocal) => "generated code cannot see a file-local type",
            _ when type.AndContainingTypes().FirstOrDefault(part => !IsPartial(part)) is { } whole => $"add 'partial' to {whole.Name}",
            _ => null,
        };

    /// <summary>Whether the union belongs to this compilation, so that its cases can be changed here.</summary>
    public bool IsIn(Compilation compilation) => SymbolEqualityComparer.Default.Equals(Definition.ContainingAssembly, compilation.Assembly);

    /// <summary>The names that the type parameters have in generated code.</summary>
    public ImmutableArray<string> TypeParameterNames()
    {
        if (!IsMissing)
        {
            return TypeParameters.Select(parameter => parameter.Name).ToImmutableArray();
        }

        var names = new List<string>();
        foreach (var argument in TypeArguments)
        {
            names.Add(Identifiers.Free(argument is ITypeParameterSymbol { Name.Length: > 0 } ? argument.Name : "T", names.Contains));
        }

        return names.ToImmutableArray();
    }

    private static bool IsFinished(INamedTypeSymbol type) =>
        type.IsAbstract
        && type.BaseType is { } parent
        && (parent.Is(Host.AspNetCore.BaseClass) || parent.Is(Host.WebApi.BaseClass) || parent.Is(Host.None.BaseClass))
        && !type.GetMembers(UnionMembers.Match).IsEmpty;

    private static bool IsPartial(INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.Any(part =>
            part.GetSyntax() is TypeDeclarationSyntax declaration && declaration.Modifiers.Any(SyntaxKind.PartialKeyword)
        );

    // Generating these would turn a forgotten using directive into a puzzle.
    private static bool IsMissingImport(ITypeSymbol type) =>
        type.Name is "Task" or "ValueTask" or "IActionResult" or "ActionResult" or "IResult" or "IHttpActionResult";

    private bool IsWritten(SyntaxTree? tree) =>
        tree is not null
        && !(IsGenerated && Definition.GetMembers(UnionMembers.DeclaredCases).Any(field => field.Locations[0].SourceTree == tree));
}
