using Microsoft.CodeAnalysis.CSharp;
using ResultGen.Generator.Contracts;

namespace ResultGen.Generator.Model;

/// <summary>All that the emitter needs to write one union. Names are escaped, types are spelled out, and no symbol is kept.</summary>
internal sealed record UnionModel
{
    public required string Identity { get; init; }

    public required Host Host { get; init; }

    public required LanguageVersion Language { get; init; }

    public required Preamble Preamble { get; init; }

    public required string? Namespace { get; init; }

    /// <summary>The declarations of the types around the union, outermost first.</summary>
    public required EquatableArray<string> Containers { get; init; }

    /// <summary>The access modifier and a space, or nothing where the user's own part decides.</summary>
    public required string Access { get; init; }

    public required string Name { get; init; }

    /// <summary>The name with its type parameters.</summary>
    public required string Type { get; init; }

    public required EquatableArray<string> Constraints { get; init; }

    /// <summary>The type parameter of <c>Match</c>.</summary>
    public required string MatchResult { get; init; }

    public required UserPart UserPart { get; init; }

    public required EquatableArray<CaseModel> Cases { get; init; }

    public required EquatableArray<ConversionModel> Conversions { get; init; }

    /// <summary>Whether the language has nullable annotations on every kind of type.</summary>
    public bool HasAnnotations => Language >= LanguageVersion.CSharp9;

    /// <summary>The cases that have a factory and a class.</summary>
    public IEnumerable<CaseModel> OwnCases => Cases.Where(@case => !@case.FromPipeline);
}

/// <summary>What the user's own part of a partial union means for the generated one.</summary>
/// <param name="HasMembers">Whether the user has written any member.</param>
/// <param name="HasStaticState">Whether it may have static initializers, which run before the generated ones.</param>
/// <param name="IsExcludedFromCoverage">Whether it has <c>[ExcludeFromCodeCoverage]</c>.</param>
/// <param name="IsMarkedAsGenerated">Whether it has <c>[GeneratedCode]</c>.</param>
internal sealed record UserPart(bool HasMembers, bool HasStaticState, bool IsExcludedFromCoverage, bool IsMarkedAsGenerated);

/// <summary>The directives that the types in a generated file need.</summary>
internal sealed record Preamble(
    EquatableArray<string> ExternAliases,
    EquatableArray<string> Usings,
    EquatableArray<string> TypeAliases,
    EquatableArray<string> DisabledWarnings
);

/// <summary>One case; <paramref name="Index"/> is its place in <c>DeclaredCases</c>.</summary>
internal sealed record CaseModel(int Index, string Name, Statuses Statuses, TypeModel? Body, BodyKind Kind)
{
    public required string? Description { get; init; }

    public required EquatableArray<string> ContentTypes { get; init; }

    public required bool Nullable { get; init; }

    public required bool FromPipeline { get; init; }

    public required EquatableArray<TypeModel> Catches { get; init; }

    public required EquatableArray<HeaderModel> Headers { get; init; }

    /// <summary>Whether the body is a problem that a factory can make by itself.</summary>
    public required bool MakesProblem { get; init; }

    public required bool ConvertsFromBody { get; init; }

    public string Factory => Identifiers.Escape(Name);

    public string ClassName => Name + UnionMembers.CaseSuffix;

    /// <summary>Whether the caller passes the status; a relayed or wrapped body brings its own.</summary>
    public bool TakesStatus => Statuses.IsRange && Kind is not (BodyKind.Relayed or BodyKind.Wrapped);

    public bool IsCached => Body is null && !TakesStatus;
}

internal sealed record HeaderModel(string Name, string Builder, string Parameter, TypeModel Type, bool Required, string? Description);

/// <summary>A type as code names it, and as an attribute does, which cannot mention type parameters.</summary>
/// <param name="Name">The name in code.</param>
/// <param name="AttributeArgument">A <c>typeof</c> expression, or the name of a type parameter as a string.</param>
/// <param name="IsHidden">Whether it is less visible than the union, so that members that mention it are internal.</param>
internal sealed record TypeModel(string Name, string AttributeArgument, bool IsHidden);

/// <summary>An implicit conversion from another union, and the names of that union's cases.</summary>
internal sealed record ConversionModel(string Source, EquatableArray<string> CaseNames);
