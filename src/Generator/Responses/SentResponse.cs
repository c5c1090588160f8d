using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Responses;

/// <summary>What one returned expression sends, as far as the compiler can tell.</summary>
internal sealed record SentResponse(ExpressionSyntax Expression, ResponseSource Source, ResponseContent Content)
{
    /// <summary>The status, or null if it is decided at run time.</summary>
    public int? Status { get; init; }

    /// <summary>The argument that gives the status, constant or not.</summary>
    public ExpressionSyntax? StatusArgument { get; init; }

    /// <summary>Whether the result sets no status, so that the 200 here yields to an earlier <c>Response.StatusCode</c>.</summary>
    public bool KeepsResponseStatus { get; init; }

    /// <summary>Whether it is a local on which the code sets <c>StatusCode</c>. The status here is the last that is written.</summary>
    public bool IsLocalWithStatus { get; init; }

    /// <summary>The expression that is serialized as it is, if there is one.</summary>
    public ExpressionSyntax? Body { get; init; }

    /// <summary>The static type of what is sent; null if there is no body or its type is unknown.</summary>
    public ITypeSymbol? BodyType { get; init; }

    /// <summary>Whether it is an error with no body, to which <c>[ApiController]</c> adds a problem.</summary>
    public bool BecomesProblem { get; init; }

    /// <summary>The helper's name, or the result type's without its suffix: <c>CreatedAtAction</c>, <c>NotFound</c>.</summary>
    public string? Helper { get; init; }

    /// <summary>The arguments that were written for the helper or the constructor.</summary>
    public IReadOnlyList<WrittenValue> Arguments { get; init; } = [];

    /// <summary>The union's case, when the source is <see cref="ResponseSource.Case"/>.</summary>
    public DeclaredCase? Case { get; init; }

    public static SentResponse Unknown(ExpressionSyntax expression) => new(expression, ResponseSource.Unknown, ResponseContent.Unknown);

    /// <summary>The statuses that it is known to have, with both sides of <c>missing ? 404 : 410</c>.</summary>
    public IEnumerable<int> KnownStatuses(SemanticModel model)
    {
        if (Status is { } status)
        {
            return [status];
        }

        if (StatusArgument is null)
        {
            return [];
        }

        var branches = ReturnedExpressions.Branches(StatusArgument, model);
        return branches.Select(branch => Constants.Status(branch, model)).OfType<int>().Distinct();
    }

    public SentResponse WithStatus(ExpressionSyntax status, SemanticModel model) =>
        this with
        {
            Status = Constants.Status(status, model),
            StatusArgument = status,
            KeepsResponseStatus = false,
        };

    public SentResponse WithBody(ExpressionSyntax body, SemanticModel model)
    {
        if (Constants.IsNull(body, model) && Content != ResponseContent.Json)
        {
            return WithNullBody(body, model);
        }

        var type = model.GetTypeInfo(body).Type;
        var withBody = this with { Body = body, BodyType = type };
        if (Content != ResponseContent.None)
        {
            return withBody;
        }

        var takesProblemStatus = KeepsResponseStatus && type.IsProblem();
        var status = takesProblemStatus ? Constants.ProblemStatus(body, model) : Status;
        return withBody with { Content = ResponseContent.Object, Status = status };
    }

    // MVC turns a null under 200 into 204.
    private SentResponse WithNullBody(ExpressionSyntax body, SemanticModel model)
    {
        var isMvc = model.GetTypeInfo(Expression).Type.IsOrImplements(KnownTypes.ActionResultInterface);
        var status = isMvc && Status == 200 ? 204 : Status;
        return this with { Content = ResponseContent.Unknown, Body = body, Status = status };
    }
}
