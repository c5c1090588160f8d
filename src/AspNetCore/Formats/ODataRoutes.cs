using Microsoft.AspNetCore.Mvc.Formatters;

namespace ResultGen.Formats;

/// <summary>
/// OData's formatters list dozens of media types for every type, and then write on OData's own routes only. ResultGen does not
/// reference that package, so it knows both by name.
/// </summary>
internal static class ODataRoutes
{
    private const string Namespace = "Microsoft.AspNetCore.OData.";

    public static bool IsODataFormatter(IOutputFormatter formatter) => Derives(formatter, Namespace + "Formatter.ODataOutputFormatter");

    public static bool IsODataRoute(IEnumerable<object> metadata) =>
        metadata.Any(item => Derives(item, Namespace + "Routing.ODataRoutingMetadata"));

    private static bool Derives(object instance, string fullName)
    {
        for (var type = instance.GetType(); type is not null; type = type.BaseType)
        {
            if (type.FullName == fullName)
            {
                return true;
            }
        }

        return false;
    }
}
