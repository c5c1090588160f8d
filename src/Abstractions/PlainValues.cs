using System.Collections;
using System.Globalization;

namespace ResultGen;

/// <summary>
/// Compares and shows a value. Arrays and the framework's lists and dictionaries go by their items, and anything else by its own
/// <c>Equals</c> and <c>ToString</c>. No lazy sequence is read.
/// </summary>
internal static class PlainValues
{
    private const int MostItemsShown = 10;
    private const int MostLevelsShown = 4;

    public static bool AreEqual(object? left, object? right)
    {
        if (Equals(left, right))
        {
            return true;
        }

        return (ItemsOf(left), ItemsOf(right)) switch
        {
            (IDictionary first, IDictionary second) => HasEntriesOf(first, second) && HasEntriesOf(second, first),
            (IList first, IList second) => first.Count == second.Count
                && first.Cast<object?>().Zip(second.Cast<object?>(), AreEqual).All(same => same),
            _ => false,
        };
    }

    public static int HashOf(object? value) => ItemsOf(value)?.Count ?? value?.GetHashCode() ?? 0;

    public static string Describe(object? value) => Describe(value, MostLevelsShown);

    private static string Describe(object? value, int levels) =>
        value switch
        {
            null => "null",
            DictionaryEntry entry => $"{Describe(entry.Key, levels)} = {Describe(entry.Value, levels)}",
            _ when levels > 0 && ItemsOf(value) is { } items => DescribeItems(items, levels - 1),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    private static string DescribeItems(ICollection items, int levels)
    {
        var all = items is IDictionary dictionary ? EntriesOf(dictionary).Cast<object?>() : items.Cast<object?>();
        var shown = string.Join(", ", all.Take(MostItemsShown).Select(item => Describe(item, levels)));
        return items.Count > MostItemsShown ? $"[{shown}, ... {items.Count} in all]" : $"[{shown}]";
    }

    private static bool HasEntriesOf(IDictionary left, IDictionary right) =>
        EntriesOf(right).All(entry => left.Contains(entry.Key) && AreEqual(left[entry.Key], entry.Value));

    private static IEnumerable<DictionaryEntry> EntriesOf(IDictionary dictionary)
    {
        foreach (DictionaryEntry entry in dictionary)
        {
            yield return entry;
        }
    }

    private static ICollection? ItemsOf(object? value) =>
        value is IList or IDictionary && HoldsOnlyItems(value.GetType()) ? (ICollection)value : null;

    // The app's own collection may have other members, as a page has its total. The compiler's lists have no name that C# can spell.
    private static bool HoldsOnlyItems(Type type) =>
        type.IsArray || type.Name[0] == '<' || type.Namespace?.StartsWith("System.", StringComparison.Ordinal) == true;
}
