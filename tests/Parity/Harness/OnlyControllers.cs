using System.Reflection;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.Controllers;

namespace ResultGen.Parity.Harness;

public sealed class OnlyControllers(Type[] controllers) : IApplicationFeatureProvider<ControllerFeature>
{
    public void PopulateFeature(IEnumerable<ApplicationPart> parts, ControllerFeature feature)
    {
        feature.Controllers.Clear();
        Array.ForEach(controllers, controller => feature.Controllers.Add(controller.GetTypeInfo()));
    }
}
