namespace ResultGen.WebApi.Tests.Parity;

/// <summary>Each shape of response as the framework's own result. <see cref="UnionController"/> has the same actions.</summary>
[RoutePrefix("framework")]
public class FrameworkController : ApiController
{
    [AcceptVerbs("GET", "HEAD"), Route("model", Name = "Model")]
    public IHttpActionResult Model() => Ok(Item.Mug);

    [AcceptVerbs("GET", "HEAD"), Route("list")]
    public IHttpActionResult List() => Ok(new List<Item> { Item.Mug });

    [AcceptVerbs("GET", "HEAD"), Route("conflict")]
    public IHttpActionResult Clash() => Content(HttpStatusCode.Conflict, new Canonical { Id = 3 });

    [AcceptVerbs("GET", "HEAD"), Route("created")]
    public IHttpActionResult Create() => Created("/items/7", Item.Mug);

    [AcceptVerbs("GET", "HEAD"), Route("created-at-route")]
    public IHttpActionResult CreateAtRoute() => CreatedAtRoute("Model", new { id = 7 }, Item.Mug);

    [AcceptVerbs("GET", "HEAD"), Route("accepted")]
    public HttpResponseMessage Accept() => Request.CreateResponse(HttpStatusCode.Accepted, Item.Mug);

    [AcceptVerbs("GET", "HEAD"), Route("message")]
    public HttpResponseMessage Message() => CreateMessage(Request);

    [AcceptVerbs("GET", "HEAD"), Route("checked")]
    public HttpResponseMessage Checked() => Request.CreateErrorResponse(HttpStatusCode.Gone, "Sold.");

    [AcceptVerbs("GET", "HEAD"), Route("no-content")]
    public IHttpActionResult Nothing() => StatusCode(HttpStatusCode.NoContent);

    [AcceptVerbs("GET", "HEAD"), Route("not-found")]
    public IHttpActionResult Missing() => NotFound();

    [AcceptVerbs("GET", "HEAD"), Route("throws")]
    public IHttpActionResult Throw() => throw new FormatException();

    internal static HttpResponseMessage CreateMessage(HttpRequestMessage request)
    {
        var response = request.CreateResponse(HttpStatusCode.Created, Item.Mug);
        response.Headers.Add("Location", "/items/7");
        response.Headers.Add("Set-Cookie", ["a=1", "b=2"]);
        return response;
    }
}

[Returns(200, typeof(Item))]
[Returns(200, typeof(List<Item>), Name = "Many")]
[Returns(201, typeof(Item))]
[Returns(202, typeof(Item))]
[Returns(204)]
[Returns(404)]
[Returns(409, typeof(Canonical))]
[Returns(StatusRange.Any, typeof(HttpResponseMessage), Name = "Message")]
public partial class Twin : IResultUnion;

[RoutePrefix("union")]
public class UnionController : ApiController
{
    [AcceptVerbs("GET", "HEAD"), Route("model")]
    public Twin Model() => Twin.Ok(Item.Mug);

    [AcceptVerbs("GET", "HEAD"), Route("list")]
    public Twin List() => Twin.Many([Item.Mug]);

    [AcceptVerbs("GET", "HEAD"), Route("conflict")]
    public Twin Clash() => Twin.Conflict(new Canonical { Id = 3 });

    [AcceptVerbs("GET", "HEAD"), Route("created")]
    public Twin Create() => Twin.Created(Item.Mug).WithLocation("/items/7");

    [AcceptVerbs("GET", "HEAD"), Route("created-at-route")]
    public Twin CreateAtRoute() => Twin.Created(Item.Mug).WithLocation("Model", new { id = 7 });

    [AcceptVerbs("GET", "HEAD"), Route("accepted")]
    public Twin Accept() => Twin.Accepted(Item.Mug);

    [AcceptVerbs("GET", "HEAD"), Route("message")]
    public Twin Message() => Twin.Message(FrameworkController.CreateMessage(Request));

    [AcceptVerbs("GET", "HEAD"), Route("checked")]
    [Returns(410, typeof(HttpError))]
    public HttpResponseMessage Checked() => Request.CreateErrorResponse(HttpStatusCode.Gone, "Sold.");

    [AcceptVerbs("GET", "HEAD"), Route("no-content")]
    public Twin Nothing() => Twin.NoContent();

    [AcceptVerbs("GET", "HEAD"), Route("not-found")]
    public Twin Missing() => Twin.NotFound();

    [AcceptVerbs("GET", "HEAD"), Route("throws")]
    public Twin Throw() => throw new FormatException();
}
