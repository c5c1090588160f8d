using System.ComponentModel.DataAnnotations;
using System.IO.Pipelines;
using System.Reflection;
using System.Security.Claims;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.Extensions.DependencyInjection;
using ResultGen.Plans;

namespace ResultGen.ResponseList;

/// <summary>Whether a request can fail to bind to the parameters of a minimal API's handler. Where that is unclear, it can.</summary>
internal sealed class HandlerInputs(EndpointPlan plan, RouteParameters route, IServiceProvider services)
{
    private static readonly Type[] GivenByFramework =
    [
        typeof(HttpContext),
        typeof(HttpRequest),
        typeof(HttpResponse),
        typeof(ClaimsPrincipal),
        typeof(CancellationToken),
        typeof(Stream),
        typeof(PipeReader),
    ];

    /// <summary>Whether the framework itself reads the body, and so answers one that is too large or of the wrong media type.</summary>
    public bool ReadsBody => plan.Metadata.OfType<IAcceptsMetadata>().Any(accepts => accepts.RequestType is not null);

    public bool CanFail => ReadsBody || Inputs.Any(CanFailToBind);

    /// <summary>Whether <c>AddValidation</c> has something to look at.</summary>
    public bool IsValidated => HasValidation && Inputs.Any(CanBeInvalid);

    private IEnumerable<ParameterInfo> Inputs =>
        (plan.Method?.GetParameters() ?? []).Where(parameter =>
            !GivenByFramework.Contains(parameter.ParameterType) && !IsService(parameter)
        );

#if NET10_0_OR_GREATER
    private bool HasValidation =>
        services.GetServices<Microsoft.Extensions.Options.IConfigureOptions<Microsoft.Extensions.Validation.ValidationOptions>>().Any()
        && !plan.Metadata.OfType<IDisableValidationMetadata>().Any();
#else
    private static bool HasValidation => false;
#endif

    private static bool CanBeInvalid(ParameterInfo parameter)
    {
        var isModel = !parameter.ParameterType.IsValueType && parameter.ParameterType != typeof(string);
        return isModel || parameter.IsDefined(typeof(ValidationAttribute)) || parameter.IsDefined(typeof(AsParametersAttribute));
    }

    private static bool IsOptional(ParameterInfo parameter)
    {
        if (parameter.HasDefaultValue)
        {
            return true;
        }

        // A trimmed app on .NET 8 may have dropped the annotations, and then reading them throws.
        var lacksAnnotations =
            AppContext.TryGetSwitch("System.Reflection.NullabilityInfoContext.IsSupported", out var isSupported) && !isSupported;
        return !lacksAnnotations && new NullabilityInfoContext().Create(parameter).ReadState != NullabilityState.NotNull;
    }

    private static string? RouteNameOf(ParameterInfo parameter)
    {
        var attributes = parameter.GetCustomAttributes().ToList();
        if (attributes.Exists(attribute => attribute is IFromQueryMetadata or IFromHeaderMetadata))
        {
            return null;
        }

        return attributes.OfType<IFromRouteMetadata>().FirstOrDefault()?.Name ?? parameter.Name;
    }

    private bool CanFailToBind(ParameterInfo parameter)
    {
        if (parameter.ParameterType == typeof(string))
        {
            return !IsOptional(parameter) && !route.AlwaysHas(RouteNameOf(parameter));
        }

        return parameter.ParameterType != typeof(string[]) && !route.IsParsedByRouting(RouteNameOf(parameter), parameter.ParameterType);
    }

    private bool IsService(ParameterInfo parameter)
    {
        var attributes = parameter.GetCustomAttributes().ToList();
        if (attributes.Exists(attribute => attribute is IFromServiceMetadata or FromKeyedServicesAttribute))
        {
            return true;
        }

        // A container claims to have any IEnumerable<T>, so a parameter that names its source is not asked about.
        var namesSource = attributes.Exists(attribute => attribute is IFromBodyMetadata or IFromFormMetadata);
        return !namesSource && services.GetService<IServiceProviderIsService>()?.IsService(parameter.ParameterType) == true;
    }
}
