using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Model;

/// <summary>The factories of a case, by what they take between the status and the required headers.</summary>
[Flags]
internal enum Factories
{
    None = 0,

    /// <summary>The body, or nothing if the case has none.</summary>
    FromBody = 1,

    /// <summary>Nothing, for the standard problem.</summary>
    StandardProblem = 2,

    /// <summary>The detail of a problem.</summary>
    FromDetail = 4,
}

/// <summary>Finds the factories whose signature the user has taken in a partial union. A generated twin would clash with them.</summary>
internal static class WrittenFactories
{
    public static Factories Find(DeclaredCase @case, bool takesStatus, UnionTarget union)
    {
        var found = Factories.None;
        foreach (var method in union.WrittenMembers.OfType<IMethodSymbol>().Where(method => method.Name == @case.Name))
        {
            found |= BodyParameters(method, @case, takesStatus) switch
            {
                [] => @case.Body is null ? Factories.FromBody : Factories.StandardProblem,
                [var only] when TypeSymbols.SameType(only, @case.Body) => Factories.FromBody,
                [{ SpecialType: SpecialType.System_String }] => Factories.FromDetail,
                _ => Factories.None,
            };
        }

        return found;
    }

    /// <summary>The types between the status and the required headers; null if the method does not take those as a factory does.</summary>
    private static List<ITypeSymbol>? BodyParameters(IMethodSymbol method, DeclaredCase @case, bool takesStatus)
    {
        var types = method.Parameters.Select(parameter => parameter.Type).ToList();
        var headers = @case.RequiredHeaders.Select(header => header.Type).ToList();
        var start = takesStatus ? 1 : 0;
        var end = types.Count - headers.Count;
        if (end < start || method.IsGenericMethod || method.Parameters.Any(parameter => parameter.RefKind != RefKind.None))
        {
            return null;
        }

        var hasStatus = !takesStatus || types[0].SpecialType == SpecialType.System_Int32;
        var hasHeaders = types.Skip(end).Zip(headers, TypeSymbols.SameType).All(isSame => isSame);
        return hasStatus && hasHeaders ? types.GetRange(start, end - start) : null;
    }
}
