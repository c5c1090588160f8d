using ResultGen.Generator.Contracts;

namespace ResultGen.Generator.Model;

/// <summary>Decides which members a case gets.</summary>
internal static class CaseModels
{
    public static CaseModel Build(int index, DeclaredCase @case, Contract contract, TypeSpeller speller)
    {
        var kind = KnownTypes.KindOf(@case.Body);
        var body = @case.Body is null ? null : speller.Model(@case.Body, @case.Attribute);
        return new(index, @case.Name, @case.Statuses, body, kind)
        {
            Description = @case.Description,
            ContentTypes = new(@case.ContentTypes),
            Nullable = @case.Nullable,
            FromPipeline = @case.FromPipeline,
            Catches = new(@case.Catches.Select(type => speller.Model(type, @case.Attribute))),
            Headers = new(
                @case.Headers.Select(header => new HeaderModel(
                    header.Name,
                    header.BuilderName,
                    ParameterOf(header),
                    speller.Model(header.Type, header.Attribute),
                    header.Required,
                    header.Description
                ))
            ),
            MakesProblem = kind == BodyKind.Problem && CanBeMadeEmpty((INamedTypeSymbol)@case.Body!),
            ConvertsFromBody = body is { IsHidden: false } && IsSoleSuccess(@case, contract) && AllowsConversion(@case.Body!),
        };
    }

    private static string ParameterOf(DeclaredHeader header) =>
        Identifiers.Camel(Identifiers.OfHeader(header.Name)) switch
        {
            ("body" or "statusCode" or "detail") and var taken => taken + "Header",
            var name when char.IsDigit(name[0]) => "header" + name,
            var name => Identifiers.Escape(name),
        };

    private static bool CanBeMadeEmpty(INamedTypeSymbol problem) =>
        !problem.IsAbstract
        && problem.InstanceConstructors.Any(constructor =>
            constructor is { Parameters.IsEmpty: true, DeclaredAccessibility: Accessibility.Public }
        )
        && !problem
            .AndBaseTypes()
            .SelectMany(type => type.GetMembers())
            .Any(member => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true });

    private static bool IsSoleSuccess(DeclaredCase @case, Contract contract) =>
        @case is { Statuses: { IsSuccess: true, IsRange: false }, FromPipeline: false }
        && !@case.Headers.Any(header => header.Required)
        && contract.Cases.Count(other => other.Statuses.IsSuccess && !other.FromPipeline) == 1;

    // C# has no conversions from interfaces or base classes. Of a type that is not generated yet, only the name is known.
    private static bool AllowsConversion(ITypeSymbol body) =>
        body switch
        {
            { TypeKind: TypeKind.Interface or TypeKind.Dynamic } or { SpecialType: SpecialType.System_Object } => false,
            { TypeKind: TypeKind.Error, Name: ['I', >= 'A' and <= 'Z', ..] } => false,
            _ => !body.IsOrInherits(KnownTypes.ResultUnion) && !body.IsOrImplements(KnownTypes.UnionInterface),
        };
}
