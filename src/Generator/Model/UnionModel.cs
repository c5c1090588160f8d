using Microsoft.CodeAnalysis.CSharp;
using ResultGen.Generator.Declarations;

namespace ResultGen.Generator.Model;

/// <summary>All that the emitter needs to write one union. Names are escaped, types are spelled out, and no symbol is kept.</summary>
internal sealed record UnionModel
{
    public required string Identity { get; init; }

    public required Host Host { get; init; }

    /// <summary>Whether the compilation references the client's package.</summary>
    public required bool SeesClient { get; init; }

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

    /// <summary>The attributes from which <see cref="CompiledUnion"/> reads the cases back.</summary>
    public required EquatableArray<string> MatchAttributes { get; init; }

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

/// <summary>An implicit conversion from another union, and the names of that union's cases.</summary>
internal sealed record ConversionModel(string Source, EquatableArray<string> CaseNames);
