namespace ResultGen.Generator.Responses;

/// <summary>How a response was written in the code.</summary>
internal enum ResponseSource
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
