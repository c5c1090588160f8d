using FluentValidation;
using Microsoft.AspNetCore.Mvc;
using Recipes.Shop;
using ResultGen;

namespace Recipes;

[ApiController]
[Route("books")]
public sealed class BooksController(BookStore books, IValidator<NewBook> validator) : ControllerBase
{
    [HttpGet("{id:int}")]
    [Returns(200, typeof(Book))]
    [Returns(304, FromPipeline = true)]
    [Returns(404)]
    public GetBookResult Get(int id) =>
        books.Find(id) is { } book ? GetBookResult.Ok(book).WithETag(TagOf(book)) : GetBookResult.NotFound();

    [HttpPut("{id:int}")]
    [Returns(200, typeof(Book))]
    [Returns(404)]
    [Returns(412, typeof(ProblemDetails))]
    [Returns(428, typeof(ProblemDetails))]
    [ReturnsHeader(200, "ETag")]
    public UpdateBookResult Update(int id, NewBook input, [FromHeader(Name = "If-Match")] string? ifMatch)
    {
        validator.ValidateAndThrow(input);
        if (books.Find(id) is not { } book)
        {
            return UpdateBookResult.NotFound();
        }

        if (ifMatch is null)
        {
            return UpdateBookResult.PreconditionRequired("Send the book's ETag in If-Match.");
        }

        if (ifMatch != TagOf(book) || books.TryReplace(book, input) is not { } updated)
        {
            return UpdateBookResult.PreconditionFailed("The book has changed since you read it.");
        }

        return UpdateBookResult.Ok(updated).WithETag(TagOf(updated));
    }

    private static string TagOf(Book book) => $"\"v{book.Version}\"";
}
