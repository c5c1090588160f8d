using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.Filters;

namespace ResultGen.Mvc;

internal static class ActionFilters
{
    /// <summary>Gives one action one filter of a type, which is how an app that has not registered ResultGen gets it.</summary>
    public static void Ensure<TFilter>(this ActionDescriptor action, TFilter filter)
        where TFilter : IFilterMetadata
    {
        var known = action.FilterDescriptors ?? [];
        if (!known.Any(descriptor => descriptor.Filter is TFilter))
        {
            action.FilterDescriptors = [.. known, new FilterDescriptor(filter, FilterScope.Global)];
        }
    }
}
