using Recipes.Shop;
using ResultGen;

namespace Recipes;

public static class PagingRecipe
{
    public static void MapPaging(this IEndpointRouteBuilder app) => app.MapGet("/books", List);

    [Returns(200, typeof(List<Book>))]
    [ReturnsHeader(200, "X-Total-Count", typeof(int), Required = true)]
    [ReturnsHeader(200, "Link", Description = "The next page, if there is one.")]
    public static ListBooksResult List(BookStore books, int after = 0, int limit = 20)
    {
        var size = Math.Clamp(limit, 1, 100);
        var all = books.All();
        var page = all.Where(book => book.Id > after).Take(size).ToList();

        var result = ListBooksResult.Ok(page, totalCount: all.Count);
        var hasMore = page.Count > 0 && page[^1].Id < all[^1].Id;
        return hasMore ? result.WithLink($"/books?after={page[^1].Id}&limit={size}", "next") : result;
    }
}
