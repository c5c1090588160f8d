using ResultGen.Generator.Language;
using ResultGen.Generator.Responses;

namespace ResultGen.Migration.Discovery;

/// <summary>Reasons to leave a function alone that only Web API 2 has. Each completes "Get is not converted: ".</summary>
internal static class WebApiObstacles
{
    public static string? ToUnion(Candidate function, WebApiSettings app)
    {
        if (!app.CallsUseResultGen)
        {
            return "this project does not call config.UseResultGen(), without which a union fails. Add the call, and run again";
        }

        if (function.Symbol.ContainingType.AndBaseTypes().Any(level => level.Name == "ODataController"))
        {
            return "OData chooses its formats by rules of its own";
        }

        if (ResponseMessageReader.ThrownIn(function.Syntax, function.Model).Any())
        {
            return "it throws HttpResponseException, which is no case of a union. Return that response, and run again";
        }

        if (!function.IsEndpoint || app.RunsActionsWithInvalidInput)
        {
            return null;
        }

        if (function.Symbol.Parameters.FirstOrDefault(MayBeNewlyRejected) is not { } parameter)
        {
            return null;
        }

        return $"it also runs when '{parameter.Name}' cannot be bound or is invalid, where a union would answer 400 first. "
            + "Set RejectInvalidModelState = false in UseResultGen, and run again";
    }

    private static bool MayBeNewlyRejected(IParameterSymbol parameter)
    {
        var hasOwnBinding = parameter.GetAttributes().Any(attribute => !attribute.AttributeClass.Is("System.Web.Http.FromUriAttribute"));
        if (hasOwnBinding)
        {
            return true;
        }

        if (IsAlwaysBound(parameter.Type))
        {
            return false;
        }

        // Web API itself answers 400 when it has no value for a struct that is required.
        return parameter.IsOptional || !IsSimpleStruct(parameter.Type);
    }

    private static bool IsAlwaysBound(ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_String
        || type.Is("System.Threading.CancellationToken")
        || type.Is("System.Net.Http.HttpRequestMessage");

    private static bool IsSimpleStruct(ITypeSymbol type) =>
        type is { TypeKind: TypeKind.Enum } or { IsValueType: true, SpecialType: not SpecialType.None } || type.Is("System.Guid");
}
