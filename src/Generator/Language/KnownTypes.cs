using ResultGen.Cases;

namespace ResultGen.Generator.Language;

/// <summary>The full names of the types that more than one stage asks about.</summary>
internal static class KnownTypes
{
    public const string ResultUnion = "ResultGen.ResultUnion";
    public const string UnionInterface = "ResultGen.IResultUnion";
    public const string PortableUnionInterface = "ResultGen.IPortableUnion";
    public const string HttpProblem = BodyTypeNames.HttpProblem;
    public const string SequenceReaders = "ResultGen.CompilerServices.SequenceReaders";
    public const string AsyncEnumerable = "System.Collections.Generic.IAsyncEnumerable";
    public const string HeaderExtensions = "ResultGen.HeaderExtensions";
    public const string StatusRange = "ResultGen.StatusRange";
    public const string ValueTask = "System.Threading.Tasks.ValueTask";
    public const string HttpResponse = "Microsoft.AspNetCore.Http.HttpResponse";
    public const string HttpResponseMessage = "System.Net.Http.HttpResponseMessage";
    public const string ActionResult = "Microsoft.AspNetCore.Mvc.ActionResult";
    public const string ObjectResult = "Microsoft.AspNetCore.Mvc.ObjectResult";
    public const string ControllerBase = "Microsoft.AspNetCore.Mvc.ControllerBase";
    public const string ViewController = "Microsoft.AspNetCore.Mvc.Controller";
    public const string ProblemDetails = BodyTypeNames.ProblemDetails;
    public const string HttpValidationProblem = "Microsoft.AspNetCore.Http.HttpValidationProblemDetails";
    public const string MvcValidationProblem = "Microsoft.AspNetCore.Mvc.ValidationProblemDetails";
    public const string MvcModelState = "Microsoft.AspNetCore.Mvc.ModelBinding.ModelStateDictionary";
    public const string WebApiModelState = "System.Web.Http.ModelBinding.ModelStateDictionary";
    public const string WebApiError = "System.Web.Http.HttpError";
    public const string ActionResultInterface = BodyTypeNames.MvcResult;
    public const string ResultInterface = BodyTypeNames.MinimalApiResult;
    public const string WebApiResultInterface = BodyTypeNames.WebApiResult;

    private static readonly string[] CheckOnly = [ActionResultInterface, ActionResult, ResultInterface, WebApiResultInterface];

    /// <summary>Whether a method that returns this type is only checked, with nothing generated.</summary>
    public static bool IsCheckOnly(ITypeSymbol type) => CheckOnly.Any(type.Is);
}
