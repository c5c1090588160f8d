using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;
using ResultGen;
using ResultGen.Errors;
using ResultGen.Mvc;
using ResultGen.Plans;
using ResultGen.Problems;
using ResultGen.ResponseList;
using ResultGen.Setup;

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
        if (services.Any(service => service.ServiceType == typeof(AppPlan)))
        {
            return services;
        }

        services.AddSingleton(AppPlan.For);
        AddProblemService(services);
        services.AddSingleton<ErrorHandlingSetup>();
        services.AddSingleton<IStartupFilter>(ErrorHandlingOf);
        services.AddSingleton<IDeveloperPageExceptionFilter>(ErrorHandlingOf);
        services.AddSingleton<IPostConfigureOptions<ExceptionHandlerOptions>>(ErrorHandlingOf);

        // After the error handling and so inside it, which then answers what the contract check throws.
        services.AddSingleton<IStartupFilter, EndpointsStartupFilter>();
        services.AddSingleton<IApiDescriptionProvider, ApiExplorerResponses>();
        services.AddSingleton<IActionDescriptorProvider, UnionActionsSetup>();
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

    private static ErrorHandlingSetup ErrorHandlingOf(IServiceProvider services) => services.GetRequiredService<ErrorHandlingSetup>();

    /// <summary>
    /// Does what <c>AddProblemDetails</c> does, except that the framework's default writer comes last. Writers are asked in the order
    /// of registration, so registering it here would put it ahead of those that the app adds later.
    /// </summary>
    private static void AddProblemService(IServiceCollection services)
    {
        foreach (var stock in new ServiceCollection().AddProblemDetails())
        {
            if (stock.ServiceType == typeof(IProblemDetailsService))
            {
                RemoveIfRegistered(services, stock.ImplementationType);
                services.TryAddSingleton<IProblemDetailsService, ProblemService>();
            }
            else if (stock.ServiceType == typeof(IProblemDetailsWriter))
            {
                services.AddSingleton(stock.ImplementationType!);
                services.AddSingleton(new DefaultProblemWriter(stock.ImplementationType!));
            }
            else
            {
                services.TryAddEnumerable(stock);
            }
        }
    }

    private static void RemoveIfRegistered(IServiceCollection services, Type? implementation)
    {
        if (services.FirstOrDefault(service => !service.IsKeyedService && service.ImplementationType == implementation) is { } registered)
        {
            services.Remove(registered);
        }
    }
}
