using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;
using ResultGen.Generator.Responses;

namespace ResultGen.Migration.Rewriting;

/// <summary>
/// The one rule by which a framework helper becomes a call to a factory, for the migration and for the fix of RG0023.
/// The caller says what the factory takes. A location becomes <c>WithLocation</c>, and no other argument may be left.
/// </summary>
internal sealed class HelperCall
{
    private readonly SentResponse response;
    private readonly List<WrittenValue> untaken;

    public HelperCall(SentResponse response)
    {
        this.response = response;
        untaken = [.. response.Arguments.Where(argument => IsBesideBodyAndStatus(argument.Value))];

        // The status has already said what these two did.
        TakeAll("permanent", "preserveMethod");
        Location = TakeLocation();
    }

    public HelperLocation? Location { get; }

    /// <summary>Whether a factory call would lose nothing, once the caller has taken the arguments that it can express.</summary>
    public bool IsFullyExpressed => untaken.Count == 0 && !LosesLocation;

    private bool LosesLocation
    {
        get
        {
            // A local redirect refuses other sites, and a plain Location would not.
            var helper = response.Helper ?? "";
            if (helper.StartsWith("LocalRedirect", StringComparison.Ordinal))
            {
                return true;
            }

            var alwaysSendsLocation = response.Content == ResponseContent.Redirect || helper.Contains("At");
            return alwaysSendsLocation && Location is null;
        }
    }

    /// <summary>The call that runs the result itself.</summary>
    public static string Wrap(string factory, SentResponse response) => $"{factory}({response.Expression})";

    public ExpressionSyntax? Take(params string[] names) => TakeAll(names).FirstOrDefault()?.Value;

    /// <summary>The arguments with these names, in the order in which they were evaluated.</summary>
    public List<WrittenValue> TakeAll(params string[] names)
    {
        var taken = untaken.FindAll(argument => names.Contains(argument.Name));
        untaken.RemoveAll(argument => names.Contains(argument.Name));
        return taken;
    }

    /// <summary>The code that takes the helper's place.</summary>
    /// <param name="factory">The factory, as in <c>GetResult.Ok</c>.</param>
    /// <param name="arguments">Its arguments; a null is left out.</param>
    /// <param name="location">The arguments of <c>WithLocation</c>, or null for no builder.</param>
    public string ToFactoryCall(string factory, IEnumerable<string?> arguments, string? location)
    {
        var call = factory + ArgumentList([.. arguments.OfType<string>()]);
        return location is null ? call : $"{call}.WithLocation({location})";
    }

    private static bool IsNull(ExpressionSyntax value) =>
        value switch
        {
            CastExpressionSyntax cast => IsNull(cast.Expression),
            ParenthesizedExpressionSyntax parenthesized => IsNull(parenthesized.Expression),
            PostfixUnaryExpressionSyntax forgiven => IsNull(forgiven.Operand),
            DefaultExpressionSyntax { Type: var type } => type.ToString().TrimEnd('?') is "string" or "Uri",
            _ => value.IsKind(SyntaxKind.NullLiteralExpression),
        };

    private bool IsBesideBodyAndStatus(ExpressionSyntax value) =>
        value != response.Body && value != response.StatusArgument && !IsNull(value);

    private HelperLocation? TakeLocation()
    {
        if (Take(HelperLocation.UrlParameters) is { } url)
        {
            return new(LocationTarget.Url, url);
        }

        if (TakeAll(HelperLocation.NameParameters) is not [var target, ..])
        {
            return null;
        }

        var kind = target.Name == "actionName" ? LocationTarget.Action : LocationTarget.Route;
        return new(kind, target.Value, Take("controllerName"), Take("routeValues"));
    }

    // Where the arguments stay the same, so do their comments and line breaks.
    private string ArgumentList(List<string> arguments)
    {
        var written = response.Expression switch
        {
            InvocationExpressionSyntax call => call.ArgumentList,
            BaseObjectCreationExpressionSyntax creation => creation.ArgumentList,
            _ => null,
        };
        var isUnchanged = written is not null && written.Arguments.Select(argument => argument.ToString()).SequenceEqual(arguments);
        return isUnchanged ? written!.ToString() : $"({CSharpText.List(arguments)})";
    }
}
