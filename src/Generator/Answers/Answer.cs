using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ResultGen.Generator.Contracts;

namespace ResultGen.Generator.Answers;

/// <summary>What one returned expression sends, as far as the compiler can tell.</summary>
internal sealed record Answer(ExpressionSyntax Expression, AnswerSource Source, AnswerContent Content)
{
    /// <summary>The status, or null if it is decided at run time.</summary>
    public int? Status { get; init; }

    /// <summary>The argument that gives the status, constant or not.</summary>
    public ExpressionSyntax? StatusArgument { get; init; }

    /// <summary>Whether the result sets no status, so that the 200 here yields to an earlier <c>Response.StatusCode</c>.</summary>
    public bool KeepsResponseStatus { get; init; }

    /// <summary>The expression that is serialized as it is, if there is one.</summary>
    public ExpressionSyntax? Body { get; init; }

    /// <summary>The static type of what is sent; null if there is no body or its type is unknown.</summary>
    public ITypeSymbol? BodyType { get; init; }

    /// <summary>Whether it is an error with no body, to which <c>[ApiController]</c> adds a problem.</summary>
    public bool BecomesProblem { get; init; }

    /// <summary>The helper's name, or the result type's without its suffix: <c>CreatedAtAction</c>, <c>NotFound</c>.</summary>
    public string? Helper { get; init; }

    /// <summary>The arguments that were written for the helper or the constructor.</summary>
    public ImmutableArray<IArgumentOperation> Arguments { get; init; } = ImmutableArray<IArgumentOperation>.Empty;

    /// <summary>The union's case, when the source is <see cref="AnswerSource.Case"/>.</summary>
    public DeclaredCase? Case { get; init; }
}

/// <summary>How an answer was written.</summary>
internal enum AnswerSource
{
    /// <summary>Nothing can be told, as for a call to a method that returns <c>IActionResult</c>.</summary>
    Unknown,

    /// <summary>A method of <c>ControllerBase</c> or <c>Controller</c>.</summary>
    ControllerHelper,

    /// <summary>A method of <c>TypedResults</c> or <c>Results</c>.</summary>
    MinimalApiHelper,

    /// <summary>A method of Web API 2's <c>ApiController</c>.</summary>
    WebApiHelper,

    /// <summary><c>new</c> of one of the framework's result types.</summary>
    Constructor,

    /// <summary>Any other expression, whose type or attributes give its status.</summary>
    ResultType,

    /// <summary>A bare value that converts to <c>ActionResult&lt;T&gt;</c>.</summary>
    Value,

    /// <summary>A case of a generated union.</summary>
    Case,
}

/// <summary>What follows the status line.</summary>
internal enum AnswerContent
{
    Unknown,
    None,

    /// <summary>An object, written by the host's formatters.</summary>
    Object,

    /// <summary>An object, always written as JSON.</summary>
    Json,

    /// <summary>A problem that the helper makes or is given.</summary>
    Problem,

    /// <summary>Text that is already formatted, or a view.</summary>
    Text,

    /// <summary>A file, bytes or a stream.</summary>
    File,

    /// <summary>No body, and a <c>Location</c>.</summary>
    Redirect,

    /// <summary>Whatever the authentication handler sends; a cookie handler redirects instead of giving the status.</summary>
    Authentication,
}
