using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Model;

/// <summary>Decides the name and the type of the property that a case has for each of its headers.</summary>
internal sealed class HeaderProperties(DeclaredCase @case, CaseSet all, UnionTarget union, TypeSpeller speller)
{
    private const string Suffix = "Header";

    private static readonly TypeModel Text = new("string", IsHidden: false);

    private readonly HashSet<string> taken = NamesInSight(@case, all, union);

    public HeaderProperty Build(DeclaredHeader header)
    {
        var name = FreeName(header);
        var type = header.Type.WithoutNullable();
        if (CanParse(type))
        {
            return new(name, speller.Describe(type, header.Attribute), type.IsValueType, IsList: false);
        }

        // An HTTP date has a comma of its own, so a list of them cannot be split.
        return ItemTypeOf(type) is { } item && CanParse(item) && !IsDate(item)
            ? new(name, speller.Describe(item, header.Attribute), IsStruct: false, IsList: true)
            : new(name, Text, IsStruct: false, IsList: false);
    }

    // A property must hide nothing that a case has or inherits, the user's own members least of all.
    private static HashSet<string> NamesInSight(DeclaredCase @case, CaseSet all, UnionTarget union) =>
        [
            .. UnionMembers.Reserved,
            .. all.OwnCases.SelectMany(other => new[] { other.Name, other.ClassName }),
            .. @case.Headers.Select(header => header.BuilderName),
            .. union.WrittenMembers.Select(member => member.Name),
            .. union.TypeParameterNames(),
            union.Named.Name,
        ];

    /// <summary>What the library's parser of headers can read.</summary>
    private static bool CanParse(ITypeSymbol type) =>
        type switch
        {
            { SpecialType: SpecialType.System_String } or { TypeKind: TypeKind.Enum } => true,
            IArrayTypeSymbol array => array is { Rank: 1, ElementType.SpecialType: SpecialType.System_Byte },
            _ => type.Is("System.Uri") || (!type.IsUnresolved() && type.GetMembers("Parse").OfType<IMethodSymbol>().Any(IsParser)),
        };

    private static bool IsParser(IMethodSymbol method)
    {
        if (
            method is not { IsStatic: true, DeclaredAccessibility: Accessibility.Public }
            || !Symbols.Same(method.ReturnType, method.ContainingType)
        )
        {
            return false;
        }

        return method.Parameters switch
        {
            [{ Type.SpecialType: SpecialType.System_String }] => true,
            [{ Type.SpecialType: SpecialType.System_String }, var culture] => culture.Type.Is("System.IFormatProvider"),
            _ => false,
        };
    }

    private static bool IsDate(ITypeSymbol type) => type.SpecialType == SpecialType.System_DateTime || type.Is("System.DateTimeOffset");

    private static ITypeSymbol? ItemTypeOf(ITypeSymbol type) =>
        type switch
        {
            IArrayTypeSymbol array => array.ElementType,
            INamedTypeSymbol { TypeArguments: [var only] } when type.IsOrImplements("System.Collections.IEnumerable") => only,
            _ => null,
        };

    private string FreeName(DeclaredHeader header)
    {
        var plain = Identifiers.FromHeader(header.Name);
        var preferred = char.IsDigit(plain[0]) ? Suffix + plain : plain;
        var name = Identifiers.Free(taken.Contains(preferred) ? preferred + Suffix : preferred, taken.Contains);
        taken.Add(name);
        return name;
    }
}
