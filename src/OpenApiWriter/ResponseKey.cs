using System.Globalization;
using ResultGen.Cases;
using ResultGen.ResponseList;

namespace ResultGen.OpenApiWriter;

/// <summary>One entry of an operation's responses: a status, a class of statuses such as 4XX, or default.</summary>
internal readonly record struct ResponseKey(string Text, StatusSpan Statuses)
{
    public static IEnumerable<ResponseKey> AllOf(EndpointResponses list) =>
        list.All.SelectMany(response => For(response.Statuses)).Distinct();

    public static IEnumerable<ResponseKey> For(StatusSpan statuses)
    {
        if (!statuses.IsRange)
        {
            return [new(statuses.First.ToString(CultureInfo.InvariantCulture), statuses)];
        }

        return statuses == StatusSpan.Of(StatusRange.Any)
            ? [new("default", statuses)]
            : Enumerable
                .Range(statuses.First / 100, (statuses.Last - statuses.First + 1) / 100)
                .Select(digit => new ResponseKey(FormattableString.Invariant($"{digit}XX"), new(digit * 100, (digit * 100) + 99)));
    }
}
