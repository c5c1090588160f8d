using ResultGen.Generator.Contracts;
using ResultGen.Generator.Diagnostics;
using ResultGen.Headers;

namespace ResultGen.Generator.Parsing;

/// <summary>Gathers cases and headers level by level, nearest first, and checks how they fit together.</summary>
internal sealed class CaseMerger(Reading reading)
{
    private readonly List<DeclaredCase> cases = [];
    private readonly List<DeclaredHeader> headers = [];
    private readonly List<IncludedUnion> included = [];
    private int nearerCases;
    private int nearerHeaders;

    public void StartLevel() => (nearerCases, nearerHeaders) = (cases.Count, headers.Count);

    public void Add(DeclaredCase added)
    {
        if (cases.Take(nearerCases).Any(nearer => nearer.Statuses == added.Statuses))
        {
            return;
        }

        // Two helpers may both answer 404, and so may the action itself: that is one case.
        var twin = cases.FindIndex(other => (other.IsIncluded || added.IsIncluded || added.FromPipeline) && other.HasShapeOf(added));
        if (twin >= 0)
        {
            var (kept, merged) = cases[twin].IsIncluded && !added.IsIncluded ? (added, cases[twin]) : (cases[twin], added);
            cases[twin] = kept with
            {
                Description = kept.Description ?? merged.Description,
                ContentTypes = kept.ContentTypes.IsEmpty ? merged.ContentTypes : kept.ContentTypes,
                Catches = kept.Catches.Union<ITypeSymbol>(merged.Catches, SymbolEqualityComparer.Default).ToImmutableArray(),
                Headers = kept
                    .Headers.Concat(
                        merged
                            .Headers.Where(header => !Has(kept, header))
                            .Select(header => header with { Required = header.Required && !kept.IsIncluded })
                    )
                    .ToImmutableArray(),
            };
        }
        else if (added.FromPipeline || HasFreeName(added))
        {
            cases.Add(added);
        }
    }

    public void Add(DeclaredHeader added)
    {
        var twin = headers.FindIndex(other => other.Statuses == added.Statuses && HeaderName.Same(other.Name, added.Name));
        if (twin < 0)
        {
            headers.Add(added);
        }
        else if (twin >= nearerHeaders)
        {
            reading.Fault(
                added.Attribute,
                Catalogue.BadHeaderName,
                added.Name,
                $"It is already declared for {added.Statuses}; remove one of the two"
            );
        }
    }

    public void Add(IncludedUnion union)
    {
        if (
            !included.Any(other =>
                other.Union.Identity == union.Union.Identity
                && other.TypeArguments.Zip(union.TypeArguments, Symbols.SameType).All(same => same)
            )
        )
        {
            included.Add(union);
        }

        foreach (var @case in union.Cases)
        {
            Add(@case);
        }
    }

    public Contract Finish()
    {
        headers.ForEach(Attach);
        var caught = new HashSet<ITypeSymbol>(SymbolEqualityComparer.Default);
        var finished = cases.Select(@case =>
            @case.Catches.IsEmpty
                ? @case
                : @case with
                {
                    Catches = @case.Catches.Where(type => MayCatch(@case, type, caught)).ToImmutableArray(),
                }
        );
        return new(finished.ToImmutableArray(), included.Where(IsConvertible).ToImmutableArray());
    }

    private static bool Has(DeclaredCase @case, DeclaredHeader header) =>
        @case.Headers.Any(other => HeaderName.Same(other.Name, header.Name));

    // Names that differ only in case would give Match two parameters with one name.
    private static bool Clash(string left, string right) => string.Equals(left, right, StringComparison.OrdinalIgnoreCase);

