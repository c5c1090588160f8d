using Microsoft.CodeAnalysis.CSharp;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Model;

/// <summary>Turns the declarations of a compilation into models. Symbols go no further than this.</summary>
internal static class UnionModels
{
    public static ImmutableArray<UnionModel> BuildAll(Compilation compilation, CancellationToken cancellation)
    {
        var index = new UnionIndex(compilation, cancellation);
        var reader = new CaseSetReader(compilation, index, cancellation);
        var caseSets = index.Entries.ToDictionary(entry => entry, entry => reader.Read(entry.Union));
        ExposeIncludedUnions(index, caseSets);
        var host = Host.Detect(compilation);
        return index.Entries.Select(entry => Build(compilation, host, entry, caseSets[entry])).ToImmutableArray();
    }

    // A conversion is always public, so a public union makes the generated unions that it includes public too.
    private static void ExposeIncludedUnions(UnionIndex index, Dictionary<UnionEntry, CaseSet> caseSets)
    {
        var pending = new Queue<UnionEntry>(index.Entries.Where(entry => entry.IsExposed));
        while (pending.Count > 0)
        {
            var exposed = pending.Dequeue();
            foreach (var included in caseSets[exposed].Conversions)
            {
                if (index.Find(included.Union) is { Union.IsMissing: true, IsExposed: false } entry)
                {
                    entry.IsExposed = true;
                    pending.Enqueue(entry);
                }
            }
        }
    }

    private static UnionModel Build(Compilation compilation, Host host, UnionEntry entry, CaseSet cases)
    {
        var union = entry.Union;
        var preamble = new PreambleBuilder(compilation);
        var speller = new TypeSpeller(preamble, union, entry.IsExposed);
        var typeParameters = union.TypeParameterNames();
        var name = Identifiers.Escape(union.Named.Name);
        var conversions = cases.Conversions.Where(included =>
            !speller.IsHidden(included.Union.Named) && !WrittenConversions.ExistsFromUnion(included, union)
        );
        return new()
        {
            Identity = union.Identity,
            Host = union.IsPortable ? Host.None : host,
            SeesClient = !compilation.GetTypesByMetadataName(KnownTypes.SequenceReaders).IsEmpty,
            Language = ((CSharpCompilation)compilation).LanguageVersion,
            Namespace = union.Namespace.IsGlobalNamespace ? null : union.Namespace.ToDisplayString(),
            Containers = new(union.IsMissing ? [] : union.Definition.ContainingType.AndContainingTypes().Reverse().Select(Declaration)),
            Access = AccessModifier(entry),
            Name = name,
            Type = name + TypeParameterList(typeParameters.Take(union.Named.Arity)),
            Constraints = new(union.IsMissing ? TypeConstraints.Clauses(union, cases, speller) : []),
            MatchResult = Identifiers.Free("TResult", typeParameters.Contains),
            UserPart = DescribeUserPart(union),
            Cases = new(cases.Cases.Select((@case, index) => CaseModels.Build(index, @case, cases, union, speller))),
            Conversions = new(conversions.Select(included => BuildConversion(included, speller))),
            MatchAttributes = new(CompiledUnion.Write(cases.Cases, speller.SpellAttributeArgument, speller.IsHidden)),

            // Last, because spelling the types above fills it.
            Preamble = preamble.Build(),
        };
    }

    private static ConversionModel BuildConversion(IncludedUnion included, TypeSpeller speller) =>
        new(speller.Spell(included), new(included.OwnCases.Select(@case => @case.Name)));

    private static string AccessModifier(UnionEntry entry)
    {
        if (!entry.Union.IsMissing)
        {
            return "";
        }

        return entry.IsExposed ? "public " : "internal ";
    }

    private static UserPart DescribeUserPart(UnionTarget union)
    {
        var members = union.WrittenMembers.ToList();
        return new(
            HasMembers: members.Count > 0,
            HasStaticState: members.Exists(MayHaveStaticInitializer),
            IsExcludedFromCoverage: union.Definition.HasAttribute("System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverageAttribute"),
            IsMarkedAsGenerated: union.Definition.HasAttribute("System.CodeDom.Compiler.GeneratedCodeAttribute")
        );
    }

    private static bool MayHaveStaticInitializer(ISymbol member) =>
        member is IFieldSymbol { IsStatic: true, IsConst: false } or IPropertySymbol { IsStatic: true };

    /// <summary>The first line of another part of a type.</summary>
    public static string Declaration(INamedTypeSymbol container)
    {
        var keyword = container switch
        {
            { TypeKind: TypeKind.Interface } => "interface",
            { TypeKind: TypeKind.Struct, IsRecord: true } => "record struct",
            { TypeKind: TypeKind.Struct } => "struct",
            { IsRecord: true } => "record",
            _ => "class",
        };
        var parameters = TypeParameterList(container.TypeParameters.Select(parameter => parameter.Name));
        return $"partial {keyword} {Identifiers.Escape(container.Name)}{parameters}";
    }

    private static string TypeParameterList(IEnumerable<string> names) => CSharpText.AngleBrackets(names.Select(Identifiers.Escape));
}
