using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.Filters;

namespace ResultGen.Mvc;

internal static class ActionFilters
{
    public static bool Has(this ActionDescriptor action, IFilterMetadata filter) =>
        action.FilterDescriptors?.Any(known => known.Filter == filter) == true;

    /// <summary>Gives one action a filter, which is how an app that has not registered ResultGen gets it.</summary>
    public static void Ensure(this ActionDescriptor action, IFilterMetadata filter)
    {
        if (!action.Has(filter))
        {
            action.FilterDescriptors = [.. action.FilterDescriptors ?? [], new FilterDescriptor(filter, FilterScope.Global)];
        }
    }
}
