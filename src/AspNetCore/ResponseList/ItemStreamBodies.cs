using ResultGen.CompilerServices;
using ResultGen.Formats;

namespace ResultGen.ResponseList;

/// <summary>A case's media types by what their schema describes: the whole body or, in NDJSON and events, one item of it.</summary>
internal static class ItemStreamBodies
{
    /// <summary>In the declared order. Empty for a case that is never sent item by item.</summary>
    public static List<IGrouping<Type, string>> Of(ResponseCase declared) =>
        declared.Items is ItemReader items
            ? [.. declared.ContentTypes.GroupBy(mediaType => items.TypeOfEach(mediaType) ?? declared.BodyType!)]
            : [];
}
