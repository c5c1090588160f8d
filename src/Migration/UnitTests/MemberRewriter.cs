using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;

namespace ResultGen.Migration.UnitTests;

/// <summary>Rewrites a test's read of a framework result's member as a read of the case that takes its place.</summary>
internal sealed class MemberRewriter(SemanticModel model, TestEdits edits)
{
    /// <summary>False if the case has nothing that stands for the member.</summary>
    public bool TryRewrite(MemberRead read, Outcome outcome)
    {
        // A null body is a case of its own, a status is always there, and the parts of a route may be filled in.
        if (Assertions.SaysNull(read.Subject) && read.Member != "Location")
        {
            return false;
        }

        if (read.IsBody)
        {
            return outcome.Case.Body is { } body && TryRewriteBody(read, body);
        }

        if (read.Member == "StatusCode")
        {
            RewriteStatus(read);
            return true;
        }

        if (HeaderFor(read) is not { } header)
        {
            return false;
        }

        edits.Replace(read.Name, header);
        return true;
    }

    /// <summary>A <c>!</c>, where the test would be warned without it.</summary>
    public string Forgiving(SyntaxNode at) => model.GetNullableContext(at.SpanStart).WarningsEnabled() ? "!" : "";

    private string? HeaderFor(MemberRead read)
    {
        var route = $"Headers.LocationRoute{Forgiving(read.Name)}.";
        return read.Member switch
        {
            "Location" => "Headers[\"Location\"]",
            "Url" => "Headers[\"Location\"]" + Forgiving(read.Name),
            "ActionName" or "RouteName" => route + "Name",
            "ControllerName" => route + "Controller",
            "RouteValues" when SuitsAnyDictionary(read.Subject) => route + "Values",
            _ => null,
        };
    }

    private static bool SuitsAnyDictionary(ExpressionSyntax values) =>
        values.Parent is ElementAccessExpressionSyntax or MemberAccessExpressionSyntax or ConditionalAccessExpressionSyntax
        || Assertions.SaysNotNull(values);

    // An ObjectResult has an int?, and a case an int.
    private void RewriteStatus(MemberRead read)
    {
        var subject = read.Subject;
        var wasNullable = OldTypeOf(read)?.IsNullableStruct() == true;
        if (!wasNullable || read.Value is ConditionalAccessExpressionSyntax)
        {
            return;
        }

        if (Assertions.MemberOf(subject) is { Name.Identifier.ValueText: "Value" } unwrapped)
        {
            edits.Unwrap(unwrapped, read.Value);
            return;
        }

        var takesAnyNumber = subject.Parent is CastExpressionSyntax || subject.Parent.IsKind(SyntaxKind.EqualsExpression);
        var isComparedWithNumber =
            Assertions.ExpectedOf(subject) is { } expected && model.GetTypeInfo(expected).Type?.SpecialType == SpecialType.System_Int32;
        if (!takesAnyNumber && !isComparedWithNumber)
        {
            Cast(read, "int?");
        }
    }

    private bool TryRewriteBody(MemberRead read, ITypeSymbol declared)
    {
        if (AsTheTestSeesIt(declared) is not { } body || OldTypeOf(read) is not { } old)
        {
            return false;
        }

        edits.Replace(read.Name, "Body");
        if (TypeSymbols.SameType(old, body))
        {
            return true;
        }

        var wasObject = old.SpecialType == SpecialType.System_Object;
        if (wasObject && RedundantCast(read, body) is { } cast)
        {
            edits.Unwrap(cast, read.Value);
            return true;
        }

        var isNarrower = wasObject || Outcome.IsA(body, old);
        if (!isNarrower || !new BodyUse(body, model).IsAlikeFor(read.Subject))
        {
            // Under its old type, the rest of the line binds as it did.
            Cast(read, old.SpellAt(model, read.Span.Start) + (old.IsReferenceType && NeedsAnnotation(read) ? "?" : ""));
        }

        return true;
    }

    private ITypeSymbol? OldTypeOf(MemberRead read) => (model.GetSymbolInfo(read.Name).Symbol as IPropertySymbol)?.Type;

    private bool NeedsAnnotation(MemberRead read) =>
        read.Value is not MemberAccessExpressionSyntax && model.GetNullableContext(read.Span.Start).AnnotationsEnabled();

    /// <summary>Null if the test's project cannot name the type.</summary>
    private ITypeSymbol? AsTheTestSeesIt(ITypeSymbol type)
    {
        var compilation = model.Compilation;
        var found = DocumentationCommentId.GetFirstSymbolForReferenceId(DocumentationCommentId.CreateReferenceId(type), compilation);
        return found is ITypeSymbol seen && compilation.IsSymbolAccessibleWithin(seen, compilation.Assembly) ? seen : null;
    }

    private ExpressionSyntax? RedundantCast(MemberRead read, ITypeSymbol body)
    {
        if (read.Value is not MemberAccessExpressionSyntax || TypeTest.Read(read.Subject) is not { Name: null, Narrowed: { } cast } test)
        {
            return null;
        }

        // Parentheses around it were for the cast.
        var isSame = TypeSymbols.SameType(model.GetTypeInfo(test.Type).Type, body) && body is not INamedTypeSymbol { IsTupleType: true };
        return isSame ? cast.Parent as ParenthesizedExpressionSyntax ?? cast : null;
    }

    private void Cast(MemberRead read, string type)
    {
        var isReceiver =
            read.Value.Parent is PostfixUnaryExpressionSyntax
            || Assertions.MemberOf(read.Value) is not null
            || read.Value.Parent is ElementAccessExpressionSyntax or ConditionalAccessExpressionSyntax;
        edits.Surround(read.Span, _ => isReceiver ? $"(({type})" : $"({type})", _ => isReceiver ? ")" : "");
    }
}
