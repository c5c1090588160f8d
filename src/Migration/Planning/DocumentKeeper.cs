using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;
using ResultGen.Generator.Parsing;
using ResultGen.Generator.Responses;
using ResultGen.Migration.Discovery;
using ResultGen.Migration.Rewriting;

namespace ResultGen.Migration.Planning;

/// <summary>
/// Sees to it that the OpenAPI document loses no status and no schema, once the cases that a function returns are known. What it
/// documents moves into those cases. What they cannot say stays in a <c>[ProducesResponseType]</c>.
/// </summary>
internal sealed class DocumentKeeper(UnionPlan plan, AppSettings app)
{
    private readonly Candidate function = plan.Function;

    private CaseList Cases => plan.Cases;

    public void Keep()
    {
        var attributes = DocumentedResponse.ReadAll(function).ToList();
        attributes.ForEach(Keep);
        if (!function.IsEndpoint)
        {
            return;
        }

        if (ValueTypeBeside(attributes) is { } implied)
        {
            Keep(implied);
        }

        foreach (var member in function.TypedResults)
        {
            KeepTypedResult(member);
        }
    }

    private static bool SaysAllOf(PlannedCase returned, PlannedCase documented)
    {
        var isRicherProblem = documented.Body.Is(KnownTypes.ProblemDetails) && returned.Body.IsProblem();
        return documented.Body is null || isRicherProblem || BodyTypes.HaveSameSchema(returned.Body, documented.Body);
    }

    private static bool HasMediaTypesOf(PlannedCase returned, PlannedCase documented)
    {
        var usual = returned.Body.IsProblem() ? ["application/problem+json"] : PlannedCase.JsonOnly;
        return !documented.ContentTypes.Except(returned.ContentTypes.Length > 0 ? returned.ContentTypes : usual).Any();
    }

    private List<PlannedCase> Covering(Statuses statuses) => [.. Cases.Returned.Where(@case => @case.Statuses.Contains(statuses))];

    private void Keep(DocumentedResponse documented)
    {
        if (documented.ImpossibleBody is { } impossible)
        {
            Note($"documented {documented.Case.Statuses} with {Wording.BodyOf(impossible)} and can send no body");
        }

        var covering = Covering(documented.Case.Statuses);
        var typed = covering.FindAll(@case => !@case.IsWrapped);
        var described = typed.Find(@case => SaysAllOf(@case, documented.Case)) ?? typed.Find(@case => MayBe(documented, @case));
        if (documented.IsFromPipeline)
        {
            Cases.Add([documented.Case]);
            Remove(documented);
        }
        else if (described is not null)
        {
            MoveInto(described, documented);
        }
        else if (typed.Count < covering.Count && !documented.IsOurs)
        {
            // Only the attribute can say what a wrapped result sends.
            Retain(documented);
        }
        else if (documented.Case.Statuses.IsSuccess && typed is [var sent, ..])
        {
            Correct(documented, sent);
        }
        else
        {
            MoveToPipeline(documented, hasRival: typed.Count > 0);
        }
    }

    // Validation may add its own body to an error. Without our packages a status has one schema, and an attribute with a type decides it.
    private void MoveToPipeline(DocumentedResponse documented, bool hasRival)
    {
        Cases.Add([documented.Case]);
        var lacksItsType = hasRival && documented is { SaysBody: false, Case.Body: not null };
        var retained = lacksItsType ? documented with { MustBeRewritten = true } : documented;
        RetainIf(hasRival || !app.DocumentsCases(function), retained);
    }

    private bool MayBe(DocumentedResponse documented, PlannedCase returned) =>
        BodyMatch.MayBe(documented.Case.Body, returned.Body, function.Model.Compilation);

    private void MoveInto(PlannedCase described, DocumentedResponse documented)
    {
        if (documented.Case.Description is { } description)
        {
            Cases.Describe(described, description);
        }

        if (documented.Case.Body is not null && Covering(described.Statuses).Count(@case => @case.Body is not null) > 1)
        {
            Cases.Lead(described);
        }

        var saysAll = SaysAllOf(described, documented.Case) && HasMediaTypesOf(described, documented.Case);
        RetainIf(!saysAll || IsUnreadOtherwise(documented), documented);
    }

