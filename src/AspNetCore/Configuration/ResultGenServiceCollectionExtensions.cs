using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.Extensions.Options;
using ResultGen;
using ResultGen.Contract;
using ResultGen.Endpoints;
using ResultGen.Errors;
using ResultGen.Mvc;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Registers ResultGen's settings and error handling. Unions work without it.</summary>
public static class ResultGenServiceCollectionExtensions
{
    /// <summary>
    /// Registers what <c>UseResultGenErrors</c> needs, the framework's problem details service included, and gives
    /// ApiExplorer each endpoint's declared and inferred responses.
    /// </summary>
    /// <param name="services">The app's services.</param>
    /// <returns>The same services.</returns>
    public static IServiceCollection AddResultGen(this IServiceCollection services)
    {
        ArgumentNullException.ThrowIfNull(services);
        if (services.Any(service => service.ServiceType == typeof(ResultGenApp)))
        {
            return services;
        }

        services.AddSingleton(ResultGenApp.Of);
        services.AddProblemDetails();

        // The problem details service takes the first writer that is willing, and the framework's is willing for JSON.
        services.Insert(0, ServiceDescriptor.Singleton<IProblemDetailsWriter, NegotiatingProblemWriter>());
        services.AddSingleton<IStartupFilter, EndpointCheckStartupFilter>();
        services.AddSingleton<IStartupFilter, ErrorMiddleware.StartupFilter>();

        // After the error handling and so inside it, which then answers what the check throws.
        services.AddSingleton<IStartupFilter, ContractChecker.StartupFilter>();
        services.AddSingleton<IApiDescriptionProvider, ApiExplorerResponses>();
        services.AddSingleton<IDeveloperPageExceptionFilter, ErrorMiddleware.DeveloperPageFilter>();
        services.AddSingleton<IPostConfigureOptions<ExceptionHandlerOptions>, ErrorMiddleware.DefaultExceptionHandler>();
        services.Configure<MvcOptions>(mvc => mvc.Filters.Add(ProblemResultFilter.Instance));
        return services;
    }

    /// <summary>Registers what <c>UseResultGenErrors</c> needs, and changes ResultGen's settings.</summary>
    /// <param name="services">The app's services.</param>
    /// <param name="configure">Changes the settings.</param>
    /// <returns>The same services.</returns>
    public static IServiceCollection AddResultGen(this IServiceCollection services, Action<ResultGenOptions> configure)
    {
        ArgumentNullException.ThrowIfNull(configure);
        return services.AddResultGen().Configure(configure);
    }
}
