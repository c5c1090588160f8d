using FluentValidation;
using Recipes.Shop;
using ResultGen;

namespace Recipes;

public sealed class NewBookValidator : AbstractValidator<NewBook>
{
    public NewBookValidator()
    {
        RuleFor(book => book.Title).NotEmpty().WithMessage("Give the book a title.");
        RuleFor(book => book.Price).GreaterThan(0).WithMessage("The price must be above zero.");
    }
}

public static class ValidationRecipe
{
    public static void MapValidation(this IEndpointRouteBuilder app) => app.MapPost("/books", Add);

    [Returns(201, typeof(Book))]
    [Returns(400, typeof(HttpValidationProblemDetails))]
    public static async Task<AddBookResult> Add(NewBook input, IValidator<NewBook> validator, BookStore books)
    {
        var validation = await validator.ValidateAsync(input);
        if (!validation.IsValid)
        {
            return AddBookResult.BadRequest(validation.ToDictionary());
        }

        var book = books.Add(input);
        return AddBookResult.Created(book).WithLocation($"/books/{book.Id}");
    }
}
