using System.ComponentModel.DataAnnotations;
using System.IO.Pipelines;
using System.Reflection;
using System.Security.Claims;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.DependencyInjection;
using ResultGen.Endpoints;

namespace ResultGen.Contract;

/// <summary>Whether a request can fail to bind to an endpoint's parameters. Where that is unclear, it can.</summary>
internal sealed class EndpointInputs(EndpointPlan plan, IServiceProvider services)
{
    private static readonly Type[] GivenByTheHost =
    [
        typeof(HttpContext),
        typeof(HttpRequest),
        typeof(HttpResponse),
        typeof(ClaimsPrincipal),
        typeof(CancellationToken),
        typeof(Stream),
        typeof(PipeReader),
    ];

    private static readonly Dictionary<string, Type> TypesOfConstraints = new(StringComparer.OrdinalIgnoreCase)
    {
        ["int"] = typeof(int),
        ["long"] = typeof(long),
        ["bool"] = typeof(bool),
        ["guid"] = typeof(Guid),
    };

    /// <summary>Whether the host itself reads the body, and so answers one that is too large or of the wrong media type.</summary>
    public bool ReadsBody =>
        plan.Action is null
            ? plan.Metadata.OfType<IAcceptsMetadata>().Any(accepts => accepts.RequestType is not null)
            : ActionInputs.Any(input => input.BindingInfo?.BindingSource == BindingSource.Body);

    private IEnumerable<ParameterDescriptor> ActionInputs =>
        plan.Action!.Parameters.Concat(plan.Action.BoundProperties ?? [])
            .Where(input => input.BindingInfo?.BindingSource is not { IsFromRequest: false });

    private IEnumerable<ParameterInfo> HandlerInputs =>
        (plan.Method?.GetParameters() ?? []).Where(parameter =>
            !GivenByTheHost.Contains(parameter.ParameterType)
            && !parameter.GetCustomAttributes().Any(attribute => attribute is IFromServiceMetadata or FromKeyedServicesAttribute)
            && !IsInferredService(parameter)
        );

    public bool CanFailInController() =>
        ActionInputs.Any(input =>
        {
            if (
                input is not ControllerParameterDescriptor parameter
                || services.GetService<IModelMetadataProvider>() is not ModelMetadataProvider models
                || models.GetMetadataForParameter(parameter.ParameterInfo)
                    is not { ValidatorMetadata.Count: 0, IsBindingRequired: false, BinderType: null }
            )
            {
                return true;
            }

            var source = input.BindingInfo?.BindingSource;
            return input.ParameterType == typeof(string)
                ? source == BindingSource.Body || source == BindingSource.Form
                : source != BindingSource.Path || !IsParsedByRouting(input.BindingInfo!.BinderModelName ?? input.Name, input.ParameterType);
        });

    public bool CanFailInMinimalApi() =>
        ReadsBody
        || HandlerInputs.Any(parameter =>
        {
            var attributes = parameter.GetCustomAttributes().ToList();
            var routeName = attributes.Exists(attribute => attribute is IFromQueryMetadata or IFromHeaderMetadata)
                ? null
                : attributes.OfType<IFromRouteMetadata>().FirstOrDefault()?.Name ?? parameter.Name;
            return parameter.ParameterType == typeof(string)
                ? !IsOptional(parameter) && ConstraintsOf(routeName) is null
                : parameter.ParameterType != typeof(string[]) && !IsParsedByRouting(routeName, parameter.ParameterType);
        });

    /// <summary>Whether <c>AddValidation</c> has something to look at.</summary>
    public bool IsValidatedInMinimalApi()
    {
#if NET10_0_OR_GREATER
        var isOn =
            services.GetServices<Microsoft.Extensions.Options.IConfigureOptions<Microsoft.Extensions.Validation.ValidationOptions>>().Any()
            && !plan.Metadata.OfType<IDisableValidationMetadata>().Any();
#else
        var isOn = false;
#endif
        return isOn
            && HandlerInputs.Any(parameter =>
                parameter.IsDefined(typeof(ValidationAttribute))
                || parameter.IsDefined(typeof(AsParametersAttribute))
                || (!parameter.ParameterType.IsValueType && parameter.ParameterType != typeof(string))
            );
    }

    private static bool IsOptional(ParameterInfo parameter)
    {
        // A trimmed app on .NET 8 may have dropped the annotations, and then reading them throws.
        var hasAnnotations =
            !AppContext.TryGetSwitch("System.Reflection.NullabilityInfoContext.IsSupported", out var isSupported) || isSupported;
        return parameter.HasDefaultValue
            || (hasAnnotations && new NullabilityInfoContext().Create(parameter).ReadState != NullabilityState.NotNull);
    }

    // A container claims to have any IEnumerable<T>, so a parameter that names its source is not asked about.
    private bool IsInferredService(ParameterInfo parameter) =>
        !parameter.GetCustomAttributes().Any(attribute => attribute is IFromBodyMetadata or IFromFormMetadata)
        && services.GetService<IServiceProviderIsService>()?.IsService(parameter.ParameterType) == true;

    /// <summary>With <c>{id:int}</c>, a value that is no number matches no route and never reaches binding.</summary>
    private bool IsParsedByRouting(string? name, Type type) =>
        ConstraintsOf(name)
            ?.Any(constraint => TypesOfConstraints.GetValueOrDefault(constraint) == (Nullable.GetUnderlyingType(type) ?? type)) == true;

    /// <summary>The constraints of a route parameter that always has a value, or null if there is no such parameter.</summary>
    private string[]? ConstraintsOf(string? name) =>
        plan
            .Metadata.OfType<IRouteDiagnosticsMetadata>()
            .LastOrDefault()
            ?.Route.Split('{')
            .Skip(1)
            .Select(rest => rest.Split('}')[0])
            .Where(parameter => !parameter.EndsWith('?'))
            .Select(parameter => parameter.Split(':'))
            .FirstOrDefault(parts => parts[0].Equals(name, StringComparison.OrdinalIgnoreCase))
            ?[1..];
}
