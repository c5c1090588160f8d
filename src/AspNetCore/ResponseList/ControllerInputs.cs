using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.DependencyInjection;

namespace ResultGen.ResponseList;

/// <summary>Whether a request can fail to bind to an action's parameters. Where that is unclear, it can.</summary>
internal sealed class ControllerInputs(ActionDescriptor action, RouteParameters route, IServiceProvider services)
{
    /// <summary>Whether MVC itself reads the body, and so answers one that is too large or of the wrong media type.</summary>
    public bool ReadsBody => Inputs.Any(input => input.BindingInfo?.BindingSource == BindingSource.Body);

    public bool CanFail => Inputs.Any(CanFailToBind);

    private IEnumerable<ParameterDescriptor> Inputs =>
        action
            .Parameters.Concat(action.BoundProperties ?? [])
            .Where(input => input.BindingInfo?.BindingSource is not { IsFromRequest: false });

    private bool CanFailToBind(ParameterDescriptor input)
    {
        if (!IsBoundWithoutRules(input))
        {
            return true;
        }

        var source = input.BindingInfo?.BindingSource;
        if (input.ParameterType == typeof(string))
        {
            return source == BindingSource.Body || source == BindingSource.Form;
        }

        return source != BindingSource.Path
            || !route.IsParsedByRouting(input.BindingInfo!.BinderModelName ?? input.Name, input.ParameterType);
    }

    private bool IsBoundWithoutRules(ParameterDescriptor input)
    {
        if (
            input is not ControllerParameterDescriptor parameter
            || services.GetService<IModelMetadataProvider>() is not ModelMetadataProvider models
        )
        {
            return false;
        }

        return models.GetMetadataForParameter(parameter.ParameterInfo)
            is { ValidatorMetadata.Count: 0, IsBindingRequired: false, BinderType: null };
    }
}
