using System.Globalization;
using Microsoft.AspNetCore.WebUtilities;
using ResultGen.Cases;
using ResultGen.ResponseList;

namespace ResultGen.OpenApiWriter;

/// <summary>One entry of an operation's responses.</summary>
/// <param name="Key">A status, a class of statuses such as 4XX, or default.</param>
/// <param name="Listed">The responses that gave rise to it.</param>
/// <param name="Possible">All that a client can meet under it, the most specific first: a range covers its single statuses too.</param>
internal sealed record ResponseEntry(string Key, List<DescribedResponse> Listed, List<PossibleResponse> Possible)
{
    public const string Default = "default";

    /// <param name="list">The endpoint's responses.</param>
    /// <param name="rangeKeys">Whether keys such as 4XX may be used.</param>
    public static List<ResponseEntry> AllOf(EndpointResponses list, bool rangeKeys)
    {
        var placed = list.All.SelectMany(response => PlacesOf(response.Statuses, rangeKeys).Select(place => (place, response)));
        var entries = new List<ResponseEntry>();
        foreach (var sameKey in placed.GroupBy(one => one.place.Key))
        {
            var listed = sameKey.Select(one => one.response.Describe());
            var possible = sameKey.Select(one => one.place.Statuses).Distinct().SelectMany(list.Covering).Distinct();
            entries.Add(new(sameKey.Key, [.. listed], [.. possible]));
        }

        return entries;
    }

    private static IEnumerable<Place> PlacesOf(StatusSpan statuses, bool rangeKeys)
    {
        if (!statuses.IsRange)
        {
            return [PlaceOf(statuses.First)];
        }

        if (rangeKeys)
        {
            return statuses == StatusSpan.Of(StatusRange.Any) ? [new(Default, statuses)] : ClassesOf(statuses);
        }

        // Clients take the default for an error, so a success needs keys of its own.
        return statuses.Last >= 400 ? [new(Default, statuses)] : RegisteredStatusesOf(statuses);
    }

    private static IEnumerable<Place> ClassesOf(StatusSpan range) =>
        Enumerable
            .Range(range.First / 100, (range.Last - range.First + 1) / 100)
            .Select(digit => new Place(FormattableString.Invariant($"{digit}XX"), new(digit * 100, (digit * 100) + 99)));

    private static IEnumerable<Place> RegisteredStatusesOf(StatusSpan range) =>
        Enumerable
            .Range(range.First, range.Last - range.First + 1)
            .Where(statusCode => ReasonPhrases.GetReasonPhrase(statusCode).Length > 0)
            .Select(PlaceOf);

    private static Place PlaceOf(int statusCode) => new(statusCode.ToString(CultureInfo.InvariantCulture), StatusSpan.Of(statusCode));

    private readonly record struct Place(string Key, StatusSpan Statuses);
}
