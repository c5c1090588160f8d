using System.Globalization;
using System.Text;
using ResultGen.Headers;

namespace ResultGen.Negotiation;

/// <summary>Reads the media ranges of an Accept header in linear time, skipping each malformed element.</summary>
internal struct AcceptReader(string text)
{
    // No offer has this many, so a range with more could match nothing, and keeping them would only cost memory.
    private const int MostParameters = 16;

    private int position;

    private readonly char Current => position < text.Length ? text[position] : ',';

    /// <summary>Reads a single media type, or returns null if the text is not one.</summary>
    public static MediaRange? ReadOne(string mediaType)
    {
        var reader = new AcceptReader(mediaType);
        return reader.ReadElement() is { } range && reader.position >= mediaType.Length ? range : null;
    }

    /// <summary>Returns the next well-formed range, or null at the end.</summary>
    public MediaRange? Next()
    {
        while (position < text.Length)
        {
            var range = ReadElement();
            SkipRestOfElement();
            if (range is not null)
            {
                return range;
            }
        }

        return null;
    }

    private MediaRange? ReadElement()
    {
        if (ReadName() is not { } type || !Take('/') || ReadName() is not { } subtype || (type == "*" && subtype != "*"))
        {
            return null;
        }

        List<KeyValuePair<string, string>>? parameters = null;
        double? weight = null;
        while (Take(';'))
        {
            if (ReadName() is not { } name)
            {
                continue;
            }

            if (!Take('=') || ReadValue() is not { } value || parameters?.Count > MostParameters)
            {
                return null;
            }

            // What follows the weight extends the element and says nothing about the media type.
            if (weight is not null || name == "charset")
            {
                continue;
            }

            if (name != "q")
            {
                (parameters ??= []).Add(new(name, value));
            }
            else if (
                double.TryParse(value, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
                && number is >= 0 and <= 1
            )
            {
                weight = number;
            }
            else
            {
                return null;
            }
        }

        return Current == ','
            ? new MediaRange(type, subtype, (IReadOnlyList<KeyValuePair<string, string>>?)parameters ?? [], weight ?? 1)
            : null;
    }

    private string? ReadName() => ReadToken()?.ToLowerInvariant();

    private string? ReadToken()
    {
        SkipSpaces();
        var start = position;
        while (HttpSyntax.IsTokenCharacter(Current))
        {
            position++;
        }

        return position > start ? text.Substring(start, position - start) : null;
    }

    private string? ReadValue() => Take('"') ? ReadQuoted() : ReadToken();

    private string? ReadQuoted()
    {
        var value = new StringBuilder();
        for (var index = position; index < text.Length; index++)
        {
            if (text[index] == '"')
            {
                position = index + 1;
                return value.ToString();
            }

            value.Append(text[index] == '\\' && index + 1 < text.Length ? text[++index] : text[index]);
        }

        // With no closing quote the element ends at the next comma. Only the last opening quote can get here, since
        // any later one would have closed it, so the text is scanned twice at most.
        return null;
    }

    private void SkipRestOfElement()
    {
        while (Current != ',')
        {
            if (text[position++] == '=' && Take('"'))
            {
                ReadQuoted();
            }
        }

        position++;
    }

    private bool Take(char expected)
    {
        SkipSpaces();
        if (Current != expected)
        {
            return false;
        }

        position++;
        return true;
    }

    private void SkipSpaces()
    {
        while (Current is ' ' or '\t')
        {
            position++;
        }
    }
}
