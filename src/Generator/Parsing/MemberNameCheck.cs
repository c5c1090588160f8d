using ResultGen.Cases;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;

namespace ResultGen.Generator.Parsing;

/// <summary>Refuses and reports a case or a header whose generated member would clash with another.</summary>
internal sealed class MemberNameCheck(ParseContext context, CaseMerger<DeclaredCase, DeclaredHeader> merger)
{
    public bool AllowsCase(DeclaredCase added)
    {
        if (added.FromPipeline)
        {
            return true;
        }

        if (merger.Cases.FirstOrDefault(other => Clash(other.Leader, added)) is { } rival)
        {
            ReportClash(rival, added);
            return false;
        }

        if (context.Union is not { } union)
        {
            return true;
        }

        var taken = NamesInUse(union).FirstOrDefault(name => name == added.Name || name == added.ClassName);
        if (taken is not null)
        {
            context.ReportConflict(added.Attribute, Catalogue.BadName, taken, $"is already used by the union {union.Named.Name}");
        }

        return taken is null;
    }

    public bool AllowsBuilder(MergedCase<DeclaredCase, DeclaredHeader> carrier, DeclaredHeader header)
    {
        var builder = header.BuilderName;
        var isTakenByHeader = carrier.Headers().Exists(other => Clash(other.Header.BuilderName, builder));
        var isTakenByCase = merger.Cases.Any(other => other.Leader.Name == builder);
        if (isTakenByHeader || isTakenByCase)
        {
            context.ReportConflict(header.Attribute, Catalogue.BadName, header.Name, $"gives the builder {builder}, whose name is taken");
            return false;
        }

        return true;
    }

    // Names that differ only in case would give Match two parameters with one name.
    private static bool Clash(string left, string right) => string.Equals(left, right, StringComparison.OrdinalIgnoreCase);

    private static bool Clash(DeclaredCase earlier, DeclaredCase added)
    {
        if (earlier.FromPipeline)
        {
            return false;
        }

        return Clash(earlier.Name, added.Name) || Clash(earlier.ClassName, added.Name) || Clash(earlier.Name, added.ClassName);
    }

    // The user's own methods may overload a factory.
    private static IEnumerable<string> NamesInUse(UnionTarget union) =>
        union
            .WrittenMembers.Where(member => member is not IMethodSymbol)
            .Select(member => member.Name)
            .Concat(union.TypeParameterNames())
            .Append(union.Named.Name);

    private void ReportClash(MergedCase<DeclaredCase, DeclaredHeader> merged, DeclaredCase added)
    {
        // A clash within one level is wrong wherever that level is lent.
        Action<AttributeData, DiagnosticDescriptor, object?[]> report = merger.IsFromNearerLevel(merged)
            ? context.ReportConflict
            : context.ReportInvalid;
        var rival = merged.Leader;
        if (rival.HasDefaultName && added.HasDefaultName)
        {
            report(added.Attribute, Catalogue.UnnamedCases, [added.Statuses]);
        }
        else
        {
            report(added.Attribute, Catalogue.BadName, [added.Name, $"clashes with the case {rival.Name} ({rival.Statuses})"]);
        }
    }
}
