using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Model;

/// <summary>One case; <paramref name="Index"/> is its place in <c>DeclaredCases</c>.</summary>
internal sealed record CaseModel(int Index, string Name, Statuses Statuses, TypeModel? Body)
{
    /// <summary>The body's type as the argument of an interface.</summary>
    public required string? BodyInInterface { get; init; }

    public required string? Description { get; init; }

    public required EquatableArray<string> ContentTypes { get; init; }

    public required bool Nullable { get; init; }

    public required bool FromPipeline { get; init; }

    public required EquatableArray<TypeModel> Catches { get; init; }

    public required EquatableArray<HeaderModel> Headers { get; init; }

    /// <summary>Whether the caller passes the status.</summary>
    public required bool TakesStatus { get; init; }

    /// <summary>Whether the body is a problem that a factory can make by itself.</summary>
    public required bool MakesProblem { get; init; }

    /// <summary>Whether the body is a validation problem that a factory can make from its errors.</summary>
    public required bool MakesValidationProblem { get; init; }

    /// <summary>Whether the body is an <c>HttpProblem</c>, which has no use for MVC's model state.</summary>
    public required bool HasPortableProblem { get; init; }

    public required bool IsSequence { get; init; }

    /// <summary>Whether the body is a sequence that may be sent item by item.</summary>
    public required bool StreamsItems { get; init; }

    public required bool ConvertsFromBody { get; init; }

    /// <summary>The factories that the user's part of the union has already.</summary>
    public required Factories Written { get; init; }

    public string Factory => Identifiers.Escape(Name);

    public string ClassName => CompiledUnion.ClassName(Name);

    /// <summary>Whether one instance serves every call of the factory.</summary>
    public bool IsCached => Body is null && !TakesStatus;
}

internal sealed record HeaderModel(string Name, string Builder, string Parameter, TypeModel Type, bool Required, string? Description)
{
    public required HeaderProperty Property { get; init; }
}

/// <summary>The property that reads a header back. <paramref name="ValueType"/> is that of each item, if it is a list.</summary>
internal sealed record HeaderProperty(string Name, TypeModel ValueType, bool IsStruct, bool IsList);

/// <summary>A type as generated code names it.</summary>
/// <param name="Name">The name.</param>
/// <param name="IsHidden">Whether it is less visible than the union, so that members that mention it are internal.</param>
internal sealed record TypeModel(string Name, bool IsHidden);
