using System.Text;
using System.Web.Http;
using ResultGen;

namespace WebApi2;

[RoutePrefix("api/items")]
public class ItemsController : ApiController
{
    [HttpPost, Route("")]
    [Returns<Item>(201)]
    [Returns<Canonical>(409)]
    public CreateItemResult Create(NewItem input) =>
        Catalog.TryAdd(input, out var item)
            ? CreateItemResult.Created(item).WithLocation(nameof(Get), new { id = item.Id })
            : CreateItemResult.Conflict(new Canonical { Id = item.Id });

    [HttpGet, HttpHead, Route("{id:int}")]
    [Returns<Item>(200)]
    [Returns(304, FromPipeline = true)]
    [Returns(404, Catches = [typeof(KeyNotFoundException)])]
    public GetItemResult Get(int id)
    {
        var item = Catalog.Get(id);
        return GetItemResult.Ok(item).WithETag($"{item.Id}").WithLastModified(item.Added);
    }

    [HttpGet, Route("latest")]
    [Returns(302)]
    [Returns(404)]
    public LatestItemResult Latest() =>
        Catalog.Items.LastOrDefault() is { } item
            ? LatestItemResult.Found().WithLocation($"/api/items/{item.Id}")
            : LatestItemResult.NotFound();

    [HttpGet, Route("skus")]
    [Returns<Stream>(200, ContentTypes = ["text/plain; charset=utf-8"])]
    [Returns(206, FromPipeline = true)]
    [ReturnsHeader(200, "Item-Count", typeof(int))]
    public ExportResult Export()
    {
        var skus = Catalog.Items.Select(item => item.Sku + "\n").ToList();
        return ExportResult.Ok(new MemoryStream(Encoding.UTF8.GetBytes(string.Concat(skus)))).WithItemCount(skus.Count);
    }
}
