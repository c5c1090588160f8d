using System.Collections.Concurrent;
using System.Net;

namespace ResultGen.Wire;

[Returns(404)]
[Returns(410, typeof(Failure))]
[ReturnsHeader(410, "X-Removed-At", typeof(DateTimeOffset))]
public partial class LookupFailure : IResultUnion;

[Returns(200, typeof(Envelope<>))]
[Returns(202, typeof(Envelope<>))]
public partial class EnvelopeResult<T> : IResultUnion;

/// <summary>Actions that every host serves unchanged. Each host's tests add the other part, with its base class and route.</summary>
public partial class WireController
{
    /// <summary>What a test hands to an action, or an action to a test, under a key that only that test knows.</summary>
    public static ConcurrentDictionary<string, object> Handover { get; } = new();

    public static string Hand(object value)
    {
        var key = Guid.NewGuid().ToString();
        Handover[key] = value;
        return key;
    }

    [Returns(201, typeof(Item))]
    [Returns(409, typeof(Canonical))]
    public async Task<CreateItemResult> Create(string sku)
    {
        await Task.Yield();
        Handover[sku] = "ran";
        return sku == "taken"
            ? CreateItemResult.Conflict(new Canonical { Id = 3 })
            : CreateItemResult.Created(Item.Mug).WithLocation("/items/7");
    }

    [Returns(200, typeof(Item))]
    public OneCaseResult One() => Item.Mug;

    [Returns(200)]
    [Returns(HttpStatusCode.Accepted)]
    [Returns(204)]
    [Returns(400)]
    [Returns(403, typeof(Failure))]
    [Returns(404)]
    [Returns(410)]
    [Returns(499)]
    [Returns(503)]
    public NineCasesResult Nine(int status) =>
        status switch
        {
            200 => NineCasesResult.Ok(),
            202 => NineCasesResult.Accepted(),
            204 => NineCasesResult.NoContent().WithETag("v1"),
            400 => NineCasesResult.BadRequest(),
            403 => NineCasesResult.Forbidden(new Failure { Message = "Not yours." }),
            404 => NineCasesResult.NotFound(),
            410 => NineCasesResult.Gone(),
            499 => NineCasesResult.Status499(),
            _ => NineCasesResult.ServiceUnavailable().WithRetryAfter(TimeSpan.FromMinutes(2)),
        };

    [Returns(201, typeof(List<Item>))]
    [ReturnsHeader(201, "Item-Count", typeof(int))]
    public ImportResult Import() => ImportResult.Created([Item.Mug, Item.Mug]).WithItemCount(2);

    [Returns(302)]
    public MoveResult Move(string to) => MoveResult.Found().WithLocation(to);

    [Returns(200, typeof(Item))]
    public RepeatResult Repeat() =>
        RepeatResult
            .Ok(Item.Mug)
            .WithCookie("a", "1; x")
            .WithCookie(new Cookie("b", "2", "/items") { HttpOnly = true })
            .WithLink("/items?page=2", "next")
            .WithLink("/items?page=9", "last")
            .WithHeader("Vary", "Accept-Language");

    public RepeatResult PassOnCookies() =>
        RepeatResult.Ok(Item.Mug).WithHeader("Set-Cookie", new List<string> { "a=1; expires=Thu, 01 Jan 2099 00:00:00 GMT", "b=2" });

    [Returns(201, typeof(Item), Nullable = true)]
    public NullResult Null() => NullResult.Created(null);

    [Returns(200, typeof(Item))]
    [Returns(304)]
    public CachedResult Cached(bool isCurrent) =>
        isCurrent ? CachedResult.NotModified().WithETag("v1") : CachedResult.Ok(Item.Mug).WithETag("v1");

    [Returns(200, typeof(Positional))]
    public PositionalResult Record() => new Positional(7);

    [Returns(400, typeof(Failure))]
    [Returns(204)]
    public RejectResult Reject(string message) => RejectResult.BadRequest(new Failure { Message = (string)Handover[message] });

    [Returns(StatusRange.Success, typeof(Item))]
    [Returns(StatusRange.Error, typeof(Failure))]
    public RangeResult Ranged(int status) =>
        status < 300 ? RangeResult.Success(status, Item.Mug) : RangeResult.Error(status, new Failure { Message = "No." });

    [Returns(200, typeof(string))]
    public GreetResult Greet() => GreetResult.Ok("<b>Grüße</b>");

    [Returns(200, typeof(byte[]), ContentTypes = ["image/png"])]
    public PictureResult Picture() => PictureResult.Ok([1, 2, 3]);

    [Returns(200, typeof(Stream))]
    public DownloadResult Download(string stream) => DownloadResult.Ok((Stream)Handover[stream]);

    [Returns(200, typeof(Item))]
    [ReturnsCasesOf(typeof(LookupFailure))]
    public FindResult Find() =>
        LookupFailure
            .Gone(new Failure { Message = "Removed." })
            .WithRemovedAt(new DateTimeOffset(2020, 1, 2, 5, 4, 5, TimeSpan.FromHours(2)));

    public EnvelopeResult<Item> Enveloped() => EnvelopeResult<Item>.Accepted(new Envelope<Item> { Data = Item.Mug });

    [Returns(StatusRange.Error, typeof(HttpResponseMessage), Name = "Upstream")]
    public RelayResult Relay(string response) => RelayResult.Upstream((HttpResponseMessage)Handover[response]).WithHeader("Relayed", "yes");

    [Returns(204)]
    [Returns(400, Catches = [typeof(ArgumentException)])]
    [Returns(416, typeof(string), Catches = [typeof(ArgumentOutOfRangeException)])]
    public async Task<CatchResult> Catch(string exception)
    {
        await Task.Yield();
        return Handover[exception] is Exception thrown ? throw thrown : CatchResult.NoContent();
    }

    [Returns(200, typeof(Item), ContentTypes = ["application/xml", "application/json"])]
    public XmlFirstResult XmlFirst() => Item.Mug;

    [Returns(200, typeof(string), ContentTypes = ["text/plain", "application/json"])]
    public TextOrJsonResult TextOrJson() => "text";

    [Returns(200, typeof(string), ContentTypes = ["application/json", "text/csv"])]
    public JsonOrCsvResult JsonOrCsv() => "a,b";

    [Returns(200, typeof(string), ContentTypes = ["application/json", "text/html"])]
    public JsonOrHtmlResult JsonOrHtml() => "<p>";

    [Returns(200, typeof(Item), ContentTypes = ["application/problem+json", "application/problem+xml"])]
    public SuffixedResult Suffixed() => Item.Mug;
}
