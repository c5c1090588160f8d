using System.Globalization;
using ResultGen.ResponseList;

namespace ResultGen.OpenApiWriter;

/// <summary>
/// One schema for all the problems of a status. Given <c>anyOf</c> for an error, Kiota drops the body and NSwag makes an empty class.
/// </summary>
internal static class ProblemSchema
{
    public static IOpenApiSchema Covering(List<PossibleBody> bodies, ISchemaSource schemas)
    {
        var problems = bodies
            .Select(body => new Problem(body.Type, schemas.SchemaOf(body), schemas))
            .DistinctBy(one => one.Schema)
            .ToList();
        if (problems.Find(candidate => problems.TrueForAll(candidate.Covers)) is { } covering)
        {
            return covering.Schema;
        }

        problems.Sort((one, other) => string.CompareOrdinal(one.Id, other.Id));
        return schemas.Share(string.Join("Or", problems.Select(problem => problem.Id)), Merge(problems));
    }

    private static OpenApiSchema Merge(List<Problem> problems)
    {
        var byName = problems.SelectMany(problem => problem.Properties).GroupBy(property => property.Key, property => property.Value);
        var required = problems[0].Required.Where(name => problems.TrueForAll(problem => problem.Required.Contains(name)));
        return new()
        {
            Type = JsonSchemaType.Object,
            Properties = byName.ToDictionary(sameName => sameName.Key, Either),
            Required = new SortedSet<string>(required, StringComparer.Ordinal),
        };
    }

    private static IOpenApiSchema Either(IEnumerable<IOpenApiSchema> schemas)
    {
        List<IOpenApiSchema> variants = [.. schemas.DistinctBy(TextOf)];
        return variants is [var only] ? only : new OpenApiSchema { AnyOf = variants };
    }

    private static string TextOf(IOpenApiSchema schema)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        schema.SerializeAsV31(new OpenApiJsonWriter(text));
        return text.ToString();
    }

    /// <summary>The members of one problem's schema, with those that it inherits and those of its variants.</summary>
    private sealed class Problem
    {
        private readonly Type type;
        private readonly ISchemaSource schemas;
        private readonly HashSet<OpenApiSchema> seen = [];

        public Problem(Type type, IOpenApiSchema schema, ISchemaSource schemas)
        {
            this.type = type;
            this.schemas = schemas;
            Schema = schema;
            Add(schema, alwaysApplies: true);
        }

        public IOpenApiSchema Schema { get; }

        public string Id => (Schema as OpenApiSchemaReference)?.Reference.Id ?? type.Name.Split('`')[0];

        public Dictionary<string, IOpenApiSchema> Properties { get; } = [];

        public HashSet<string> Required { get; } = [];

        public bool Covers(Problem other) =>
            type.IsAssignableTo(other.type) && other.Properties.Keys.All(Properties.ContainsKey) && Required.IsSubsetOf(other.Required);

        private void Add(IOpenApiSchema part, bool alwaysApplies)
        {
            if (schemas.Resolve(part) is not { } schema || !seen.Add(schema))
            {
                return;
            }

            foreach (var inherited in schema.AllOf ?? [])
            {
                Add(inherited, alwaysApplies);
            }

            foreach (var (name, property) in schema.Properties?.AsEnumerable() ?? [])
            {
                Properties.TryAdd(name, property);
            }

            if (alwaysApplies)
            {
                Required.UnionWith(schema.Required?.AsEnumerable() ?? []);
            }

            foreach (var variant in (schema.OneOf ?? []).Concat(schema.AnyOf ?? []))
            {
                Add(variant, alwaysApplies: false);
            }
        }
    }
}
