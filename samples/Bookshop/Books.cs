using Microsoft.AspNetCore.Http.HttpResults;
using ResultGen;

namespace Bookshop;

public static class Books
{
    private const int PageSize = 2;

    public static void MapBooks(this IEndpointRouteBuilder app)
    {
        app.MapGet("/books/{id:int}", [Returns(200, typeof(Book))] [Returns(404)] GetBookResult (int id, Shop shop) =>
            shop.FindBook(id) is { } book ? book : GetBookResult.NotFound()
        );
        app.MapGet("/books", List);
        app.MapGet("/books/{id:int}/excerpt", Excerpt);
    }

    [Returns(200, typeof(List<Book>))]
    [ReturnsHeader(200, "X-Total-Count", typeof(int))]
    public static ListBooksResult List(Shop shop, int after = 0)
    {
        var page = shop.Books.Where(book => book.Id > after).Take(PageSize).ToList();
        var result = ListBooksResult.Ok(page).WithTotalCount(shop.Books.Count).WithCacheControl(TimeSpan.FromMinutes(5));

        return page.Count < PageSize ? result : result.WithLink($"/books?after={page[^1].Id}", "next");
    }

    [Returns(200, typeof(PhysicalFileHttpResult), ContentTypes = ["text/plain"])]
    [Returns(404)]
    public static ExcerptResult Excerpt(int id, IWebHostEnvironment environment)
    {
        var path = Path.Combine(environment.ContentRootPath, "Excerpts", $"{id}.txt");
        if (!File.Exists(path))
        {
            return ExcerptResult.NotFound();
        }

        return ExcerptResult.Ok(TypedResults.PhysicalFile(path, "text/plain")).WithCacheControl(TimeSpan.FromHours(1));
    }
}
