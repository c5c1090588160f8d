using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;

namespace ResultGen.Migration.Rewriting;

internal enum LocationTarget
{
    Url,
    Route,
    Action,
}

/// <summary>The arguments from which a helper makes its <c>Location</c>.</summary>
/// <param name="Kind">What the target is.</param>
/// <param name="Target">The URL, or the name of the route or the action.</param>
/// <param name="Controller">The name of the action's controller.</param>
/// <param name="RouteValues">The values for a route or an action.</param>
internal sealed record HelperLocation(
    LocationTarget Kind,
    ExpressionSyntax Target,
    ExpressionSyntax? Controller = null,
    ExpressionSyntax? RouteValues = null
)
{
    public static readonly string[] UrlParameters = ["uri", "url", "location", "locationUri"];
    public static readonly string[] NameParameters = ["actionName", "routeName"];

    public IEnumerable<ExpressionSyntax> Parts => new[] { Target, Controller, RouteValues }.OfType<ExpressionSyntax>();

    /// <summary>The arguments of <c>WithLocation</c>. A name always gets values, because alone it would be taken for a URL.</summary>
    /// <param name="defaultController">The controller, where the helper names none.</param>
    /// <param name="write">Gives the code for a part, if that is not the part's own.</param>
    public string BuilderArguments(string? defaultController = null, Func<ExpressionSyntax, string>? write = null)
    {
        write ??= part => part.ToString();
        if (Kind == LocationTarget.Url)
        {
            return write(Target);
        }

        var controller = Controller is null ? defaultController : write(Controller);
        var values = RouteValues is null ? "new { }" : write(RouteValues);
        return CSharpText.List(write(Target), controller, values);
    }
}
