using Microsoft.AspNetCore.Mvc;
using Recipes.Shop;
using ResultGen;

namespace Recipes;

[Returns(404, typeof(ProblemDetails))]
[Returns(503, typeof(ProblemDetails))]
[ReturnsHeader(503, "Retry-After", typeof(TimeSpan), Required = true)]
public partial class BranchFailure : IResultUnion;

public sealed class OpenBranchFilter(BranchStore branches) : IEndpointFilter
{
    public async ValueTask<object?> InvokeAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next) =>
        branches.Find(context.HttpContext.GetRouteValue("branch") as string) switch
        {
            null => BranchFailure.NotFound("There is no such branch."),
            { IsClosed: true } => BranchFailure.ServiceUnavailable("Closed for stocktaking.", retryAfter: TimeSpan.FromHours(1)),
            _ => await next(context),
        };
}

public static class RouteGroupRecipe
{
    public static void MapRouteGroups(this IEndpointRouteBuilder app)
    {
        var group = app.MapGroup("/branches/{branch}").AddEndpointFilter<OpenBranchFilter>().ReturnsCasesOf(typeof(BranchFailure));
        group.MapGet("/hours", (string branch, BranchStore branches) => branches.Find(branch)?.Hours);
    }
}
