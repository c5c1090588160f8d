using ResultGen.Generator.Contracts;

namespace ResultGen.Generator.Answers;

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
        new("ValidationProblem", 400, AnswerContent.Problem),
        new("Challenge", 401, AnswerContent.Authentication),
        new("Forbid", 403, AnswerContent.Authentication),
        new("Sign", null, AnswerContent.Authentication),
        new("StatusCode", null),
        new("NegotiatedContent", null),
        new("FormattedContent", null),
        new("Problem", 500, AnswerContent.Problem, IsOpen: true),
        new("Redirect", 302, AnswerContent.Redirect, IsOpen: true),
        new("LocalRedirect", 302, AnswerContent.Redirect, IsOpen: true),
        new("Empty", 200, IsOpen: true),
        new("Object", 200, IsOpen: true),
        new("Json", 200, AnswerContent.Json, IsOpen: true),
        new("Content", 200, AnswerContent.Text, IsOpen: true),
        new("Text", 200, AnswerContent.Text, IsOpen: true),
        new("View", 200, AnswerContent.Text, IsOpen: true),
        new("PartialView", 200, AnswerContent.Text, IsOpen: true),
        new("File", 200, AnswerContent.File, IsOpen: true),
        new("PhysicalFile", 200, AnswerContent.File, IsOpen: true),
        new("VirtualFile", 200, AnswerContent.File, IsOpen: true),
        new("Bytes", 200, AnswerContent.File, IsOpen: true),
        new("Stream", 200, AnswerContent.File, IsOpen: true),
        new("ServerSentEvents", 200, AnswerContent.File, IsOpen: true),
    ];

    private static readonly string[] Suffixes = ["NegotiatedContentResult", "HttpResult", "ObjectResult", "Result"];

    public static Family? Find(string name) => Array.Find(Families, family => name.StartsWith(family.Prefix, StringComparison.Ordinal));

    /// <summary>Which framework's helper a member is. An app's own <c>Ok</c> is none, even if it overrides one.</summary>
    public static AnswerSource SourceOf(ISymbol member) =>
        member.ContainingType switch
        {
            var type when type.Is("Microsoft.AspNetCore.Mvc.ControllerBase") || type.Is("Microsoft.AspNetCore.Mvc.Controller") =>
                AnswerSource.ControllerHelper,
            var type when type.Is("Microsoft.AspNetCore.Http.TypedResults") || type.Is("Microsoft.AspNetCore.Http.Results") =>
                AnswerSource.MinimalApiHelper,
            var type when type.Is("System.Web.Http.ApiController") => AnswerSource.WebApiHelper,
            _ => AnswerSource.Unknown,
        };

    /// <summary>A framework result type's name without its suffix; null for any other type.</summary>
    public static string? NameOf(ITypeSymbol type)
    {
        var home = type.ContainingNamespace;
        if (
            !(home.Is("Microsoft.AspNetCore.Mvc") || home.Is("Microsoft.AspNetCore.Http.HttpResults") || home.Is("System.Web.Http.Results"))
            || KnownTypes.KindOf(type) != BodyKind.Wrapped
        )
        {
            return null;
        }

        var suffix = Array.Find(Suffixes, candidate =>
            type.Name.Length > candidate.Length && type.Name.EndsWith(candidate, StringComparison.Ordinal)
        );
        return type.Name.Substring(0, type.Name.Length - (suffix?.Length ?? 0));
    }

    /// <summary>Helpers and types that share a leading word.</summary>
    /// <param name="Prefix">The word.</param>
    /// <param name="Status">The status when no argument gives another.</param>
    /// <param name="Content">What is sent when no argument gives an object.</param>
    /// <param name="IsOpen">Whether values of the type often have another status, so that the type alone does not tell.</param>
    internal sealed record Family(string Prefix, int? Status, AnswerContent Content = AnswerContent.None, bool IsOpen = false);
}
