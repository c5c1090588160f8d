using System.Text.Json.Serialization;

namespace ResultGen.Parity.Twins;

public class Item
{
    public int Id { get; set; } = 7;

    public string Name { get; set; } = "Zoë's <mug>";

    public string Token { get; set; } = Bodies.SecretInBody;
}

public class SaleItem : Item
{
    public int Discount { get; set; } = 10;
}

[JsonDerivedType(typeof(Circle), "circle")]
public abstract class Figure;

public class Circle : Figure
{
    public int Radius { get; set; } = 2;
}

/// <summary>A record prints all its members, so printing this one gives away a token and then never ends.</summary>
public record Session(string Token)
{
    [JsonIgnore]
    [Newtonsoft.Json.JsonIgnore]
    [System.Xml.Serialization.XmlIgnore]
    public Session Owner => this;
}

public class OutOfCredit : ProblemDetails
{
    public int Balance { get; set; } = 30;
}

/// <summary>What the twins send. Each twin asks for one thing, which counts as one run of its action.</summary>
public sealed class Bodies(Recorder recorder)
{
    public const string SecretInBody = "secret-in-body";
    public const string SecretInCookie = "secret-in-cookie";
    public const string Detail = "No such item.";

    public Item Item() => Ran(new Item());

    public Item SaleItem() => Ran(new SaleItem());

    public Figure Figure() => Ran(new Circle());

    public Session Session() => Ran(new Session(SecretInBody));

    public Item Null() => Ran<Item>(null);

    public List<Item> List() => Ran<List<Item>>([new(), new()]);

    public Item[] Array() => [.. List()];

    public IEnumerable<Item> Lazy() => List().Select(item => item);

    public List<Item> LongList() => Ran(Enumerable.Range(0, 400).Select(id => new Item { Id = id }).ToList());

    public Dictionary<string, int> Dictionary() => Ran(new Dictionary<string, int> { ["Mugs"] = 2 });

    public IAsyncEnumerable<Item> Sequence() => List().ToAsyncEnumerable();

    public string Text() => Ran("Grüße, " + SecretInBody);

    public byte[] Bytes() => Ran("file"u8.ToArray());

    public Stream Stream() => new MemoryStream(Bytes());

    public int Status(int statusCode) => Ran(statusCode);

    public string ProblemDetail() => Ran(Detail);

    public ProblemDetails Problem() =>
        Ran(
            new ProblemDetails
            {
                Status = 409,
                Title = "Taken",
                Extensions = { ["sku"] = "M-1" },
            }
        );

    public OutOfCredit ProblemSubclass() => Ran(new OutOfCredit { Status = 402 });

    public Dictionary<string, string[]> FieldErrors() => Ran(new Dictionary<string, string[]> { ["name"] = ["Too long."] });

    public Exception Failure() => Ran(new TimeoutException("The database is slow."));

    private T Ran<T>(T body)
    {
        recorder.Count("action");
        return body;
    }
}
