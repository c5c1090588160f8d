namespace ResultGen.Generator.Contracts;

/// <summary>The full names of the types that more than one stage asks about.</summary>
internal static class KnownTypes
{
    public const string ResultUnion = "ResultGen.ResultUnion";
    public const string UnionInterface = "ResultGen.IResultUnion";
    public const string HeaderExtensions = "ResultGen.HeaderExtensions";
    public const string ProblemDetails = "Microsoft.AspNetCore.Mvc.ProblemDetails";
    public const string ActionResult = "Microsoft.AspNetCore.Mvc.ActionResult";
    public const string ActionResultInterface = "Microsoft.AspNetCore.Mvc.IActionResult";
    public const string ResultInterface = "Microsoft.AspNetCore.Http.IResult";
    public const string WebApiResultInterface = "System.Web.Http.IHttpActionResult";

    /// <summary>Whether a method that returns this type is only checked, with nothing generated.</summary>
    public static bool IsCheckOnly(ITypeSymbol type) =>
        type.Is(ActionResultInterface) || type.Is(ActionResult) || type.Is(ResultInterface) || type.Is(WebApiResultInterface);

    public static BodyKind KindOf(ITypeSymbol? body) =>
        body switch
        {
            null => BodyKind.None,
            IArrayTypeSymbol { Rank: 1, ElementType.SpecialType: SpecialType.System_Byte } => BodyKind.Raw,
            _ when body.IsOrInherits("System.IO.Stream") => BodyKind.Raw,
            _ when body.IsOrInherits("System.Net.Http.HttpResponseMessage") => BodyKind.Relayed,
            _ when body.IsOrImplements(ResultInterface)
                    || body.IsOrImplements(ActionResultInterface)
                    || body.IsOrImplements(WebApiResultInterface) => BodyKind.Wrapped,
            _ when body.IsOrInherits(ProblemDetails) => BodyKind.Problem,
            _ => BodyKind.Negotiated,
        };
}

/// <summary>How a body reaches the wire.</summary>
internal enum BodyKind
{
    None,
    Negotiated,
    Problem,
    Raw,
    Relayed,
    Wrapped,
}
