using ResultGen.Cases;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Headers;

namespace ResultGen.Generator.Parsing;

/// <summary>Feeds declarations to the <see cref="CaseMerger{TCase, THeader}"/>, and keeps out those that do not fit together.</summary>
internal sealed class CaseSetBuilder
{
    private readonly CaseMerger<DeclaredCase, DeclaredHeader> merger = new();
    private readonly List<DeclaredHeader> headers = [];
    private readonly List<IncludedUnion> included = [];
    private readonly ParseContext context;
    private readonly MemberNameCheck names;
    private int nearerHeaderCount;

    public CaseSetBuilder(ParseContext context)
    {
        this.context = context;
        names = new(context, merger);
    }

    public void StartLevel()
    {
        merger.StartLevel();
        nearerHeaderCount = headers.Count;
    }

    public void Add(DeclaredCase added) => merger.Add(added, names.AllowsCase);

    public void Add(DeclaredHeader added)
    {
        var twin = headers.FindIndex(other => other.Statuses == added.Statuses && HeaderName.Same(other.Name, added.Name));
        if (twin < 0)
        {
            headers.Add(added);
        }
        else if (twin >= nearerHeaderCount)
        {
            var fault = $"It is already declared for {added.Statuses}; remove one of the two";
            context.ReportInvalid(added.Attribute, Catalogue.BadHeaderName, added.Name, fault);
        }
    }

    public void Add(IncludedUnion union)
    {
        if (!included.Exists(union.IsSameAs))
        {
            included.Add(union);
        }

        foreach (var @case in union.Cases)
        {
            Add(@case);
        }
    }

    public CaseSet Build()
    {
        headers.ForEach(Attach);
        var catches = new CatchesCheck(context);
        var cases = merger.Cases.Select(Flatten).Select(catches.KeepValid).ToImmutableArray();
        var conversions = included.Where(union => CheckConvertible(union, cases));
        return new(cases, conversions.ToImmutableArray());
    }

    private static DeclaredCase Flatten(MergedCase<DeclaredCase, DeclaredHeader> merged) =>
        merged.Leader with
        {
            Description = merged.Description,
            ContentTypes = merged.ContentTypes,
            Catches = CatchesOf(merged.Declarations),
            Headers = merged.Headers().ConvertAll(entry => entry.Header with { Required = entry.IsRequired }),
        };

    // Twins may catch the same exception. A repeat within one attribute is kept, to be reported.
    private static IReadOnlyList<ITypeSymbol> CatchesOf(IReadOnlyList<DeclaredCase> twins) =>
        twins is [var only]
            ? only.Catches
            : [.. twins.SelectMany(twin => twin.Catches).Distinct<ITypeSymbol>(SymbolEqualityComparer.Default)];

    private void Attach(DeclaredHeader header)
    {
        if (!merger.CasesWithin(header.Span).Any() && context.Owns(header.Attribute))
        {
            context.ReportConflict(header.Attribute, Catalogue.HeaderWithoutCase, header.Name, header.Statuses);
        }

        merger.Attach(header, carrier => names.AllowsBuilder(carrier, header));
    }

    private bool CheckConvertible(IncludedUnion union, ImmutableArray<DeclaredCase> cases)
    {
        foreach (var source in union.OwnCases)
        {
            // A lent inclusion whose status a nearer declaration replaced just loses its conversion.
            if (cases.FirstOrDefault(source.HasShapeOf) is not { } target)
            {
                return false;
            }

            if (target.RequiredHeaders.FirstOrDefault(header => !source.Requires(header.Name)) is { } missing)
            {
                var fault =
                    $"its case {source.Name} does not require the header '{missing.Name}'. Require the header in both unions or in neither.";
                context.ReportConflict(union.Attribute, Catalogue.BadCasesOf, union.Union.Named.Name, fault);
                return false;
            }
        }

        return union.OwnCases.Any();
    }
}
