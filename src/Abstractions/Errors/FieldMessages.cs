namespace ResultGen.Errors;

internal static class FieldMessages
{
    /// <summary>Copies the messages of each field. Validators may list a field twice, and give null as the name of the whole model.</summary>
    public static Dictionary<string, string[]> Merge(IEnumerable<KeyValuePair<string, string[]>> errors)
    {
        var merged = new Dictionary<string, string[]>(StringComparer.Ordinal);
        foreach (var error in Guard.NotNull(errors))
        {
            var field = error.Key ?? "";
            merged.TryGetValue(field, out var earlier);
            merged[field] = [.. earlier ?? [], .. error.Value ?? []];
        }

        return merged;
    }
}
