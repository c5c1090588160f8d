using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Responses;

/// <summary>
/// What the frameworks' helpers and result types send. All three frameworks name them alike (<c>NotFound</c>,
/// <c>NotFoundObjectResult</c>, <c>NotFound&lt;T&gt;</c>), so one table of leading words covers them.
/// </summary>
internal static class FrameworkResults
{
    private static readonly Family[] Families =
    [
        new("Ok", 200),
        new("Created", 201),
        new("Accepted", 202),
        new("NoContent", 204),
        new("BadRequest", 400),
        new("InvalidModelState", 400),
        new("Unauthorized", 401),
        new("NotFound", 404),
        new("Conflict", 409),
        new("UnsupportedMediaType", 415),
        new("UnprocessableEntity", 422),
        new("InternalServerError", 500),
        new("Exception", 500),
        new("ValidationProblem", 400, ResponseContent.Problem),
        new("Challenge", 401, ResponseContent.Authentication),
        new("Forbid", 403, ResponseContent.Authentication),
        new("Sign", null, ResponseContent.Authentication),
        new("StatusCode", null),
        new("NegotiatedContent", null),
        new("FormattedContent", null),
        new("Problem", 500, ResponseContent.Problem, IsOpen: true),
        new("Redirect", 302, ResponseContent.Redirect, IsOpen: true),
        new("LocalRedirect", 302, ResponseContent.Redirect, IsOpen: true),
        new("Empty", 200, IsOpen: true),
        new("Object", 200, IsOpen: true),
        new("Json", 200, ResponseContent.Json, IsOpen: true),
        new("Content", 200, ResponseContent.Text, IsOpen: true),
        new("Text", 200, ResponseContent.Text, IsOpen: true),
        new("View", 200, ResponseContent.Text, IsOpen: true),
        new("PartialView", 200, ResponseContent.Text, IsOpen: true),
        new("File", 200, ResponseContent.File, IsOpen: true),
        new("PhysicalFile", 200, ResponseContent.File, IsOpen: true),
        new("VirtualFile", 200, ResponseContent.File, IsOpen: true),
        new("Bytes", 200, ResponseContent.File, IsOpen: true),
        new("Stream", 200, ResponseContent.File, IsOpen: true),
        new("ServerSentEvents", 200, ResponseContent.File, IsOpen: true),
    ];

    private static readonly string[] Suffixes = ["NegotiatedContentResult", "HttpResult", "ObjectResult", "Result"];

    private static readonly string[] Namespaces =
    [
        "Microsoft.AspNetCore.Mvc",
        "Microsoft.AspNetCore.Http.HttpResults",
        "System.Web.Http.Results",
    ];

    private static readonly (string Type, ResponseSource Source)[] HelperOwners =
    [
        (KnownTypes.ControllerBase, ResponseSource.ControllerHelper),
        (KnownTypes.ViewController, ResponseSource.ControllerHelper),
        ("Microsoft.AspNetCore.Http.TypedResults", ResponseSource.MinimalApiHelper),
        ("Microsoft.AspNetCore.Http.Results", ResponseSource.MinimalApiHelper),
        ("System.Web.Http.ApiController", ResponseSource.WebApiHelper),
    ];

    public static Family? Find(string? name) =>
        name is null ? null : Array.Find(Families, family => name.StartsWith(family.Prefix, StringComparison.Ordinal));

    /// <summary>Which framework's helper a member is. An app's own <c>Ok</c> is none, even if it overrides one.</summary>
    public static ResponseSource SourceOf(ISymbol member)
    {
        foreach (var (type, source) in HelperOwners)
        {
            if (member.ContainingType.Is(type))
            {
                return source;
            }
        }

        return ResponseSource.Unknown;
    }

    /// <summary>A framework result type's name without its suffix; null for any other type.</summary>
    public static string? NameOf(ITypeSymbol type)
    {
        if (!Namespaces.Any(home => type.ContainingNamespace.Is(home)) || !type.IsResult())
        {
            return null;
        }

        var name = type.Name;
        var suffix = Array.Find(Suffixes, candidate => name != candidate && name.EndsWith(candidate, StringComparison.Ordinal));
        return Identifiers.WithoutSuffix(name, suffix ?? "");
    }

    /// <summary>Helpers and types that share a leading word.</summary>
    /// <param name="Prefix">The word.</param>
    /// <param name="Status">The status when no argument gives another.</param>
    /// <param name="Content">What is sent when no argument gives an object.</param>
    /// <param name="IsOpen">Whether values of the type often have another status, so that the type alone does not tell.</param>
    internal sealed record Family(string Prefix, int? Status, ResponseContent Content = ResponseContent.None, bool IsOpen = false);
}
