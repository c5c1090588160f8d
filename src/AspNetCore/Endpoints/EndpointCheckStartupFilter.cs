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
    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
        builder =>
        {
            next(builder);
            if (app.MinimalApis.Formats.JsonUsesReflection && !app.IsDevelopment)
            {
                return;
            }

            var endpoints = builder.ApplicationServices.GetService<EndpointDataSource>()?.Endpoints ?? [];
            foreach (var plan in endpoints.Select(endpoint => new EndpointPlan(app, endpoint.Metadata)).Where(plan => plan.ReturnsUnion))
            {
                // Only declared media types can lack a formatter, and asking XML about every other type would be slow.
                foreach (
                    var declared in plan.Cases.Where(declared =>
                        declared is { FromPipeline: false, BodyType: not null, ContentTypes.Length: > 0 }
                    )
                )
                {
                    plan.WriterFor(declared);
                }
            }

            if (app.Options.Errors.Model is { } model)
            {
                app.Controllers.Formats.OffersForError(model.BodyType);
            }
        };
}
