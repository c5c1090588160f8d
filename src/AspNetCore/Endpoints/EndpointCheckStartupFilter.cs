using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace ResultGen.Endpoints;

/// <summary>
/// Makes faults in the set-up stop the app at start-up, where the framework would wait for the first request. Building
/// the endpoints twice takes time, so it is done only in Development and where JSON has no reflection to fall back on.
/// </summary>
internal sealed class EndpointCheckStartupFilter(ResultGenApp app) : IStartupFilter
{
    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => builder =>
    {
        next(builder);
        if (app.MinimalApis.Formats.JsonUsesReflection && !app.IsDevelopment)
        {
            return;
        }

        _ = builder.ApplicationServices.GetService<EndpointDataSource>()?.Endpoints;
        if (app.Options.Errors.Model is { } model)
        {
            app.Controllers.Formats.OffersForError(model.BodyType);
        }
    };
}
