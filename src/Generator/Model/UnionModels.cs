using Microsoft.CodeAnalysis.CSharp;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Model;

/// <summary>Turns the contracts of a compilation into models. Symbols go no further than this.</summary>
internal static class UnionModels
{
    public static ImmutableArray<UnionModel> Of(Compilation compilation, CancellationToken cancellation)
    {
        var index = new UnionIndex(compilation, cancellation);
        var reader = new ContractReader(compilation, index);
        var contracts = index.Entries.ToDictionary(
            entry => entry,
            entry =>
            {
                cancellation.ThrowIfCancellationRequested();
                return reader.Read(entry.Union);
            }
        );

        // A conversion is always public, so a public union makes the generated unions that it includes public too.
        var exposed = new Queue<UnionIndex.Entry>(index.Entries.Where(entry => entry.IsExposed));
        while (exposed.Count > 0)
        {
            foreach (var included in contracts[exposed.Dequeue()].Conversions)
            {
                if (index.Find(included.Union) is { Union.IsMissing: true, IsExposed: false } entry)
                {
                    entry.IsExposed = true;
                    exposed.Enqueue(entry);
                }
            }
        }

        var host = Host.Of(compilation);
        return index.Entries.Select(entry => Build(compilation, host, entry, contracts[entry])).ToImmutableArray();
    }

    private static UnionModel Build(Compilation compilation, Host host, UnionIndex.Entry entry, Contract contract)
    {
        var union = entry.Union;
        var speller = new TypeSpeller(compilation, union, entry.IsExposed);
        var typeParameters = union.TypeParameterNames();
        var name = Identifiers.Escape(union.Named.Name);
        var conversions = contract.Conversions.Where(included => !entry.IsExposed || included.Union.Named.IsPublicType()).ToList();
        return new()
        {
            Identity = union.Identity,
            Host = host,
            Language = ((CSharpCompilation)compilation).LanguageVersion,
            Namespace = union.Namespace.IsGlobalNamespace ? null : union.Namespace.ToDisplayString(),
            Containers = new(union.IsMissing ? [] : union.Definition.ContainingType.AndContainingTypes().Reverse().Select(Declaration)),
            Access =
                !union.IsMissing ? ""
                : entry.IsExposed ? "public "
                : "internal ",
            Name = name,
            Type = name + TypeParameterList(typeParameters.Take(union.Named.Arity).Select(Identifiers.Escape)),
            Constraints = new(union.IsMissing ? TypeConstraints.Of(union, contract, speller) : []),
            MatchResult = Identifiers.Free("TResult", typeParameters.Contains),
            UserPart = DescribeUserPart(union),
            Cases = new(contract.Cases.Select((@case, index) => CaseModels.Build(index, @case, contract, speller))),
            Conversions = new(
                conversions.Select(included => new ConversionModel(
                    speller.Spell(included.Union, included.TypeArguments),
                    new(included.Cases.Where(@case => !@case.FromPipeline).Select(@case => @case.Name))
                ))
            ),

            // Last, because spelling the types above fills it.
            Preamble = speller.Preamble,
        };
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

    private static string Declaration(INamedTypeSymbol container)
    {
        var keyword = container switch
        {
            { TypeKind: TypeKind.Interface } => "interface",
            { TypeKind: TypeKind.Struct } => container.IsRecord ? "record struct" : "struct",
            _ => container.IsRecord ? "record" : "class",
        };
        return $"partial {keyword} {Identifiers.Escape(container.Name)}{TypeParameterList(container.TypeParameters.Select(parameter => Identifiers.Escape(parameter.Name)))}";
    }

    private static string TypeParameterList(IEnumerable<string> names) =>
        string.Join(", ", names) is { Length: > 0 } list ? $"<{list}>" : "";
}
