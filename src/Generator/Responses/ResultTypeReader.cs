using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Responses;

/// <summary>
/// Reads any result by its type, the app's own too. It goes by what ASP.NET Core's API analyzers went by:
/// <c>[DefaultStatusCode]</c> and the two attributes on parameters.
/// </summary>
internal static class ResultTypeReader
{
    private const string Infrastructure = "Microsoft.AspNetCore.Mvc.Infrastructure.";

    /// <summary>Null if the expression is no result, or if nothing tells its status.</summary>
    public static SentResponse? Read(ExpressionSyntax expression, ITypeSymbol? type, IOperation? operation, SemanticModel model)
    {
        if (type is null || !type.IsResult())
        {
            return null;
        }

        var response = FromTypeAlone(expression, type);
        foreach (var (target, value) in WrittenValue.AllIn(operation))
        {
            if (IsStatus(target))
            {
                response = response.WithStatus(value, model);
            }
            else if (target.HasAttribute(Infrastructure + "ActionResultObjectValueAttribute"))
            {
                response = (response with { Content = ResponseContent.Object }).WithBody(value, model);
            }
        }

        return response is { Status: null, StatusArgument: null } ? null : response;
    }

    private static SentResponse FromTypeAlone(ExpressionSyntax expression, ITypeSymbol type)
    {
        var name = FrameworkResults.NameOf(type);
        var family = FrameworkResults.Find(name);
        var response = new SentResponse(expression, ResponseSource.ResultType, ResponseContent.Unknown)
        {
            Status = MarkedStatus(type) ?? StatusOfEveryValue(family),
            Helper = name,
        };
        if (family is { Content: ResponseContent.File or ResponseContent.Authentication })
        {
            return response with { Content = family.Content };
        }

        if (family is not { IsOpen: false, Content: ResponseContent.None } || MayHoldUntypedBody(type))
        {
            return response;
        }

        var body = (type as INamedTypeSymbol)?.TypeArguments.FirstOrDefault();
        return response with { Content = body is null ? ResponseContent.None : ResponseContent.Object, BodyType = body };
    }

    private static int? MarkedStatus(ITypeSymbol type)
    {
        var attributes = type.AndBaseTypes().SelectMany(level => level.GetAttributes());
        var mark = attributes.FirstOrDefault(attribute => attribute.AttributeClass.Is(Infrastructure + "DefaultStatusCodeAttribute"));
        return mark?.Argument(0) as int?;
    }

    private static int? StatusOfEveryValue(FrameworkResults.Family? family) =>
        family is { IsOpen: false } or { Content: ResponseContent.File } ? family.Status : null;

    private static bool MayHoldUntypedBody(ITypeSymbol type) =>
        type.IsOrInherits(KnownTypes.ObjectResult) || type.IsOrImplements(KnownTypes.WebApiResultInterface);

    private static bool IsStatus(ISymbol target) =>
        target is IPropertySymbol { Name: "StatusCode" } || target.HasAttribute(Infrastructure + "ActionResultStatusCodeAttribute");
}
