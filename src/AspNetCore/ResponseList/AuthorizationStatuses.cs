using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Authorization.Infrastructure;
using Microsoft.AspNetCore.Mvc.Authorization;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace ResultGen.ResponseList;

internal static class AuthorizationStatuses
{
    /// <summary>401 where a policy applies, and 403 too unless the policy asks only that the user is signed in.</summary>
    public static int[] Infer(IEnumerable<object> metadata, IServiceProvider services)
    {
        if (metadata.Any(item => item is IAllowAnonymous or IAllowAnonymousFilter))
        {
            return [];
        }

        var options = services.GetRequiredService<IOptions<AuthorizationOptions>>().Value;
        var policies = metadata.SelectMany(item => PoliciesOf(item, options)).ToList();

        // The middleware, which applies the fallback, knows nothing of MVC's filters or of bare requirements.
        if (options.FallbackPolicy is { } fallback && !metadata.Any(item => item is IAuthorizeData or AuthorizationPolicy))
        {
            policies.Add(fallback);
        }

        if (policies.Count == 0)
        {
            return [];
        }

        return policies.TrueForAll(AsksOnlyForSignIn)
            ? [StatusCodes.Status401Unauthorized]
            : [StatusCodes.Status401Unauthorized, StatusCodes.Status403Forbidden];
    }

    private static bool AsksOnlyForSignIn(AuthorizationPolicy? policy) =>
        policy is not null && policy.Requirements.All(requirement => requirement is DenyAnonymousAuthorizationRequirement);

    /// <summary>Null stands for a policy that may ask for anything, such as one from the app's own provider.</summary>
    private static IEnumerable<AuthorizationPolicy?> PoliciesOf(object item, AuthorizationOptions options) =>
        item switch
        {
            AuthorizationPolicy policy => [policy],
            IAuthorizationRequirementData or IAuthorizeData { Roles.Length: > 0 } => [null],
            IAuthorizeData { Policy: { Length: > 0 } name } => [options.GetPolicy(name)],
            IAuthorizeData => [options.DefaultPolicy],
            AuthorizeFilter { Policy: { } policy } => [policy],
            AuthorizeFilter { AuthorizeData: { } data } => data.SelectMany(one => PoliciesOf(one, options)),
            _ => [],
        };
}
