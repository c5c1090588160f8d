using ResultGen.Generator.Contracts;

namespace ResultGen.Generator.Migration.Planning;

/// <summary>The cases of one function, each with a name of its own.</summary>
internal sealed class CaseList
{
    private readonly List<PlannedCase> own = [];
    private readonly List<PlannedCase> included = [];

    /// <summary>The cases to declare, by status.</summary>
    public IEnumerable<PlannedCase> Own => own.OrderBy(@case => @case.Statuses.IsRange).ThenBy(@case => @case.Statuses.First);

    /// <summary>The cases that the function answers with, those of its helpers too.</summary>
    public IEnumerable<PlannedCase> Returned => own.Concat(included).Where(@case => !@case.FromPipeline);

    /// <summary>Takes in a helper's cases, unless one has the name of a different case of another helper.</summary>
    public bool Include(CaseList helper)
    {
        if (helper.Returned.Any(added => included.Any(other => other.Name == added.Name && !other.HasShapeOf(added))))
        {
            return false;
        }

        included.AddRange(helper.Returned);
        return true;
    }

    /// <summary>Adds the cases that are new. Where a status has several, the plain name goes to the first with a typed body.</summary>
    public void Add(IEnumerable<PlannedCase> cases)
    {
        foreach (
            var added in cases
                .OrderBy(@case => @case.IsWrapped)
                .ThenBy(@case => @case.Body is null)
                .Where(@case => !own.Any(@case.HasShapeOf))
        )
        {
            own.Add(added.FromPipeline ? added : added with { Name = included.Find(added.HasShapeOf)?.Name ?? FreeName(added) });
        }
    }

    public string NameOf(PlannedCase @case) => own.Find(@case.HasShapeOf)!.Name;

    public void Describe(PlannedCase @case, string description)
    {
        Add([@case]);
        var index = own.FindIndex(@case.HasShapeOf);
        own[index] = own[index] with { Description = own[index].Description ?? description };
    }

    private static string Suffix(PlannedCase @case) =>
        @case.Body switch
        {
            null => "Empty",
            { SpecialType: SpecialType.System_String } => "Text",
            IArrayTypeSymbol array => array.ElementType.Name + "Array",
            var body when @case.IsWrapped => Answers.FrameworkResults.NameOf(body) is { } kind
            && !kind.StartsWith(@case.Name, StringComparison.Ordinal)
            && body.TypeKind == TypeKind.Class
            && kind is not ("Action" or "Object")
                ? kind
                : "Wrapped",
            var body => body.Name.Replace("ProblemDetails", "Problem"),
        };

    private string FreeName(PlannedCase added)
    {
        bool IsTaken(string name) =>
            Returned.Any(other =>
                string.Equals(other.Name, name, StringComparison.OrdinalIgnoreCase) || other.Name + UnionMembers.CaseSuffix == name
            );

        return IsTaken(added.Name) ? Identifiers.Free(added.Name + Suffix(added), IsTaken) : added.Name;
    }
}
