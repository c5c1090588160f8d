namespace Recipes.Shop;

public sealed record Book(int Id, string Title, decimal Price, int Version);

public sealed record NewBook(string Title, decimal Price);

public sealed class BookStore
{
    private readonly Lock gate = new();

    private readonly List<Book> books =
    [
        new(1, "Emma", 8.5m, Version: 1),
        new(2, "Dracula", 7m, Version: 1),
        new(3, "Middlemarch", 12m, Version: 1),
    ];

    public IReadOnlyList<Book> All()
    {
        lock (gate)
        {
            return [.. books];
        }
    }

    public Book? Find(int id) => All().FirstOrDefault(book => book.Id == id);

    public Book Add(NewBook input)
    {
        lock (gate)
        {
            var book = new Book(books.Count + 1, input.Title, input.Price, Version: 1);
            books.Add(book);
            return book;
        }
    }

    /// <summary>Returns null if the book has changed since <paramref name="current"/> was read.</summary>
    public Book? TryReplace(Book current, NewBook input)
    {
        lock (gate)
        {
            var index = books.IndexOf(current);
            if (index < 0)
            {
                return null;
            }

            books[index] = new Book(current.Id, input.Title, input.Price, current.Version + 1);
            return books[index];
        }
    }
}
