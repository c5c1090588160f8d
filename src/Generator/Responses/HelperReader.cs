using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Responses;

/// <summary>
/// Reads a call to one of the frameworks' helpers, or a <c>new</c> of one of their results, by the names of its
/// arguments.
/// </summary>
internal sealed class HelperReader
{
    private readonly SemanticModel model;
    private readonly FrameworkResults.Family family;
    private readonly List<WrittenValue> values;

    private HelperReader(SemanticModel model, FrameworkResults.Family family, List<WrittenValue> values)
    {
        this.model = model;
        this.family = family;
        this.values = values;
    }

    /// <summary>Null for any other expression.</summary>
    public static SentResponse? Read(ExpressionSyntax expression, IOperation? operation, SemanticModel model)
    {
        var (source, name) = operation switch
        {
            IInvocationOperation call => (FrameworkResults.SourceOf(call.TargetMethod), call.TargetMethod.Name),
            IPropertyReferenceOperation { Property: { Name: "Empty" } property } => (FrameworkResults.SourceOf(property), property.Name),
            IObjectCreationOperation { Type: { } created } => (ResponseSource.Constructor, FrameworkResults.NameOf(created)),
            _ => (ResponseSource.Unknown, null),
        };
        if (source == ResponseSource.Unknown || FrameworkResults.Find(name) is not { } family)
        {
            return null;
        }

        var response = new SentResponse(expression, source, family.Content)
        {
            Status = family.Status,
            KeepsResponseStatus = family is { IsOpen: true, Status: 200 },
            Helper = name,
            Arguments = WrittenValue.ArgumentsOf(operation),
        };
        return new HelperReader(model, family, WrittenValue.AllIn(operation)).ApplyValues(response);
    }

    private SentResponse ApplyValues(SentResponse response)
    {
        if (Value("statusCode", "status") is { } status && !Constants.IsNull(status, model))
        {
            response = response.WithStatus(status, model);
        }

        return family.Content switch
        {
            ResponseContent.Redirect => response with { Status = RedirectStatus(response.Helper!) },
            ResponseContent.Problem => WithProblem(response),
            ResponseContent.Text => WithWebApiContent(response),
            ResponseContent.None when Value("modelState", "message", "exception") is not null => WithFrameworkError(response),
            ResponseContent.None or ResponseContent.Json => WithGivenBody(response),
            _ => response,
        };
    }

    private int? RedirectStatus(string helper)
    {
        var isPermanent = Flag("permanent", whenAbsent: helper.Contains("Permanent"));
        var preservesMethod = Flag("preserveMethod", whenAbsent: helper.Contains("PreserveMethod"));
        return (isPermanent, preservesMethod) switch
        {
            (false, false) => 302,
            (true, false) => 301,
            (false, true) => 307,
            (true, true) => 308,
            _ => null,
        };
    }

    // Problem is the open family of the two, and ValidationProblem the other.
    private SentResponse WithProblem(SentResponse response)
    {
        if (Value("problemDetails", "descriptor") is { } problem)
        {
            var status = family.IsOpen ? Constants.ProblemStatus(problem, model) : response.Status;
            return response.WithBody(problem, model) with { Status = status };
        }

        if (family.IsOpen)
        {
            return WithBodyType(response, KnownTypes.ProblemDetails);
        }

        return response.Source == ResponseSource.MinimalApiHelper
            ? WithBodyType(response, "Microsoft.AspNetCore.Http.HttpValidationProblemDetails")
            : WithBodyType(response, "Microsoft.AspNetCore.Mvc.ValidationProblemDetails");
    }

    // In Web API 2, Content takes an object and not text.
    private SentResponse WithWebApiContent(SentResponse response)
    {
        if (response.Source != ResponseSource.WebApiHelper || Value("value") is not { } value)
        {
            return response;
        }

        return (response with { Content = ResponseContent.Object }).WithBody(value, model);
    }

    private SentResponse WithFrameworkError(SentResponse response)
    {
        var isWebApi = model.GetTypeInfo(response.Expression).Type.IsOrImplements(KnownTypes.WebApiResultInterface);
        var error = isWebApi ? "System.Web.Http.HttpError" : "Microsoft.AspNetCore.Mvc.SerializableError";
        return WithBodyType(response, error) with { Content = ResponseContent.Object };
    }

    private SentResponse WithGivenBody(SentResponse response) =>
        Value("value", "error", "data", "content") is { } body ? response.WithBody(body, model) : response;

    private SentResponse WithBodyType(SentResponse response, string metadataName) =>
        response with
        {
            BodyType = model.Compilation.GetTypeByMetadataName(metadataName),
        };

    /// <summary>Null if it is decided at run time.</summary>
    private bool? Flag(string name, bool whenAbsent) =>
        Value(name) is { } argument ? model.GetConstantValue(argument).Value as bool? : whenAbsent;

    /// <summary>The last value that is given to a parameter or a property with one of these names.</summary>
    private ExpressionSyntax? Value(params string[] names) =>
        values.FindLast(value => names.Contains(value.Name, StringComparer.OrdinalIgnoreCase))?.Value;
}
