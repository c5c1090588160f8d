using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using ResultGen.CompilerServices;

namespace ResultGen.Cases;

/// <summary>Reads the declarations of a check-only method, which has no generated union to hold them.</summary>
internal static class AttributeCases
{
    /// <summary>The method's cases, or null if it declares none.</summary>
    public static ResponseCase[]? TryRead(MethodInfo method)
    {
        if (AttributeLevels.AnnotatedDeclaration(method) is not { } declaration)
        {
            return null;
        }

        var levels = AttributeLevels.Around(declaration).ToList();
        var scope = new GenericScope(levels);
        var merger = new CaseMerger<ReflectedCase, ReflectedHeader>();
        var headers = new List<ReturnsHeaderAttribute>();
        foreach (var level in levels)
        {
            var attributes = level.GetCustomAttributes(inherit: false);
            headers.AddRange(attributes.OfType<ReturnsHeaderAttribute>());
            merger.StartLevel();
            foreach (var declared in attributes.SelectMany(attribute => CasesIn(attribute, scope)))
            {
                merger.Add(declared);
            }
        }

        foreach (var header in headers)
        {
            merger.Attach(new(header.Statuses, header.Name, header.ValueType, header.Required, header.Description));
        }

        return [.. merger.Cases.Select(Describe)];
    }

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "[ReturnsCasesOf] keeps the fields of its union.")]
    private static IEnumerable<ReflectedCase> CasesIn(object attribute, GenericScope scope)
    {
        if (attribute is ReturnsAttribute returns)
        {
            return [new(Describe(returns, scope), isIncluded: false)];
        }

        if (attribute is ReturnsCasesOfAttribute other)
        {
            var included = UnionCases.TryRead(scope.Close(other.UnionType)) ?? [];
            return included.Select(declared => new ReflectedCase(declared, isIncluded: true));
        }

        return [];
    }

    private static ResponseCase Describe(ReturnsAttribute returns, GenericScope scope)
    {
        var name = returns.Name?.TrimStart('@') ?? StatusNames.DefaultName(returns.Statuses);
        var body = BodyType(returns, scope);
        var isNullableStruct = returns.BodyType is { } written && Nullable.GetUnderlyingType(written) is not null;
        return new(name, returns.Statuses, body)
        {
            Description = returns.Description,
            ContentTypes = returns.ContentTypes ?? [],
            Nullable = body is not null && (returns.Nullable || isNullableStruct),
            FromPipeline = returns.FromPipeline,
        };
    }

    private static Type? BodyType(ReturnsAttribute returns, GenericScope scope)
    {
        if (returns.TypeParameter is { } name)
        {
            return scope.ArgumentFor(name);
        }

        if (returns.BodyType is null || returns.BodyType == typeof(void))
        {
            return null;
        }

        return scope.Close(returns.BodyType);
    }

    // It is a copy, because a case taken from a union belongs to that union. It has no Catches, which only a union can do.
    private static ResponseCase Describe(MergedCase<ReflectedCase, ReflectedHeader> merged)
    {
        var leader = merged.Leader;
        return new(leader.Name, leader.Span, leader.BodyType)
        {
            Description = merged.Description,
            ContentTypes = [.. merged.ContentTypes],
            Nullable = leader.Nullable,
            FromPipeline = leader.FromPipeline,
            Headers = [.. merged.Headers().Select(entry => Describe(entry.Header, entry.IsRequired))],
        };
    }

    private static ResponseHeader Describe(ReflectedHeader header, bool isRequired) =>
        new(header.Name, header.ValueType) { Required = isRequired, Description = header.Description };
}
