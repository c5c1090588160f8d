using System.Globalization;
using ResultGen.Headers;

namespace ResultGen.Conditions;

/// <summary>The <c>ETag</c> and <c>Last-Modified</c> of a result, as the client sees them: the date has whole seconds.</summary>
internal readonly record struct Validators(EntityTag? Tag, DateTimeOffset? LastModified)
{
    private const string WeakPrefix = "W/";

    public bool Exist => Tag is not null || LastModified is not null;

    public static Validators In(ResultHeaders headers) =>
        new(ReadTag(headers.Find(HeaderName.ETag)), ReadDate(headers.Find(HeaderName.LastModified)));

    // The builders let no other form through.
    private static EntityTag? ReadTag(string? text)
    {
        if (text is null)
        {
            return null;
        }

        var isWeak = text.StartsWith(WeakPrefix, StringComparison.Ordinal);
        return new EntityTag(isWeak ? text.Substring(WeakPrefix.Length) : text, isWeak);
    }

    private static DateTimeOffset? ReadDate(string? text) =>
        DateTimeOffset.TryParseExact(text, "R", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date) ? date : null;
}
