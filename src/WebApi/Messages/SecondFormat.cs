using System.Collections;
using System.Runtime.CompilerServices;

namespace ResultGen.WebApi.Messages;

/// <summary>
/// The format that takes the place of XML. <c>DataContractSerializer</c> refuses some values only when it meets them, such
/// as a list in a member of type <c>IReadOnlyList&lt;T&gt;</c>.
/// </summary>
internal static class SecondFormat
{
    private static readonly ConditionalWeakTable<HttpContent, Func<object?, HttpContent>> Known = new();

    public static void Register(HttpContent xml, Func<object?, HttpContent> createContent) => Known.Add(xml, createContent);

    public static bool IsKnownFor(HttpContent content)
    {
        // The failed attempt may have used up part of a lazy sequence.
        var isLazySequence = content is ObjectContent { Value: IEnumerable and not ICollection };
        return !isLazySequence && Known.TryGetValue(content, out _);
    }

    /// <summary>The content's present value, which a filter may have changed, in the second format.</summary>
    public static HttpContent Create(HttpContent xml)
    {
        Known.TryGetValue(xml, out var createContent);
        return createContent(((ObjectContent)xml).Value);
    }
}
