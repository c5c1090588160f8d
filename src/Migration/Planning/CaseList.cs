using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;
using ResultGen.Generator.Responses;
using ResultGen.Migration.Rewriting;

namespace ResultGen.Migration.Planning;

/// <summary>The cases of one function, each with a name of its own.</summary>
internal sealed class CaseList
{
    private readonly List<PlannedCase> own = [];
    private readonly List<PlannedCase> included = [];

    /// <summary>The cases to declare, by status.</summary>
    public IEnumerable<PlannedCase> Own => own.OrderBy(@case => @case.Statuses.IsRange).ThenBy(@case => @case.Statuses.First);

    /// <summary>The cases that the function returns, those of its helpers too.</summary>
    public IEnumerable<PlannedCase> Returned => own.Concat(included).Where(@case => !@case.FromPipeline);

    /// <summary>Whether a helper's case has the name of a different case of another helper.</summary>
    public bool ClashesWith(CaseList helper) =>
        helper.Returned.Any(added => included.Exists(other => other.Name == added.Name && !other.SharesFactoryWith(added)));

    public void Include(CaseList helper) => included.AddRange(helper.Returned);

    /// <summary>Adds the cases that are new. Where a status has several, the plain name goes to the first with a typed body.</summary>
    public void Add(IEnumerable<PlannedCase> cases)
    {
        foreach (var added in cases.OrderBy(@case => @case.IsWrapped).ThenBy(@case => @case.Body is null))
        {
            if (!own.Exists(added.SharesFactoryWith))
            {
                own.Add(added with { Name = ChooseName(added) });
            }
        }
    }

    public string NameOf(PlannedCase @case) => Returned.First(@case.SharesFactoryWith).Name;

    /// <summary>Declares a case before the others of its status, since a document may have room for only the first.</summary>
    public void Lead(PlannedCase @case)
    {
        Add([@case]);
        var declared = own.Find(@case.SharesFactoryWith)!;
        own.Remove(declared);
        own.Insert(0, declared);
    }

    public void Describe(PlannedCase @case, string description)
    {
        Add([@case]);
        var index = own.FindIndex(@case.SharesFactoryWith);
        own[index] = own[index] with { Description = own[index].Description ?? description };
    }

    private static string Suffix(PlannedCase @case) =>
        @case.Body switch
        {
            null => "Empty",
            { SpecialType: SpecialType.System_String } => "Text",
            IArrayTypeSymbol array => array.ElementType.Name + "Array",
            { } result when @case.IsWrapped => TellingName(result, @case.Name) ?? "Wrapped",
            { } body => body.Name.Replace("ProblemDetails", "Problem"),
        };

    /// <summary>The name of a framework result, if it says more than the name of its case.</summary>
    private static string? TellingName(ITypeSymbol result, string caseName)
    {
        var name = FrameworkResults.NameOf(result);
        if (name is null or "Action" or "Object" || result.TypeKind != TypeKind.Class)
        {
            return null;
        }

        return name.StartsWith(caseName, StringComparison.Ordinal) ? null : name;
    }

    private string ChooseName(PlannedCase added)
    {
        if (added.FromPipeline)
        {
            return added.Name;
        }

        if (included.Find(added.SharesFactoryWith) is { } twin)
        {
            return twin.Name;
        }

        return IsTaken(added.Name) ? Identifiers.Free(added.Name + Suffix(added), IsTaken) : added.Name;
    }

    private bool IsTaken(string name) =>
        Returned.Any(other =>
            string.Equals(other.Name, name, StringComparison.OrdinalIgnoreCase) || CompiledUnion.ClassName(other.Name) == name
        );
}
