using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using ResultGen.CompilerServices;

namespace ResultGen.Cases;

/// <summary>
/// Reads the declarations of a check-only method, which has no generated union to hold them. It merges them as the
/// generator does: the method, its containing types with their base classes, the assembly; the nearer status wins.
/// </summary>
[UnconditionalSuppressMessage("Trimming", "IL2026", Justification = Justification)]
[UnconditionalSuppressMessage("Trimming", "IL2055", Justification = Justification)]
[UnconditionalSuppressMessage("Trimming", "IL2067", Justification = Justification)]
[UnconditionalSuppressMessage("Trimming", "IL2072", Justification = Justification)]
[UnconditionalSuppressMessage("Trimming", "IL2075", Justification = Justification)]
[UnconditionalSuppressMessage("AOT", "IL3050", Justification = Justification)]
internal static class AttributeCases
{
    private const string Justification =
        "Generic and interface actions belong to controllers, which cannot be trimmed; [ReturnsCasesOf] keeps the fields of its union.";

    private static readonly Type[] Annotations =
    [
        typeof(ReturnsAttribute),
        typeof(ReturnsHeaderAttribute),
        typeof(ReturnsCasesOfAttribute),
    ];

    /// <summary>The method's cases, or null if it declares none.</summary>
    public static ResponseCase[]? Of(MethodInfo method)
    {
        if (AnnotatedDeclaration(method) is not { } declaration)
        {
            return null;
        }

        var typeArguments = TypeArguments(declaration);
        var levels = Levels(declaration).Select(level => level.GetCustomAttributes(inherit: false)).ToList();
        var cases = new List<ResponseCase>();
        foreach (var attributes in levels)
        {
            var taken = cases.Select(nearer => nearer.Statuses).ToList();
            var ownFirst = attributes.OrderBy(attribute => attribute is ReturnsCasesOfAttribute);
            cases.AddRange(
                ownFirst.SelectMany(attribute => CasesOf(attribute, typeArguments)).Where(found => !taken.Contains(found.Statuses))
            );
        }

        var headers = levels.SelectMany(attributes => attributes.OfType<ReturnsHeaderAttribute>()).ToList();
        return
        [
            .. cases
                .GroupBy(found => (found.Statuses, found.BodyType, found.FromPipeline))
                .Select(twins => Merge(twins.First(), twins, headers)),
        ];
    }

    private static MethodInfo? AnnotatedDeclaration(MethodInfo method) =>
        Declarations(method)
            .FirstOrDefault(declaration => Annotations.Any(annotation => declaration.IsDefined(annotation, inherit: false)));

    private static IEnumerable<MethodInfo> Declarations(MethodInfo method)
    {
        yield return method;
        if (!method.IsVirtual || method.ReflectedType is not { IsClass: true } owner)
        {
            yield break;
        }

        var slot = method.GetBaseDefinition().MethodHandle;
        for (var type = method.DeclaringType!.BaseType; type is not null; type = type.BaseType)
        {
            foreach (var overridden in type.GetMethods().Where(candidate => candidate.GetBaseDefinition().MethodHandle == slot))
            {
                yield return overridden;
            }
        }

        foreach (var map in owner.GetInterfaces().Select(implemented => owner.GetInterfaceMap(implemented)))
        {
            if (Array.IndexOf(map.TargetMethods, method) is >= 0 and var index)
            {
                yield return map.InterfaceMethods[index];
            }
        }
    }

    private static IEnumerable<ICustomAttributeProvider> Levels(MethodInfo method)
    {
        yield return method;
        for (var container = method.DeclaringType; container is not null; container = container.DeclaringType)
        {
            for (var type = container; type is not null; type = type.BaseType)
            {
                yield return type;
            }
        }

        yield return method.Module.Assembly;
    }

    private static List<(string Name, Type Type)> TypeArguments(MethodInfo method) =>
        [
            .. Levels(method)
                .SelectMany(level =>
                    level switch
                    {
                        MethodInfo { IsGenericMethod: true } generic => Named(
                            generic.GetGenericMethodDefinition().GetGenericArguments(),
                            generic.GetGenericArguments()
                        ),
                        Type { IsGenericType: true } generic => Named(
                            generic.GetGenericTypeDefinition().GetGenericArguments(),
                            generic.GetGenericArguments()
                        ),
                        _ => [],
                    }
                ),
        ];

    private static IEnumerable<(string, Type)> Named(Type[] parameters, Type[] arguments) =>
        parameters.Zip(arguments, (parameter, argument) => (parameter.Name, argument));

    private static ResponseCase[] CasesOf(object attribute, List<(string Name, Type Type)> typeArguments) =>
        attribute switch
        {
            ReturnsCasesOfAttribute other => UnionCases.Of(Close(other.UnionType, typeArguments)) ?? [],
            ReturnsAttribute returns =>
            [
                new ResponseCase(returns.Name ?? returns.Statuses.ToString(), returns.Statuses, BodyType(returns, typeArguments))
                {
                    Description = returns.Description,
                    ContentTypes = returns.ContentTypes ?? [],
                    Nullable = returns.Nullable,
                    FromPipeline = returns.FromPipeline,
                },
            ],
            _ => [],
        };

    private static Type? BodyType(ReturnsAttribute returns, List<(string Name, Type Type)> typeArguments) =>
        returns switch
        {
            { TypeParameter: { } name } => typeArguments.Find(argument => argument.Name == name).Type ?? typeof(object),
            { BodyType: { } type } when type != typeof(void) => Close(type, typeArguments),
            _ => null,
        };

    private static Type Close(Type type, List<(string Name, Type Type)> typeArguments)
    {
        if (!type.IsGenericTypeDefinition)
        {
            return type;
        }

        var arity = type.GetGenericArguments().Length;
        return arity <= typeArguments.Count
            ? type.MakeGenericType([.. typeArguments.Take(arity).Select(argument => argument.Type)])
            : typeof(object);
    }

    // Cases of one shape are one case. It is a copy, because a case taken from another union belongs to that union.
    private static ResponseCase Merge(ResponseCase found, IEnumerable<ResponseCase> twins, List<ReturnsHeaderAttribute> headers) =>
        new(found.Name, found.Statuses, found.BodyType)
        {
            Description = twins.Select(twin => twin.Description).FirstOrDefault(description => description is not null),
            ContentTypes = [.. twins.SelectMany(twin => twin.ContentTypes).Distinct()],
            Nullable = twins.Any(twin => twin.Nullable),
            FromPipeline = found.FromPipeline,
            Headers =
            [
                .. headers
                    .Where(header => header.Statuses.Contains(found.Statuses.First) && header.Statuses.Contains(found.Statuses.Last))
                    .Select(header => new ResponseHeader(header.Name, header.ValueType)
                    {
                        Required = header.Required,
                        Description = header.Description,
                    })
                    .Concat(twins.SelectMany(twin => twin.Headers))
                    .GroupBy(header => header.Name, StringComparer.OrdinalIgnoreCase)
                    .Select(sameName => sameName.First()),
            ],
        };
}
