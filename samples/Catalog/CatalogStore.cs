using Catalog.Items;
using Catalog.Pictures;
using Catalog.Stock;
using Microsoft.Data.Sqlite;

namespace Catalog;

/// <summary>The catalog in SQLite. The file is created, with three items, the first time it is opened.</summary>
public sealed class CatalogStore : IDisposable
{
    private const string ItemColumns = "id, sku, name, price";

    // Without AUTOINCREMENT, SQLite gives the id of the last item, once that is removed, to the next.
    private const string CreateTable = """
        CREATE TABLE items (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            sku TEXT NOT NULL UNIQUE, name TEXT NOT NULL, price TEXT NOT NULL, stock INTEGER NOT NULL DEFAULT 0);
        """;

    private const string CreateWithFirstItems = $"""
        {CreateTable}
        INSERT INTO items VALUES (1, 'MUG-1', 'Enamel mug', '9.50', 12), (2, 'PEN-1', 'Pen, blue', '2.25', 40), (3, 'PAD-1', 'Notepad', '4.00', 0);
        """;

    // For a file whose table lacks AUTOINCREMENT, which ALTER TABLE cannot add.
    private const string Rebuild = $"""
        ALTER TABLE items RENAME TO old_items;
        {CreateTable}
        INSERT INTO items SELECT * FROM old_items;
        DROP TABLE old_items;
        """;

    private const string CreatePictures = """
        CREATE TABLE IF NOT EXISTS pictures (
            item_id INTEGER PRIMARY KEY REFERENCES items ON DELETE CASCADE, media_type TEXT NOT NULL, bytes BLOB NOT NULL);
        """;

    // SQLite has one writer at a time, and makes the others poll on a blocked thread until they time out. They queue here instead.
    private readonly SemaphoreSlim turn = new(1);
    private readonly SqliteConnection connection;

    public CatalogStore(string connectionString)
    {
        connection = new SqliteConnection(connectionString);
        connection.Open();
        using var transaction = connection.BeginTransaction();
        using var command = connection.CreateCommand();
        command.CommandText = "SELECT sql FROM sqlite_schema WHERE name = 'items'";
        var table = (string?)command.ExecuteScalar();
        if (table?.Contains("AUTOINCREMENT", StringComparison.Ordinal) != true)
        {
            command.CommandText = table is null ? CreateWithFirstItems : Rebuild;
            command.ExecuteNonQuery();
        }

        command.CommandText = CreatePictures;
        command.ExecuteNonQuery();
        transaction.Commit();
    }

    public async Task<Item?> Find(int id) =>
        (await Query($"SELECT {ItemColumns} FROM items WHERE id = $1", ReadItem, id)).SingleOrDefault();

    public Task<List<Item>> List(int after, int limit) =>
        Query($"SELECT {ItemColumns} FROM items WHERE id > $1 ORDER BY id LIMIT $2", ReadItem, after, limit);

    public async Task<int> Count() => (await Query("SELECT count(*) FROM items", row => row.GetInt32(0))).Single();

    /// <summary>The database decides, so of two requests that race for a SKU exactly one adds it.</summary>
    public async Task<(Item Item, bool IsNew)> AddUnlessSkuExists(NewItem input)
    {
        while (true)
        {
            var insert = $"INSERT INTO items (sku, name, price) VALUES ($1, $2, $3) ON CONFLICT DO NOTHING RETURNING {ItemColumns}";
            if (await Query(insert, ReadItem, input.Sku, input.Name, input.Price) is [var added])
            {
                return (added, true);
            }

            // If the other item has just been removed, there is room again.
            if (await Query($"SELECT {ItemColumns} FROM items WHERE sku = $1", ReadItem, input.Sku) is [var existing])
            {
                return (existing, false);
            }
        }
    }

    public async Task<bool> Remove(int id) =>
        await Query("DELETE FROM items WHERE id = $1 RETURNING id", row => row.GetInt32(0), id) is [_];

    /// <summary>Replaces any earlier picture. False if there is no such item.</summary>
    public async Task<bool> SavePicture(int itemId, Picture picture)
    {
        const string Save = "INSERT OR REPLACE INTO pictures SELECT id, $2, $3 FROM items WHERE id = $1 RETURNING item_id";
        return await Query(Save, row => row.GetInt32(0), itemId, picture.MediaType, picture.Bytes) is [_];
    }

    public async Task<Picture?> FindPicture(int itemId) =>
        (await Query("SELECT media_type, bytes FROM pictures WHERE item_id = $1", ReadPicture, itemId)).SingleOrDefault();

    public async Task<StockLevel?> FindStock(string sku) =>
        (await Query("SELECT id, stock FROM items WHERE sku = $1", ReadStock, sku)).SingleOrDefault();

    public async Task<(StockLevel? Level, bool IsChanged)> ChangeStock(int itemId, int quantity) =>
        await Query(
            "UPDATE items SET stock = stock + $2 WHERE id = $1 AND stock + $2 BETWEEN 0 AND 2147483647 RETURNING id, stock",
            ReadStock,
            itemId,
            quantity
        )
            is [var changed]
            ? (changed, true)
            : ((await Query("SELECT id, stock FROM items WHERE id = $1", ReadStock, itemId)).SingleOrDefault(), false);

    public void Dispose()
    {
        connection.Dispose();
        turn.Dispose();
    }

    private static Item ReadItem(SqliteDataReader row) => new(row.GetInt32(0), row.GetString(1), row.GetString(2), row.GetDecimal(3));

    private static Picture ReadPicture(SqliteDataReader row) => new(row.GetString(0), row.GetFieldValue<byte[]>(1));

    private static StockLevel ReadStock(SqliteDataReader row) => new() { ItemId = row.GetInt32(0), Available = row.GetInt32(1) };

    private async Task<List<T>> Query<T>(string sql, Func<SqliteDataReader, T> read, params object[] arguments)
    {
        await turn.WaitAsync();
        try
        {
            await using var command = new SqliteCommand(sql, connection);
            command.Parameters.AddRange(arguments.Select((value, index) => new SqliteParameter($"${index + 1}", value)));
            await using var reader = await command.ExecuteReaderAsync();
            var rows = new List<T>();
            while (await reader.ReadAsync())
            {
                rows.Add(read(reader));
            }

            return rows;
        }
        finally
        {
            turn.Release();
        }
    }
}