    private bool HasFreeName(DeclaredCase added)
    {
        var rival = cases.Find(other =>
            !other.FromPipeline
            && (Clash(other.Name, added.Name) || Clash(other.ClassName, added.Name) || Clash(other.Name, added.ClassName))
        );
        if (rival is not null)
        {
            Action<AttributeData, DiagnosticDescriptor, object?[]> report =
                cases.IndexOf(rival) >= nearerCases ? reading.Fault : reading.Misfit;
            if (rival.HasDefaultName && added.HasDefaultName)
            {
                report(added.Attribute, Catalogue.UnnamedCases, [added.Statuses]);
            }
            else
            {
                report(added.Attribute, Catalogue.BadName, [added.Name, $"clashes with the case {rival.Name} ({rival.Statuses})"]);
            }

            return false;
        }

        if (
            reading.Union is { } union
            && TakenNames(union).FirstOrDefault(taken => taken == added.Name || taken == added.ClassName) is { } name
        )
        {
            reading.Misfit(added.Attribute, Catalogue.BadName, name, $"is already used by the union {union.Named.Name}");
            return false;
        }

        return true;
    }

    // The user's own methods may overload a factory.
    private static IEnumerable<string> TakenNames(UnionTarget union) =>
        union
            .WrittenMembers.Where(member => member is not IMethodSymbol)
            .Select(member => member.Name)
            .Concat(union.TypeParameterNames())
            .Append(union.Named.Name);

    private void Attach(DeclaredHeader header)
    {
        var carriers = Enumerable.Range(0, cases.Count).Where(index => header.Statuses.Contains(cases[index].Statuses)).ToList();
        if (carriers.Count == 0 && reading.Owns(header.Attribute))
        {
            reading.Misfit(header.Attribute, Catalogue.HeaderWithoutCase, header.Name, header.Statuses);
        }

        foreach (var index in carriers.Where(index => !Has(cases[index], header)))
        {
            if (
                cases[index].Headers.Any(other => Clash(other.BuilderName, header.BuilderName))
                || cases.Any(other => other.Name == header.BuilderName)
            )
            {
                reading.Misfit(
                    header.Attribute,
                    Catalogue.BadName,
                    header.Name,
                    $"gives the builder {header.BuilderName}, whose name is taken"
                );
                return;
            }

            cases[index] = cases[index] with { Headers = cases[index].Headers.Add(header) };
        }
    }

    private bool MayCatch(DeclaredCase @case, ITypeSymbol exception, HashSet<ITypeSymbol> caught)
    {
        var fault = @case switch
        {
            _ when reading is { Union: null, Subject: IMethodSymbol } && reading.Owns(@case.Attribute!) =>
                "a check-only method has no union to catch it. Return a union, or use o.Errors.Map.",
            { Statuses.IsRange: true } => "a range does not say which status to send. Move Catches to a case with one status.",
            { FromPipeline: true } => "the action does not send a FromPipeline case. Remove one of the two.",
            _ when @case.Headers.FirstOrDefault(header => header.Required) is { } header =>
                $"an exception has no value for the required header '{header.Name}'. Make the header optional.",
            _ when KnownTypes.KindOf(@case.Body) is BodyKind.Raw or BodyKind.Relayed or BodyKind.Wrapped =>
                $"an exception cannot be turned into {@case.Body!.Display()}. Use no body, ProblemDetails, a string or the app's error model.",
            _ when !caught.Add(exception) => "it is already caught. List it once, on one case.",
            _ => null,
        };
        if (fault is not null)
        {
            reading.Misfit(@case.Attribute, Catalogue.BadCatches, @case.Statuses, exception.Display(), fault);
        }

        return fault is null;
    }

    // A lent inclusion whose status a nearer declaration replaced just loses its conversion.
    private bool IsConvertible(IncludedUnion union)
    {
        foreach (var source in union.Cases.Where(source => !source.FromPipeline))
        {
            if (cases.Find(source.HasShapeOf) is not { } target)
            {
                return false;
            }

            if (
                target.Headers.FirstOrDefault(header =>
                    header.Required && !source.Headers.Any(other => other.Required && HeaderName.Same(other.Name, header.Name))
                ) is
                { } missing
            )
            {
                reading.Misfit(
                    union.Attribute,
                    Catalogue.BadCasesOf,
                    union.Union.Named.Name,
                    $"its case {source.Name} does not require the header '{missing.Name}'. Require the header in both unions or in neither."
                );
                return false;
            }
        }

        return union.Cases.Any(source => !source.FromPipeline);
    }
}
