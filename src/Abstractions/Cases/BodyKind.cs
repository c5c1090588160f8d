namespace ResultGen.Cases;

/// <summary>The ways in which a body reaches the wire.</summary>
internal enum BodyKind
{
    None,

    /// <summary>An object, written in the negotiated format.</summary>
    Model,

    Text,
    Problem,
    Bytes,
    Stream,

    /// <summary>One of the framework's results, which writes the response itself.</summary>
    Wrapped,

    /// <summary>An upstream's response, which is passed on.</summary>
    Relayed,
}

/// <summary>
/// Which types give which kind of body. The generator compiles this file too, so the types are named and not referenced.
/// </summary>
internal static class BodyTypeNames
{
    public const string ProblemDetails = "Microsoft.AspNetCore.Mvc.ProblemDetails";
    public const string HttpProblem = "ResultGen.HttpProblem";
    public const string MinimalApiResult = "Microsoft.AspNetCore.Http.IResult";
    public const string MvcResult = "Microsoft.AspNetCore.Mvc.IActionResult";
    public const string WebApiResult = "System.Web.Http.IHttpActionResult";
    public const string ByteArray = "System.Byte[]";

    // The first line that fits decides. A problem that is also a result is run, as the framework would run it.
    private static readonly (BodyKind Kind, string[] TypeNames)[] Kinds =
    [
        (BodyKind.Text, ["System.String"]),
        (BodyKind.Bytes, [ByteArray]),
        (BodyKind.Stream, ["System.IO.Stream"]),
        (BodyKind.Relayed, ["System.Net.Http.HttpResponseMessage"]),
        (BodyKind.Wrapped, [MinimalApiResult, MvcResult, WebApiResult]),
        (BodyKind.Problem, [ProblemDetails, HttpProblem]),
    ];

    /// <summary>The kind of a body type, in the compiler's or the runtime's representation.</summary>
    /// <param name="type">The type, or null for no body.</param>
    /// <param name="isA">Whether a type is, derives from or implements the type with a full name.</param>
    public static BodyKind Classify<TType>(TType? type, Func<TType, string, bool> isA)
        where TType : class
    {
        if (type is null)
        {
            return BodyKind.None;
        }

        foreach (var (kind, typeNames) in Kinds)
        {
            foreach (var typeName in typeNames)
            {
                if (isA(type, typeName))
                {
                    return kind;
                }
            }
        }

        return BodyKind.Model;
    }
}
