using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;
using ResultGen.Generator.Responses;
using ResultGen.Migration.Discovery;
using ResultGen.Migration.Rewriting;

namespace ResultGen.Migration.UnitTests;

/// <summary>One result that a test may get from an action: what it was, and the case that it becomes.</summary>
internal sealed record Outcome(ReturnRewrite Rewrite, PlannedCase Case, string CaseName)
{
    public string CaseClass => CompiledUnion.ClassName(CaseName);

    /// <summary>Whether it is the case that takes over where the body is null.</summary>
    public bool IsForNull => Case != Rewrite.Cases[0];

    /// <summary>Whether it was the <c>Value</c> of an <c>ActionResult&lt;T&gt;</c>, and not its <c>Result</c>.</summary>
    public bool IsBareValue => Response.Source == ResponseSource.Value;

    private SentResponse Response => Rewrite.Response;

    /// <summary>Whether the old result may have passed a test for a type.</summary>
    /// <param name="tested">The type, as the test's own project sees it.</param>
    /// <param name="isExact">Whether a derived type fails the test.</param>
    public bool MayHaveBeen(ITypeSymbol tested, bool isExact)
    {
        if (IsBareValue || Rewrite.OldType is not { } written)
        {
            return false;
        }

        if (Response.Source == ResponseSource.MinimalApiHelper && written.TypeKind == TypeKind.Interface)
        {
            return MayHaveComeFromResults(tested);
        }

        // Without a factory, ValidationProblem() gives one or the other.
        if (Response is { Source: ResponseSource.ControllerHelper, Helper: "ValidationProblem" })
        {
            return tested.Name is "BadRequestObjectResult" or "ObjectResult" or "IStatusCodeActionResult";
        }

        var isThatVeryType =
            Response.Source is ResponseSource.ControllerHelper or ResponseSource.Constructor or ResponseSource.MinimalApiHelper;
        if (!isThatVeryType && IsA(tested, written))
        {
            return true;
        }

        return isExact ? FullName(written) == FullName(tested) : IsA(written, tested);
    }

    /// <summary>Symbols of two projects are never equal.</summary>
    public static string FullName(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    public static bool IsA(ITypeSymbol type, ITypeSymbol other) =>
        type.AndBaseTypes().Concat(type.AllInterfaces).Any(level => FullName(level) == FullName(other));

    // Results.Ok(item) is declared as an IResult, and makes what TypedResults.Ok(item) does.
    private bool MayHaveComeFromResults(ITypeSymbol tested)
    {
        var hasValue = Response.Body is not null || Response.Content == ResponseContent.Problem;
        if (!Endpoints.IsTypedResult(tested))
        {
            return tested.Name == "IStatusCodeHttpResult" || (tested.Name == "IValueHttpResult" && hasValue) || Case.IsWrapped;
        }

        var family = FrameworkResults.Find(Response.Helper == "ValidationProblem" ? "Problem" : Response.Helper);
        var testedFamily = FrameworkResults.Find(FrameworkResults.NameOf(tested));
        if (Rewrite.Cases[0].IsWrapped)
        {
            return family == testedFamily || (family is { IsOpen: true } && family.Content == testedFamily?.Content);
        }

        // Results.Ok(null) is an Ok with no value.
        var isGeneric = tested is INamedTypeSymbol { IsGenericType: true };
        var wasGeneric = Case.Body is not null && family?.Content != ResponseContent.Problem;
        return family == testedFamily && isGeneric == wasGeneric;
    }
}