    // No filter sends a second kind of success, so the document was simply wrong.
    private void Correct(DocumentedResponse documented, PlannedCase sent)
    {
        if (documented.Case.Description is { } description)
        {
            Cases.Describe(sent, description);
        }

        Note($"documented {sent.Statuses} with {Wording.BodyOf(documented.Case.Body)} and sends {Wording.BodyOf(sent.Body)}");
        Remove(documented);
        if (IsUnreadOtherwise(documented))
        {
            plan.Documented.Add(sent with { Description = null });
        }
    }

    /// <summary>Whether the document would miss the case that takes its place.</summary>
    private bool IsUnreadOtherwise(DocumentedResponse documented)
    {
        if (!app.DocumentsCases(function))
        {
            return documented.Syntax is not null || app.HasDocument;
        }

        // An attribute wins over a case, and one on the controller has no type of its own.
        var inherited = Annotations
            .Levels(function.Symbol)
            .Skip(1)
            .SelectMany(level => level.GetAttributes())
            .Select(ProducesAttributes.Read);
        return documented.Case.Body is not null && inherited.Any(produced => produced?.Status == documented.Case.Statuses.First);
    }

    private void RetainIf(bool isNeeded, DocumentedResponse documented)
    {
        if (isNeeded && !documented.IsOurs)
        {
            Retain(documented);
        }
        else
        {
            Remove(documented);
        }
    }

    private void Retain(DocumentedResponse documented)
    {
        if (documented.MustBeRewritten)
        {
            Remove(documented);
            plan.Documented.Add(documented.Case);
        }
    }

    private void Remove(DocumentedResponse documented)
    {
        if (documented.Syntax is { } attribute)
        {
            plan.Replaced.Add(attribute);
        }
    }

    private void Note(string difference)
    {
        if (app.HasDocument)
        {
            plan.Corrections.Add(difference);
        }
    }

    /// <summary>What <c>ActionResult&lt;T&gt;</c> says where no attribute speaks of success.</summary>
    private DocumentedResponse? ValueTypeBeside(List<DocumentedResponse> attributes)
    {
        if (function.ValueType is not { SpecialType: not SpecialType.System_Object } value || value.MentionsTypeParameter())
        {
            return null;
        }

        if (attributes.Exists(documented => documented is { IsOurs: false, Case.Statuses.IsSuccess: true }))
        {
            return null;
        }

        var ok = Statuses.Only(200);
        if (Covering(ok).Count > 0)
        {
            return DocumentedResponse.OfValueType(value, ok);
        }

        // MVC has only guessed the 200.
        Note("documented a 200 that it never sends");
        var sent = Cases.Returned.FirstOrDefault(@case => @case is { Statuses: { IsSuccess: true, IsRange: false }, Body: not null });
        return sent is null ? null : DocumentedResponse.OfValueType(value, sent.Statuses);
    }

    // A member that the handler never returns is there for a filter.
    private void KeepTypedResult(ITypeSymbol member)
    {
        if (FrameworkResults.Find(FrameworkResults.NameOf(member)) is not { IsOpen: false, Status: { } status } family)
        {
            return;
        }

        var isProblem = family.Content == ResponseContent.Problem;
        var value = ((INamedTypeSymbol)member).TypeArguments.FirstOrDefault();
        var body = isProblem ? function.Type("Microsoft.AspNetCore.Http.HttpValidationProblemDetails") : value?.WithoutNullable();
        var documented = new PlannedCase(Statuses.Only(status), body)
        {
            FromPipeline = true,
            ContentTypes = value is null ? [] : PlannedCase.JsonOnly,
        };

        bool IsIt(PlannedCase @case) =>
            @case.IsWrapped
                ? TypeSymbols.SameType(@case.Body, member)
                : @case.Statuses == documented.Statuses && SaysAllOf(@case, documented);

        if (!Cases.Returned.Any(IsIt))
        {
            Cases.Add([documented]);
        }
    }
}
