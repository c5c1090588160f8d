using System.Runtime.CompilerServices;
using ResultGen.Generator.Language;
using ResultGen.Migration.Discovery;

namespace ResultGen.Migration.Planning;

/// <summary>
/// Finds a body that a conversion would add to the document under the name of another type. Swashbuckle then fails for the whole
/// document, and Microsoft's generator gives both the same schema.
/// </summary>
internal sealed class SchemaNames(Planner planner)
{
    private static readonly ConditionalWeakTable<IAssemblySymbol, ILookup<string, INamedTypeSymbol>> TypesByName = new();

    private readonly Scan<List<EndpointSchemas>> endpoints = new(() => EndpointSchemas.ReadAll(planner));

    /// <summary>The reason against converting functions that go together, if there is one. It completes "Get is not converted: ".</summary>
    public string? FindClash(List<UnionPlan> together)
    {
        if (planner.Project.IsWebApi)
        {
            return planner.App.WebApi.HasShortSchemaNames ? FindNamesakeOnWebApi(together) : null;
        }

        if (planner.App.MissingSchemaNaming is not { } cure)
        {
            return null;
        }

        foreach (var plan in together.Where(plan => plan.Function.IsEndpoint))
        {
            var bodies = plan.Cases.Returned.Where(@case => !@case.IsWrapped).Select(@case => @case.Body);
            foreach (var type in EndpointSchemas.Reachable(bodies).Where(HasNamesake))
            {
                if (RivalOf(type, plan.Function) is { } rival)
                {
                    return $"its body would put {FullName(type)} in the OpenAPI document under the same name as "
                        + $"{FullName(rival)}. Rename one, or {cure}, and run again";
                }
            }
        }

        return null;
    }

    private static string FullName(ITypeSymbol type) => type.WithNullableAnnotation(NullableAnnotation.None).ToDisplayString();

    private static ILookup<string, INamedTypeSymbol> Index(IAssemblySymbol assembly) =>
        TypesByName.GetValue(assembly, key => EndpointSchemas.TypesIn(key.GlobalNamespace).ToLookup(type => type.Name));

    private static bool MayHaveModels(IAssemblySymbol assembly) =>
        assembly.Name == "Microsoft.AspNetCore.Http.Abstractions" || assembly.Name.Split('.')[0] is not ("System" or "Microsoft");

    // What Swashbuckle 5 documents is not worked out, so any namesake counts. It is shown successes only.
    private string? FindNamesakeOnWebApi(List<UnionPlan> together)
    {
        var cases = together.SelectMany(plan => plan.Cases.Returned);
        var bodies = cases.Where(@case => @case is { IsWrapped: false, Statuses.IsSuccess: true }).Select(@case => @case.Body);
        if (EndpointSchemas.Reachable(bodies).FirstOrDefault(HasNamesake) is not { } type)
        {
            return null;
        }

        return $"its body would put {FullName(type)} in the Swagger document, and another type has that short name. "
            + "Rename one, or call UseFullTypeNameInSchemaIds in EnableSwagger, and run again";
    }

    // Reading every endpoint is slow, and few names are shared.
    private bool HasNamesake(INamedTypeSymbol type)
    {
        var compilation = planner.Project.Compilation;
        var assemblies = compilation.SourceModule.ReferencedAssemblySymbols.Where(MayHaveModels).Prepend(compilation.Assembly);
        return assemblies.SelectMany(assembly => Index(assembly)[type.Name]).Any(other => !Symbols.Same(other, type.OriginalDefinition));
    }

    // What other actions may come to document counts too, so that the order of conversion does not decide.
    private INamedTypeSymbol? RivalOf(INamedTypeSymbol type, Candidate function)
    {
        var document = EndpointSchemas.DocumentOf(function.Symbol);
        var neighbours = endpoints.Value.FindAll(other => other.Document == document || other.Document == "" || document == "");
        if (neighbours.Exists(other => other.Documented.Contains(type, SymbolEqualityComparer.Default)))
        {
            return null;
        }

        var others = neighbours.SelectMany(other => other.Documented.Concat(other.Sent));
        return others.FirstOrDefault(other => IdOf(other) == IdOf(type) && !TypeSymbols.SameType(other, type));
    }

    private static string IdOf(ITypeSymbol type) =>
        type switch
        {
            INamedTypeSymbol named => string.Concat(named.TypeArguments.Select(IdOf)) + named.Name,
            IArrayTypeSymbol array => IdOf(array.ElementType) + "Array",
            _ => type.Name,
        };
}
