using ResultGen.Headers;

namespace ResultGen.Negotiation;

/// <summary>One well-formed element of an Accept header, or a media type on offer. Its names are in lower case.</summary>
/// <param name="Type">The part before the slash.</param>
/// <param name="Subtype">The part after it.</param>
/// <param name="Parameters">The parameters that take part in matching: all but the charset and the weight.</param>
/// <param name="Weight">The <c>q</c> parameter, or 1.</param>
internal sealed record MediaRange(string Type, string Subtype, IReadOnlyList<KeyValuePair<string, string>> Parameters, double Weight)
{
    public const int NoMatch = 0;

    private const int AnyType = 1;
    private const int AnySubtype = 2;
    private const int LegacyName = 3;
    private const int SameSuffix = 4;
    private const int SameName = 5;

    public bool IsAnything => Type == "*";

    public bool IsWildcard => Subtype[0] == '*';

    public bool IsHtml => Type == "text" && Subtype == "html";

    public bool IsJson => HasSyntax("json");

    public bool IsXml => HasSyntax("xml");

    /// <summary>Text with no structure that ResultGen knows, such as CSV or HTML.</summary>
    public bool IsFreeText => Type == "text" && !IsJson && !IsXml;

    /// <summary>The range as a header has it, without its weight.</summary>
    public string ToText() => $"{Type}/{Subtype}{string.Concat(Parameters.Select(ParameterText))}";

    /// <summary>How closely this range names the offer: higher is closer, and <see cref="NoMatch"/> is not at all.</summary>
    public int SpecificityFor(MediaRange offer)
    {
        var byName = NameSpecificityFor(offer);
        if (byName == NoMatch)
        {
            return NoMatch;
        }

        foreach (var parameter in Parameters)
        {
            if (!offer.Has(parameter))
            {
                return NoMatch;
            }
        }

        return (byName << 8) + Parameters.Count;
    }

    private static string ParameterText(KeyValuePair<string, string> parameter) =>
        $";{parameter.Key}={(HttpSyntax.IsToken(parameter.Value) ? parameter.Value : HttpSyntax.Quote(parameter.Value))}";

    private int NameSpecificityFor(MediaRange offer) =>
        (Type, Subtype) switch
        {
            ("*", _) => AnyType,
            _ when Type == offer.Type && Subtype == offer.Subtype => SameName,
            (_, "*") when Type == offer.Type => AnySubtype,
            (_, "*+json" or "*+xml") when Type == offer.Type && offer.HasSuffix(Subtype.Substring(2)) => SameSuffix,
            ("application", "json" or "xml") when offer.HasSuffix(Subtype) => SameSuffix,

            // Older clients ask for text/json or text/xml, and must not get 406 or an error in the other syntax.
            ("text", "json" or "xml") when Weight > 0 && offer.HasSuffix(Subtype) => LegacyName,
            ("text", "json") when Weight > 0 && offer is { Type: "application", Subtype: "json" } => LegacyName,
            _ => NoMatch,
        };

    private bool Has(KeyValuePair<string, string> parameter) =>
        Parameters.Any(own => own.Key == parameter.Key && string.Equals(own.Value, parameter.Value, StringComparison.OrdinalIgnoreCase));

    private bool HasSyntax(string syntax) => Subtype == syntax || HasSuffix(syntax);

    private bool HasSuffix(string syntax) =>
        Subtype.Length > syntax.Length
        && Subtype[Subtype.Length - syntax.Length - 1] == '+'
        && Subtype.EndsWith(syntax, StringComparison.Ordinal);
}
