using ResultGen.Generator.Language;

namespace ResultGen.Generator.Declarations;

/// <summary>
/// The format in which a generated union tells its cases to the analyzers and to other compilations: its writer and its
/// reader. docs/compiled-unions.md describes it. Libraries built with any release use it, so it can only be added to.
/// </summary>
internal static class CompiledUnion
{
    /// <summary>The method that marks a class as a union, and carries the attributes of the full form.</summary>
    public const string Match = "Match";

    /// <summary>The property of a case class that gives the type of the body in the plain form.</summary>
    public const string Body = "Body";

    /// <summary>The field that the hosts read. Within its own compilation it also shows which part of a union is generated.</summary>
    public const string DeclaredCases = "DeclaredCases";

    private const string CaseSuffix = "Case";
    private const string Qualifier = "global::ResultGen.";

    /// <summary>Gives the argument for a type that an attribute of the user's has named.</summary>
    public delegate string TypeArgumentWriter(ITypeSymbol type, AttributeData origin);

    public static string ClassName(string caseName) => caseName + CaseSuffix;

    public static bool IsCompiled(INamedTypeSymbol type) =>
        type.IsAbstract && Host.All.Any(host => type.BaseType.Is(host.BaseClass)) && !type.GetMembers(Match).IsEmpty;

    /// <summary>The attributes for <see cref="Match"/>. There are none in the plain form, because they are slow to compile.</summary>
    /// <param name="cases">The merged cases.</param>
    /// <param name="typeArgument">Names a type.</param>
    /// <param name="isHidden">Whether a type is less visible than the union, so that a property of that type is not public.</param>
    public static IEnumerable<string> Write(
        ImmutableArray<DeclaredCase> cases,
        TypeArgumentWriter typeArgument,
        Func<ITypeSymbol, bool> isHidden
    )
    {
        if (cases.All(@case => IsToldByItsClass(@case, isHidden)))
        {
            yield break;
        }

        foreach (var @case in cases)
        {
            yield return WriteCase(@case, typeArgument);
            foreach (var header in @case.Headers)
            {
                yield return WriteHeader(@case, header, typeArgument);
            }
        }
    }

    /// <summary>Reads either form. The attributes are ordinary ones, so the caller parses them as it does a user's.</summary>
    public static CaseSet Read(
        INamedTypeSymbol union,
        Func<AttributeData, DeclaredCase?> parseCase,
        Func<AttributeData, DeclaredHeader?> parseHeader
    )
    {
        var attributes = union.GetMembers(Match).SelectMany(match => match.GetAttributes()).Where(Annotations.IsAnnotation).ToList();
        if (attributes.Count == 0)
        {
            return new(union.GetTypeMembers().Select(ReadClass).OfType<DeclaredCase>());
        }

        var cases = new List<DeclaredCase>();
        foreach (var attribute in attributes)
        {
            if (attribute.IsCase() && parseCase(attribute) is { } @case)
            {
                cases.Add(@case);
            }
            else if (attribute.IsHeader() && parseHeader(attribute) is { } header)
            {
                AddToLastCase(cases, header);
            }
        }

        return new(cases.Select(@case => WithTypesOfMembers(@case, union)));
    }

    // In metadata, a typeof has lost its nullable annotations, tuple names and dynamic. The generated members have kept them.
    private static DeclaredCase WithTypesOfMembers(DeclaredCase @case, INamedTypeSymbol union)
    {
        if (@case.FromPipeline || union.GetTypeMembers(@case.ClassName) is not [var type])
        {
            return @case;
        }

        return @case with
        {
            Body = @case.Body is null ? null : Richer(@case.Body, BodyOf(type)),
            Headers = [.. @case.Headers.Select(header => header with { Type = Richer(header.Type, ValueOf(header, @case, type)) })],
        };
    }

    // Whether the value itself may be null is a setting of the case. A member that is not public may be out of sight.
    private static ITypeSymbol Richer(ITypeSymbol named, ITypeSymbol? ofMember) =>
        TypeSymbols.SameType(named, ofMember) ? ofMember!.WithNullableAnnotation(named.NullableAnnotation) : named;

    private static ITypeSymbol? BodyOf(INamedTypeSymbol caseClass) =>
        caseClass.GetMembers(Body).OfType<IPropertySymbol>().FirstOrDefault()?.Type;

    private static ITypeSymbol? ValueOf(DeclaredHeader header, DeclaredCase @case, INamedTypeSymbol caseClass)
    {
        if (!header.Required)
        {
            return caseClass.GetMembers(header.BuilderName).OfType<IMethodSymbol>().FirstOrDefault()?.Parameters.FirstOrDefault()?.Type;
        }

        // Each generated factory ends with the required headers.
        var required = @case.RequiredHeaders.ToList();
        var fromEnd = required.Count - required.IndexOf(header);
        var factories = caseClass.ContainingType.GetMembers(@case.Name).OfType<IMethodSymbol>();
        var values = factories.Select(factory => factory.Parameters.ElementAtOrDefault(factory.Parameters.Length - fromEnd)?.Type);
        return values.FirstOrDefault(type => TypeSymbols.SameType(type, header.Type));
    }

    // What ReadClass can give back.
    private static bool IsToldByItsClass(DeclaredCase @case, Func<ITypeSymbol, bool> isHidden)
    {
        var isBare = @case is { Description: null, ContentTypes: [], Nullable: false, FromPipeline: false, Catches: [], Headers: [] };
        var showsItsBody = @case.Body is null || !isHidden(@case.Body);
        return isBare && showsItsBody && @case.HasDefaultName;
    }

    private static DeclaredCase? ReadClass(INamedTypeSymbol type)
    {
        if (!Symbols.Same(type.BaseType, type.ContainingType))
        {
            return null;
        }

        var name = Identifiers.WithoutSuffix(type.Name, CaseSuffix);
        if (ClassName(name) != type.Name || Statuses.Named(name) is not { } statuses)
        {
            return null;
        }

        return new(statuses, name, BodyOf(type), Origin: null);
    }

    private static string WriteCase(DeclaredCase @case, TypeArgumentWriter typeArgument)
    {
        var body = @case.Body is null ? null : typeArgument(@case.Body, @case.Attribute);
        var text = new ReturnsText(@case.Statuses, body)
        {
            Name = @case.Name,
            ContentTypes = @case.ContentTypes,
            Nullable = @case.Nullable,
            FromPipeline = @case.FromPipeline,
            Catches = [.. @case.Catches.Select(type => typeArgument(type, @case.Attribute))],
            Description = @case.Description,
        };
        return $"[{text.Print(Qualifier)}]";
    }

    private static string WriteHeader(DeclaredCase @case, DeclaredHeader header, TypeArgumentWriter typeArgument)
    {
        var arguments = CSharpText.List(
            @case.Statuses.ToArgument(Qualifier),
            CSharpText.Literal(header.Name),
            typeArgument(header.Type, header.Attribute),
            header.Required ? "Required = true" : null,
            header.Description is null ? null : "Description = " + CSharpText.Literal(header.Description)
        );
        return $"[{Qualifier}ReturnsHeader({arguments})]";
    }

    // A header belongs to the case before it, and not to all of its status, because cases may share one.
    private static void AddToLastCase(List<DeclaredCase> cases, DeclaredHeader header)
    {
        if (cases is [.., var last])
        {
            cases[^1] = last with { Headers = [.. last.Headers, header] };
        }
    }
}
