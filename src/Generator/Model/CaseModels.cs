using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Model;

/// <summary>Decides which members a case gets.</summary>
internal static class CaseModels
{
    public static CaseModel Build(int index, DeclaredCase @case, CaseSet all, UnionTarget union, TypeSpeller speller)
    {
        var body = @case.Body is null ? null : speller.Describe(@case.Body, @case.Attribute);
        var emptyProblem = @case.Body.IsProblem() ? ConstructorOfEmpty((INamedTypeSymbol)@case.Body!, union) : null;
        if (emptyProblem is not null)
        {
            speller.Use(emptyProblem);
        }

        var takesStatus = @case.Statuses.IsRange && !@case.Body.IsWholeResponse();
        var makesProblem = emptyProblem is not null;
        var mayConvert = body is { IsHidden: false } && IsSoleSuccess(@case, all) && AllowsConversion(@case.Body!);
        return new(index, @case.Name, @case.Statuses, body)
        {
            BodyInInterface = @case.Body is null ? null : speller.SpellWithoutDynamic(@case.Body, @case.Attribute),
            Description = @case.Description,
            ContentTypes = new(@case.ContentTypes),
            Nullable = @case.Nullable,
            FromPipeline = @case.FromPipeline,
            Catches = new(@case.Catches.Select(type => speller.Describe(type, @case.Attribute))),
            Headers = new(BuildHeaders(@case, all, union, speller)),
            TakesStatus = takesStatus,
            Written = WrittenFactories.Find(@case, takesStatus, union),
            MakesProblem = makesProblem,
            MakesValidationProblem = makesProblem && HasFieldErrors(@case.Body!) && !HasOwnFactoryForErrors(union, @case),
            HasPortableProblem = @case.Body.Is(KnownTypes.HttpProblem),
            IsSequence = @case.Body.Is(KnownTypes.AsyncEnumerable),
            StreamsItems = @case.Body.Is(KnownTypes.AsyncEnumerable) && @case.ContentTypes.Any(MediaTypes.IsMadeOfItems),
            ConvertsFromBody = mayConvert && !WrittenConversions.ExistsFromBody(@case.Body!, union),
        };
    }

    private static IEnumerable<HeaderModel> BuildHeaders(DeclaredCase @case, CaseSet all, UnionTarget union, TypeSpeller speller)
    {
        if (@case.Headers.Count == 0)
        {
            yield break;
        }

        var properties = new HeaderProperties(@case, all, union, speller);
        foreach (var header in @case.Headers)
        {
            var type = speller.Describe(header.Type, header.Attribute);
            yield return new(header.Name, header.BuilderName, ParameterName(header), type, header.Required, header.Description)
            {
                Property = properties.Build(header),
            };
        }
    }

    private static string ParameterName(DeclaredHeader header)
    {
        var name = Identifiers.Camel(Identifiers.FromHeader(header.Name));
        if (name is "body" or "statusCode" or "detail")
        {
            return name + "Header";
        }

        return char.IsDigit(name[0]) ? "header" + name : Identifiers.Escape(name);
    }

    /// <summary>Null if a factory cannot make the problem by itself.</summary>
    private static IMethodSymbol? ConstructorOfEmpty(INamedTypeSymbol problem, UnionTarget union)
    {
        if (problem.IsAbstract || problem.InstanceConstructors.FirstOrDefault(IsPublicAndParameterless) is not { } constructor)
        {
            return null;
        }

        if (constructor.IsObsoleteAsError() && !union.MayUseObsolete)
        {
            return null;
        }

        var members = problem.AndBaseTypes().SelectMany(type => type.GetMembers());
        var needsValues = members.Any(member => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true });
        return needsValues ? null : constructor;
    }

    // A subclass may hide Errors with a member of another type.
    private static bool HasFieldErrors(ITypeSymbol problem)
    {
        var owner = problem.AndBaseTypes().FirstOrDefault(type => !type.GetMembers("Errors").IsEmpty);
        return owner.Is(KnownTypes.HttpValidationProblem) || owner.Is(KnownTypes.MvcValidationProblem) || owner.Is(KnownTypes.HttpProblem);
    }

    // A generated overload would clash with the user's, or take calls that go to it today.
    private static bool HasOwnFactoryForErrors(UnionTarget union, DeclaredCase @case)
    {
        var overloads = union.WrittenMembers.OfType<IMethodSymbol>().Where(method => method.Name == @case.Name);
        return overloads.SelectMany(method => method.Parameters).Any(parameter => MayTakeErrors(parameter.Type));
    }

    private static bool MayTakeErrors(ITypeSymbol type) =>
        type switch
        {
            { SpecialType: SpecialType.System_String } => false,
            { SpecialType: SpecialType.System_Object } or { TypeKind: TypeKind.TypeParameter or TypeKind.Dynamic or TypeKind.Error } =>
                true,
            _ => type.IsOrImplements("System.Collections.IEnumerable"),
        };

    private static bool IsPublicAndParameterless(IMethodSymbol constructor) =>
        constructor is { Parameters.IsEmpty: true, DeclaredAccessibility: Accessibility.Public };

    private static bool IsSoleSuccess(DeclaredCase @case, CaseSet all) =>
        @case is { Statuses: { IsSuccess: true, IsRange: false }, FromPipeline: false }
        && !@case.RequiredHeaders.Any()
        && all.OwnCases.Count(other => other.Statuses.IsSuccess) == 1;

    // C# has no conversions from interfaces or base classes. Of a type that is not generated yet, only the name is known.
    private static bool AllowsConversion(ITypeSymbol body) =>
        body switch
        {
            { TypeKind: TypeKind.Interface or TypeKind.Dynamic } => false,
            { SpecialType: SpecialType.System_Object } => false,
            { TypeKind: TypeKind.Error, Name: ['I', >= 'A' and <= 'Z', ..] } => false,
            _ => !body.IsOrInherits(KnownTypes.ResultUnion) && !body.IsOrImplements(KnownTypes.UnionInterface),
        };
}
