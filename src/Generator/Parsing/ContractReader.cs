using System.Collections.Concurrent;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Diagnostics;

namespace ResultGen.Generator.Parsing;

/// <summary>The one reading of the attributes, which the generator and the analyzers share.</summary>
/// <param name="compilation">The compilation to read.</param>
/// <param name="index">Finds unions that are not generated yet; analyzers run after generation and need none.</param>
internal sealed class ContractReader(Compilation compilation, UnionIndex? index = null)
{
    private readonly ConcurrentDictionary<INamedTypeSymbol, Contract> generated = new(SymbolEqualityComparer.Default);

    /// <summary>What a method declares together with its classes and assembly, or what a class or an assembly declares alone.</summary>
    public Contract Read(ISymbol subject, UnionTarget? union, Action<Diagnostic>? report = null) =>
        Read(new Reading(compilation, subject, union, report), ImmutableStack<string>.Empty);

    /// <summary>The cases that a union has or will have, in terms of its own type parameters.</summary>
    public Contract Read(UnionTarget union) => Read(union, ImmutableStack<string>.Empty);

    /// <summary>The case that a generated class stands for, with the union's type arguments in its body.</summary>
    public DeclaredCase? CaseOf(ITypeSymbol? type) =>
        type is { IsSealed: true } && UnionTarget.Of(type.BaseType) is { IsGenerated: true } union
            ? Closed(union).OwnCases.FirstOrDefault(@case => @case.ClassName == type.Name)
            : null;

    /// <summary>The cases of a union as some code names it, with that code's type arguments in the bodies.</summary>
    public Contract Closed(UnionTarget union) =>
        union.TypeParameters.IsEmpty
            ? Read(union)
            : Contract.Empty with
            {
                Cases = Read(union)
                    .Cases.Select(@case => @case with { Body = @case.Body?.Substitute(union.TypeParameters, union.TypeArguments) })
                    .ToImmutableArray(),
            };

    private Contract Read(UnionTarget union, ImmutableStack<string> including)
    {
        if (union.IsGenerated)
        {
            return generated.GetOrAdd(union.Definition, ReadGenerated);
        }

        return index?.Find(union) is { Declaration: { } declaration } entry
            ? Read(new Reading(compilation, declaration, entry.Union, null), including)
            : Contract.Empty;
    }

    private Contract ReadGenerated(INamedTypeSymbol definition)
    {
        var matches = definition.GetMembers(UnionMembers.Match).OfType<IMethodSymbol>().ToList();
        if (!matches.Any(Annotations.IsAnnotated))
        {
            return Contract.Empty with { Cases = definition.GetTypeMembers().Select(PlainCase).OfType<DeclaredCase>().ToImmutableArray() };
        }

        // The generator writes each case's headers right after it.
        var cases = new List<DeclaredCase>();
        var reading = new Reading(compilation, definition, UnionTarget.Of(definition), null) { IsReadingBack = true };
        foreach (var attribute in matches.SelectMany(match => match.GetAttributes()))
        {
            if (attribute.IsCase() && AttributeParser.Case(reading, attribute) is { } @case)
            {
                cases.Add(@case);
            }
            else if (attribute.IsHeader() && cases.Count > 0 && AttributeParser.Header(reading, attribute) is { } header)
            {
                cases[^1] = cases[^1] with { Headers = cases[^1].Headers.Add(header) };
            }
        }

        return Contract.Empty with
        {
            Cases = cases.ToImmutableArray(),
        };
    }

    // A case with its default name and no settings: the class's name gives the status, and its property the body.
    private static DeclaredCase? PlainCase(INamedTypeSymbol type)
    {
        var name = type.Name.Substring(0, Math.Max(0, type.Name.Length - UnionMembers.CaseSuffix.Length));
        return SymbolEqualityComparer.Default.Equals(type.BaseType, type.ContainingType) && StatusNames.Find(name) is { } statuses
            ? new(statuses, name, type.GetMembers("Body").OfType<IPropertySymbol>().FirstOrDefault()?.Type, null)
            : null;
    }

    private Contract Read(Reading reading, ImmutableStack<string> including)
    {
        var merger = new CaseMerger(reading);
        foreach (var level in reading.Subject is IMethodSymbol method ? Annotations.Levels(method) : [reading.Subject])
        {
            merger.StartLevel();
            foreach (var attribute in level.GetAttributes())
            {
                if (attribute.IsCase() && AttributeParser.Case(reading, attribute) is { } @case)
                {
                    merger.Add(@case);
                }
                else if (attribute.IsHeader() && AttributeParser.Header(reading, attribute) is { } header)
                {
                    merger.Add(header);
                }
                else if (attribute.IsCasesOf() && Include(reading, attribute, including) is { } union)
                {
                    merger.Add(union);
                }
            }
        }

        return merger.Finish();
    }

    private IncludedUnion? Include(Reading reading, AttributeData attribute, ImmutableStack<string> including)
    {
        if (attribute.Argument(0) is not ITypeSymbol written || DeclaredTypes.Close(reading, attribute, written) is not { } type)
        {
            return null;
        }

        if ((type is IErrorTypeSymbol missing ? index?.Resolve(missing, attribute) : UnionTarget.Of(type)) is not { } source)
        {
            if (type.TypeKind != TypeKind.Error)
            {
                reading.Fault(
                    attribute,
                    Catalogue.BadCasesOf,
                    type.Display(),
                    "it is not a union. Name a generated union, or a partial class that lists IResultUnion."
                );
            }

            return null;
        }

        var identity = reading.Union?.Identity ?? "";
        if (source.Identity == identity)
        {
            reading.Fault(attribute, Catalogue.BadCasesOf, type.Display(), "a union cannot include itself. Remove the attribute.");
            return null;
        }

        if (including.Contains(source.Identity) || !DeclaredTypes.IsReachable(reading, attribute, type))
        {
            return null;
        }

        if (reading.Union is { IsMissing: false } target && target.Definition.IsExposed() && !type.IsPublicType())
        {
            reading.Misfit(
                attribute,
                Catalogue.BadCasesOf,
                type.Display(),
                $"the public union {target.Named.Name} cannot convert from a type that is not public. Make {type.Name} public."
            );
        }

        var arguments = source.IsMissing ? ((INamedTypeSymbol)type).TypeArguments : source.TypeArguments;
        var cases = Read(source, including.Push(identity))
            .Cases.Select(@case =>
                @case with
                {
                    Body = @case.Body?.Substitute(source.TypeParameters, arguments),
                    Origin = attribute,
                    IsIncluded = true,
                }
            )
            .ToImmutableArray();
        var mentioned = cases
            .SelectMany(@case => @case.Catches.Concat(@case.Headers.Select(header => header.Type)).Append(@case.Body))
            .OfType<ITypeSymbol>();
        return mentioned.All(part => DeclaredTypes.IsReachable(reading, attribute, part)) ? new(source, arguments, cases, attribute) : null;
    }
}
