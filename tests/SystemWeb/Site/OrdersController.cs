using System.Net;
using System.Net.Http;
using System.Web.Http;
using ResultGen;

namespace Site;

public class OrdersController : ApiController
{
    public IHttpActionResult Get() => Ok(new[] { 7 });

    [Returns(200, typeof(int))]
    [Returns(404)]
    public HttpResponseMessage Get(int id) => id == 7 ? Request.CreateResponse(id) : Request.CreateResponse(HttpStatusCode.NotFound);

    [Returns(201, typeof(int))]
    public PlaceResult Post() => PlaceResult.Created(7).WithLocation(nameof(Get), new { id = 7 });

    [Route("checkout")]
    public PlaceResult PostCheckout() => PlaceResult.Created(7).WithLocation(nameof(Get), new { id = 7 });
}
