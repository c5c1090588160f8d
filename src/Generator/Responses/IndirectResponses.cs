using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Responses;

/// <summary>
/// Looks behind a returned expression that <see cref="SentResponseReader"/> cannot read in full: into conversions, into the
/// types that list their responses, and at each <c>StatusCode</c> that a local may have.
/// </summary>
internal sealed class IndirectResponses(SemanticModel model, SentResponseReader reader, CaseSetReader caseSets)
{
    private const string Results = "Microsoft.AspNetCore.Http.HttpResults.Results";

    // A local may be assigned a conversion of itself.
    private readonly HashSet<ExpressionSyntax> visited = [];

    public IEnumerable<SentResponse> Behind(SentResponse response)
    {
        var expression = response.Expression;
        if (!visited.Add(expression))
        {
            return [];
        }

        if (response.IsLocalWithStatus)
        {
            return OtherStatuses(response);
        }

        if (response.Source != ResponseSource.Unknown)
        {
            return [];
        }

        return Converted(expression) is { } inner ? ReadInFull(inner) : Listed(expression);
    }

    private static IEnumerable<ITypeSymbol> Members(ITypeSymbol type) =>
        type is INamedTypeSymbol results && results.Is(Results) ? results.TypeArguments.SelectMany(Members) : [type];

    private IEnumerable<SentResponse> ReadInFull(ExpressionSyntax expression) =>
        ReturnedExpressions.Sources(expression, model).Select(reader.Read).SelectMany(response => Behind(response).Prepend(response));

    /// <summary>The operand of an expression that only changes the type of a result.</summary>
    private ExpressionSyntax? Converted(ExpressionSyntax expression)
    {
        var type = model.GetTypeInfo(expression).Type;
        return expression switch
        {
            BinaryExpressionSyntax test when test.IsKind(SyntaxKind.AsExpression) && AlwaysConverts(test.Left, type) => test.Left,
            CastExpressionSyntax cast when type.IsResult() && AlwaysConverts(cast.Expression, type) => cast.Expression,
            BaseObjectCreationExpressionSyntax { ArgumentList.Arguments: [var only] } when HoldsResult(type) => only.Expression,
            _ => null,
        };
    }

    private static bool HoldsResult(ITypeSymbol? type) => type.Is(KnownTypes.ActionResult) || type.Is(KnownTypes.ValueTask);

    private bool AlwaysConverts(ExpressionSyntax value, ITypeSymbol? type) =>
        type is not null && model.ClassifyConversion(value, type) is { IsImplicit: true, IsUserDefined: false };

    /// <summary>The responses that the type of a value lists: a union's cases, or the members of <c>Results&lt;&gt;</c>.</summary>
    private IEnumerable<SentResponse> Listed(ExpressionSyntax expression)
    {
        var value = WithoutAdapter(expression);
        if (model.GetTypeInfo(value).Type?.Awaited() is not { } type || Inspections.MayRuleOutCases(value, model))
        {
            return [];
        }

        return Members(type).SelectMany(member => OfType(expression, member));
    }

    /// <summary>The <c>x</c> of <c>x.ToActionResult()</c> for a union, and of <c>x.Result</c> for <c>Results&lt;&gt;</c>.</summary>
    private ExpressionSyntax WithoutAdapter(ExpressionSyntax expression)
    {
        var accessed = expression is InvocationExpressionSyntax call ? call.Expression : expression;
        if (accessed is not MemberAccessExpressionSyntax access)
        {
            return expression;
        }

        var owner = model.GetTypeInfo(access.Expression).Type;
        var isAdapter = access.Name.Identifier.ValueText switch
        {
            "ToActionResult" => UnionTarget.FromGenerated(owner) is not null,
            "Result" => owner.Is(Results),
            _ => false,
        };
        return isAdapter ? access.Expression : expression;
    }

    private IEnumerable<SentResponse> OfType(ExpressionSyntax expression, ITypeSymbol type)
    {
        if (UnionTarget.FromGenerated(type) is { } union)
        {
            return caseSets.ReadClosed(union).OwnCases.Select(@case => SentResponseReader.FromCase(expression, @case));
        }

        return ResultTypeReader.Read(expression, type, operation: null, model) is { } response ? [response] : [];
    }

    private IEnumerable<SentResponse> OtherStatuses(SentResponse response)
    {
        if (model.GetSymbolInfo(response.Expression).Symbol is not ILocalSymbol local)
        {
            return [];
        }

        var uses = Locals.Uses(local, model).ToList();
        var statuses = uses.Select(Locals.StatusSetThrough).OfType<ExpressionSyntax>().ToList();
        var reaching = new ReachingAssignments([.. statuses, .. Locals.WrittenValues(local, model)], response.Expression);
        var others = reaching.Found.Cast<ExpressionSyntax>().Where(value => value != response.StatusArgument);
        return others.SelectMany(value =>
            statuses.Contains(value) ? [SentResponse.Unknown(value).WithStatus(value, model)] : ReadInFull(value)
        );
    }
}
