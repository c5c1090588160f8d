using Microsoft.AspNetCore.Mvc.ApiExplorer;

namespace ResultGen.ResponseList;

/// <summary>Finds the media type parameters that another ApiExplorer provider has added, as versioning by media type adds <c>v=2.0</c>.</summary>
internal static class AddedParameters
{
    /// <summary>What every explored media type has and none of the list's, as in <c>"; v=2.0"</c>, or an empty string.</summary>
    public static string Of(ApiDescription operation, IEnumerable<string> listed)
    {
        var formats = operation.SupportedResponseTypes.SelectMany(response => response.ApiResponseFormats);
        var explored = formats.Select(format => ParametersOf(format.MediaType)).ToList();
        if (explored.Count == 0)
        {
            return "";
        }

        var own = listed.SelectMany(ParametersOf);
        var shared = explored[0].Where(parameter => explored.TrueForAll(parameters => parameters.Contains(parameter)));
        return string.Concat(shared.Except(own, StringComparer.OrdinalIgnoreCase).Select(parameter => "; " + parameter));
    }

    private static string[] ParametersOf(string mediaType) => mediaType.Split(';', StringSplitOptions.TrimEntries)[1..];
}
