using Microsoft.AspNetCore.Http.Metadata;

namespace ResultGen.ResponseList;

/// <summary>What an endpoint's route template guarantees about its parameters.</summary>
internal sealed class RouteParameters(IEnumerable<object> metadata)
{
    private static readonly Dictionary<string, Type> TypesOfConstraints = new(StringComparer.OrdinalIgnoreCase)
    {
        ["int"] = typeof(int),
        ["long"] = typeof(long),
        ["bool"] = typeof(bool),
        ["guid"] = typeof(Guid),
    };

    private readonly string template = metadata.OfType<IRouteDiagnosticsMetadata>().LastOrDefault()?.Route ?? "";

    public bool AlwaysHas(string? name) => ConstraintsOf(name) is not null;

    /// <summary>With <c>{id:int}</c>, a value that is no number matches no route and never reaches binding.</summary>
    public bool IsParsedByRouting(string? name, Type type)
    {
        var parsedType = Nullable.GetUnderlyingType(type) ?? type;
        return Array.Exists(ConstraintsOf(name) ?? [], constraint => TypesOfConstraints.GetValueOrDefault(constraint) == parsedType);
    }

    /// <summary>The constraints of a route parameter that always has a value, or null if there is no such parameter.</summary>
    private string[]? ConstraintsOf(string? name) =>
        template
            .Split('{')
            .Skip(1)
            .Select(rest => rest.Split('}')[0])
            .Where(parameter => !parameter.EndsWith('?'))
            .Select(parameter => parameter.Split(':'))
            .FirstOrDefault(parts => parts[0].Equals(name, StringComparison.OrdinalIgnoreCase))
            ?[1..];
}
