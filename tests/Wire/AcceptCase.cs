using System.Text.Json;

namespace ResultGen.Wire;

/// <summary>One row of accept-cases.json, which has examples of each negotiation rule.</summary>
public sealed record AcceptCase(string Case, string Accept, string[] Offers, string Sent, bool Acceptable)
{
    private static readonly JsonSerializerOptions CamelCase = new(JsonSerializerDefaults.Web);

    public static IReadOnlyDictionary<string, AcceptCase> All { get; } =
        JsonSerializer
            .Deserialize<AcceptCase[]>(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "accept-cases.json")), CamelCase)
            .ToDictionary(row => row.Case);

    public static TheoryData<string> Names => [.. All.Keys];

    /// <summary>The action that offers this row's media types.</summary>
    public string Url =>
        string.Join(' ', Offers) switch
        {
            "application/json application/xml" => "/One",
            "application/xml application/json" => "/XmlFirst",
            "text/plain application/json" => "/TextOrJson",
            "application/json text/csv" => "/JsonOrCsv",
            "application/json text/html" => "/JsonOrHtml",
            "application/problem+json application/problem+xml" => "/Suffixed",
            var offers => throw new InvalidOperationException($"No action offers {offers}."),
        };
}
