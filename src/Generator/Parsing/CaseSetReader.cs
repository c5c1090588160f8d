using System.Collections.Concurrent;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Parsing;

/// <summary>The one reading of the attributes, which the generator and the analyzers share.</summary>
/// <param name="compilation">The compilation to read.</param>
/// <param name="index">Finds unions that are not generated yet; analyzers run after generation and need none.</param>
/// <param name="cancellation">Stops the reading of unions that are not generated yet.</param>
internal sealed class CaseSetReader(Compilation compilation, UnionIndex? index = null, CancellationToken cancellation = default)
{
    private readonly ConcurrentDictionary<INamedTypeSymbol, CaseSet> compiled = new(SymbolEqualityComparer.Default);

    // These two matter only with an index, which the generator uses from one thread.
    private readonly Dictionary<UnionEntry, CaseSet> declared = [];
    private int cutCycles;

    /// <summary>What a method declares together with its classes and assembly, or what a class or an assembly declares alone.</summary>
    public CaseSet Read(ISymbol subject, UnionTarget? union, Action<Diagnostic>? report = null) =>
        Read(new ParseContext(compilation, subject, union, report), ImmutableStack<string>.Empty);

    /// <summary>The cases that a union has or will have, in terms of its own type parameters.</summary>
    public CaseSet Read(UnionTarget union) => Read(union, ImmutableStack<string>.Empty);

    /// <summary>The cases of a union as some code names it, with that code's type arguments in the bodies.</summary>
    public CaseSet ReadClosed(UnionTarget union)
    {
        var open = Read(union);
        return union.TypeParameters.IsEmpty ? open : new(open.Cases.Select(@case => Close(@case, union, union.TypeArguments)));
    }

    /// <summary>The case that a generated class stands for, with the union's type arguments in its body.</summary>
    public DeclaredCase? CaseOf(ITypeSymbol? type)
    {
        if (type is not { IsSealed: true } || UnionTarget.FromGenerated(type.BaseType) is not { } union)
        {
            return null;
        }

        return ReadClosed(union).OwnCases.FirstOrDefault(@case => @case.ClassName == type.Name);
    }

    private static DeclaredCase Close(DeclaredCase @case, UnionTarget union, ImmutableArray<ITypeSymbol> arguments) =>
        @case with
        {
            Body = @case.Body?.Substitute(union.TypeParameters, arguments),
        };

    private static IEnumerable<ITypeSymbol> TypesIn(DeclaredCase @case) =>
        @case.Catches.Concat(@case.Headers.Select(header => header.Type)).Append(@case.Body).OfType<ITypeSymbol>();

    private static void CheckVisibility(ParseContext context, AttributeData attribute, ITypeSymbol included)
    {
        if (context.Union is not { IsMissing: false } target)
        {
            return;
        }

        if (target.Definition.IsExposed() && !included.IsPublicType())
        {
            var fault = $"the public union {target.Named.Name} cannot convert from a type that is not public. Make {included.Name} public.";
            context.ReportConflict(attribute, Catalogue.BadCasesOf, included.Display(), fault);
        }
    }

    /// <param name="union">The union.</param>
    /// <param name="including">The identities of the unions that are waiting for this one, which stop a cycle.</param>
    private CaseSet Read(UnionTarget union, ImmutableStack<string> including)
    {
        if (union.IsGenerated)
        {
            return compiled.GetOrAdd(union.Definition, ReadCompiled);
        }

        if (index?.Find(union) is not { Declaration: { } declaration } entry)
        {
            return CaseSet.Empty;
        }

        if (declared.TryGetValue(entry, out var known))
        {
            return known;
        }

        cancellation.ThrowIfCancellationRequested();
        var cutBefore = cutCycles;
        var cases = Read(new ParseContext(compilation, declaration, entry.Union, report: null), including);

        // Where a cycle is cut depends on the union from which it is entered.
        if (cutCycles == cutBefore)
        {
            declared.Add(entry, cases);
        }

        return cases;
    }

    private CaseSet ReadCompiled(INamedTypeSymbol definition)
    {
        var context = new ParseContext(compilation, definition, UnionTarget.FromType(definition), report: null) { IsReadingBack = true };
        return CompiledUnion.Read(
            definition,
            attribute => new AttributeParser(context, attribute).ParseCase(),
            attribute => new AttributeParser(context, attribute).ParseHeader()
        );
    }

    private CaseSet Read(ParseContext context, ImmutableStack<string> including)
    {
        var builder = new CaseSetBuilder(context);
        foreach (var level in context.Levels)
        {
            builder.StartLevel();
            foreach (var attribute in level.GetAttributes())
            {
                if (attribute.IsCase() && new AttributeParser(context, attribute).ParseCase() is { } @case)
                {
                    builder.Add(@case);
                }
                else if (attribute.IsHeader() && new AttributeParser(context, attribute).ParseHeader() is { } header)
                {
                    builder.Add(header);
                }
                else if (attribute.IsCasesOf() && Include(context, attribute, including) is { } union)
                {
                    builder.Add(union);
                }
            }
        }

        return builder.Build();
    }

    private IncludedUnion? Include(ParseContext context, AttributeData attribute, ImmutableStack<string> including)
    {
        var types = new DeclaredTypes(context, attribute);
        if (attribute.Argument(0) is not ITypeSymbol written || types.Close(written) is not { } type)
        {
            return null;
        }

        if (FindIncluded(context, attribute, type) is not { } source)
        {
            return null;
        }

        var identity = context.Union?.Identity ?? "";
        if (source.Identity == identity)
        {
            context.ReportInvalid(attribute, Catalogue.BadCasesOf, type.Display(), "a union cannot include itself. Remove the attribute.");
            return null;
        }

        if (including.Contains(source.Identity))
        {
            cutCycles++;
            return null;
        }

        if (!types.CheckReachable(type))
        {
            return null;
        }

        CheckVisibility(context, attribute, type);
        var arguments = source.IsMissing ? ((INamedTypeSymbol)type).TypeArguments : source.TypeArguments;
        var cases = Read(source, including.Push(identity))
            .Cases.Select(@case => Close(@case, source, arguments) with { Origin = attribute, IsIncluded = true })
            .ToImmutableArray();
        var areReachable = cases.SelectMany(TypesIn).All(types.CheckReachable);
        return areReachable ? new(source, arguments, cases, attribute) : null;
    }

    private UnionTarget? FindIncluded(ParseContext context, AttributeData attribute, ITypeSymbol type)
    {
        // A name that no union will have is the compiler's to report.
        if (type is IErrorTypeSymbol missing)
        {
            return index?.Resolve(missing, attribute);
        }

        var union = UnionTarget.FromType(type);
        if (union is null)
        {
            const string Fault = "it is not a union. Name a generated union, or a partial class that lists IResultUnion or IPortableUnion.";
            context.ReportInvalid(attribute, Catalogue.BadCasesOf, type.Display(), Fault);
        }

        return union;
    }
}
