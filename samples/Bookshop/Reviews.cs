using Microsoft.AspNetCore.Mvc;
using ResultGen;

namespace Bookshop;

public static class Reviews
{
    public static void MapReviews(this IEndpointRouteBuilder app)
    {
        var reviews = app.MapGroup("/books/{id:int}/reviews").AddEndpointFilter(RequireBook).ReturnsCasesOf(typeof(UnknownBook));
        reviews.MapGet("/", List);
        reviews.MapPost("/", Add);
    }

    [Returns(200, typeof(List<Review>))]
    public static ListReviewsResult List(int id, Shop shop) => shop.ReviewsOf(id);

    [Returns(204)]
    [Returns(400, typeof(HttpValidationProblemDetails))]
    public static AddReviewResult Add(int id, Review review, Shop shop)
    {
        if (review.Stars is < 1 or > 5)
        {
            return AddReviewResult.BadRequest(new Dictionary<string, string[]> { ["stars"] = ["Give one to five stars."] });
        }

        shop.AddReview(id, review);
        return AddReviewResult.NoContent();
    }

    private static async ValueTask<object?> RequireBook(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        var id = context.GetArgument<int>(0);
        var shop = context.HttpContext.RequestServices.GetRequiredService<Shop>();
        return shop.FindBook(id) is null ? UnknownBook.NotFound($"There is no book {id}.") : await next(context);
    }
}

[Returns(404, typeof(ProblemDetails))]
public partial class UnknownBook : IResultUnion;
