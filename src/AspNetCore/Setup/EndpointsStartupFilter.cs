using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using ResultGen.Plans;
using ResultGen.Sending;

namespace ResultGen.Setup;

/// <summary>Adds the contract check, and makes faults in the set-up stop the app where the framework would wait for the first request.</summary>
internal sealed class EndpointsStartupFilter(AppPlan app) : IStartupFilter
{
    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
        builder =>
        {
            next(builder.Use(rest => ContractChecker.Around(rest, app)));

            // Building the endpoints twice takes time, so it is done only in Development and where JSON has no reflection to fall back on.
            if (app.IsDevelopment || !app.MinimalApis.Formats.JsonUsesReflection)
            {
                RequireFormats(builder.ApplicationServices.GetService<EndpointDataSource>()?.Endpoints ?? []);
            }
        };

    private void RequireFormats(IEnumerable<Endpoint> endpoints)
    {
        foreach (var endpoint in endpoints.Where(endpoint => endpoint.Metadata.GetMetadata<UnionMetadata>() is not null))
        {
            // Only declared media types can lack a formatter, and asking XML about every other type would be slow.
            EndpointPlans.For(endpoint, app).RequireWriters(declared => declared.ContentTypes.Length > 0);
        }

        if (app.Options.Errors.Model is { } model)
        {
            app.Controllers.Formats.OffersForError(model.BodyType);
        }
    }
}
