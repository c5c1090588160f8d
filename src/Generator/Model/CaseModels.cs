using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Model;

/// <summary>Decides which members a case gets.</summary>
internal static class CaseModels
{
    public static CaseModel Build(int index, DeclaredCase @case, CaseSet all, TypeSpeller speller)
    {
        var body = @case.Body is null ? null : speller.Describe(@case.Body, @case.Attribute);
        return new(index, @case.Name, @case.Statuses, body)
        {
            Description = @case.Description,
            ContentTypes = new(@case.ContentTypes),
            Nullable = @case.Nullable,
            FromPipeline = @case.FromPipeline,
            Catches = new(@case.Catches.Select(type => speller.Describe(type, @case.Attribute))),
            Headers = new(@case.Headers.Select(header => BuildHeader(header, speller))),
            TakesStatus = @case.Statuses.IsRange && !@case.Body.IsWholeResponse(),
            MakesProblem = @case.Body.IsProblem() && CanBeMadeEmpty((INamedTypeSymbol)@case.Body!),
            ConvertsFromBody = body is { IsHidden: false } && IsSoleSuccess(@case, all) && AllowsConversion(@case.Body!),
        };
    }

    private static HeaderModel BuildHeader(DeclaredHeader header, TypeSpeller speller)
    {
        var type = speller.Describe(header.Type, header.Attribute);
        return new(header.Name, header.BuilderName, ParameterName(header), type, header.Required, header.Description);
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

    private static bool CanBeMadeEmpty(INamedTypeSymbol problem)
    {
        if (problem.IsAbstract || !problem.InstanceConstructors.Any(IsPublicAndParameterless))
        {
            return false;
        }

        var members = problem.AndBaseTypes().SelectMany(type => type.GetMembers());
        return !members.Any(member => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true });
    }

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
