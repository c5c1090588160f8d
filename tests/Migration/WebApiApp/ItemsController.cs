using System.Collections.Generic;
using System.Net;
using System.Net.Http;
using System.Threading.Tasks;
using System.Web.Http;

namespace Shop
{
    // Once it is converted, these actions also compile on ASP.NET Core.
    [RoutePrefix("items")]
    public class ItemsController : ApiController
    {
        [HttpGet, Route("list")]
        public IHttpActionResult List() => Ok<IEnumerable<Item>>(Store.All());

        [HttpGet, Route("get", Name = "Item")]
        public IHttpActionResult Get(int id)
        {
            var item = Store.Find(id);
            if (item == null)
            {
                return NotFound();
            }

            return Ok(item);
        }

        [HttpGet, Route("unchecked")]
        public async Task<IHttpActionResult> Unchecked(int id) => Ok(await Store.FindAsync(id));

        [HttpGet, Route("name")]
        public IHttpActionResult Name(int id) => id == 1 ? Ok(Store.Find(id).Name) : BadRequest("No such item.");

        [HttpGet, Route("count")]
        public Task<IHttpActionResult> Count() => Task.FromResult<IHttpActionResult>(Ok(Store.All().Count));

        [HttpPost, Route("create")]
        public IHttpActionResult Create([FromBody] Item item)
        {
            if (item == null || !ModelState.IsValid)
            {
                return BadRequest(ModelState);
            }

            return CreatedAtRoute("Item", new { id = item.Id }, item);
        }

        [HttpPost, Route("copy")]
        public IHttpActionResult Copy(int id)
        {
            var copy = new Item { Id = id + 1, Name = "Copy" };
            return id == 0 ? Content(HttpStatusCode.Conflict, Store.Find(1)) : Created($"/items/get?id={copy.Id}", copy);
        }

        [HttpPut, Route("update")]
        public IHttpActionResult Update(int id, [FromBody] Item item)
        {
            if (item == null)
            {
                return BadRequest();
            }

            return id == item.Id ? StatusCode(HttpStatusCode.NoContent) : Conflict();
        }

        [HttpDelete, Route("delete")]
        public IHttpActionResult Delete(int id) => id == 1 ? Ok() : Unauthorized();

        [HttpGet, Route("latest")]
        public IHttpActionResult Latest() => Redirect("http://localhost/items/get?id=1");

        [HttpGet, Route("find")]
        public async Task<HttpResponseMessage> Find(int id)
        {
            var item = await Store.FindAsync(id);
            return item == null ? Request.CreateResponse(HttpStatusCode.NotFound) : Request.CreateResponse(HttpStatusCode.OK, item);
        }

        [HttpPost, Route("reserve")]
        public HttpResponseMessage Reserve(int id)
        {
            if (id != 1)
            {
                return Request.CreateResponse(HttpStatusCode.Gone);
            }

            return Request.CreateResponse(HttpStatusCode.Accepted, Store.All());
        }
    }
}
