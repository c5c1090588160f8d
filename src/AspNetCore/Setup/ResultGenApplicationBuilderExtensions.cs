using Microsoft.Extensions.DependencyInjection;
using ResultGen.Setup;

namespace Microsoft.AspNetCore.Builder;

/// <summary>Adds ResultGen's error handling to the pipeline.</summary>
public static class ResultGenApplicationBuilderExtensions
{
    /// <summary>
    /// Gives every error a body in the client's format: exceptions, unknown routes, and statuses that middleware sets,
    /// wherever that middleware stands. Called on a branch, as in <c>UseWhen</c>, it covers what follows it in that branch only.
    /// </summary>
    /// <param name="app">The app.</param>
    /// <returns>The same app.</returns>
    /// <exception cref="InvalidOperationException"><c>AddResultGen</c> was not called.</exception>
    public static IApplicationBuilder UseResultGenErrors(this IApplicationBuilder app)
    {
        ArgumentNullException.ThrowIfNull(app);
        var setup = app.ApplicationServices.GetService<ErrorHandlingSetup>()
            ?? throw new InvalidOperationException(
                "UseResultGenErrors needs its services. Call builder.Services.AddResultGen() before building the app."
            );
        return setup.AddTo(app);
    }
}
