using System;
using System.Net;
using System.Net.Http;
using System.Web.Http;

namespace Shop
{
    // These lean on Web API 2's own types, or cannot be converted.
    [RoutePrefix("legacy")]
    public class LegacyController : ApiController
    {
        [HttpGet, Route("error")]
        public HttpResponseMessage Error(int id) =>
            id == 1 ? Request.CreateResponse("Text") : Request.CreateErrorResponse(HttpStatusCode.NotFound, $"No item {id}.");

        [HttpPost, Route("validate")]
        public HttpResponseMessage Validate(Item item) =>
            ModelState.IsValid ? Request.CreateResponse(item) : Request.CreateErrorResponse(HttpStatusCode.BadRequest, ModelState);

        [HttpGet, Route("cookie")]
        public HttpResponseMessage Cookie(int id)
        {
            var response = Request.CreateResponse(HttpStatusCode.Created, Store.Find(id));
            response.Headers.Add("Set-Cookie", new[] { "a=1", "b=2" });
            return response;
        }

        [HttpGet, Route("status")]
        public HttpResponseMessage Status(int id) =>
            id == 1 ? Request.CreateResponse() : Request.CreateResponse((HttpStatusCode)(410 + id));

        [HttpGet, Route("json")]
        public IHttpActionResult Shapes(int id) => id == 1 ? Json(Store.Find(id)) : Ok(new { id });

        [HttpGet, Route("bytes")]
        public IHttpActionResult Bytes(int id) => id == 1 ? Ok(new byte[] { 1, 2 }) : InternalServerError(new FormatException("Broken."));

        [HttpGet, Route("passed")]
        public IHttpActionResult Passed(int id) => id == 1 ? ResponseMessage(new HttpResponseMessage(HttpStatusCode.Accepted)) : Missing();

        [HttpGet, Route("page")]
        public IHttpActionResult Page(int? id = null) => Ok(id ?? -1);

        [HttpGet, Route("thrown")]
        public IHttpActionResult Thrown(int id) => id == 1 ? Ok() : throw new HttpResponseException(HttpStatusCode.Gone);

        [HttpGet, Route("made")]
        public HttpResponseMessage Made() => new HttpResponseMessage(HttpStatusCode.OK) { Content = new StringContent("Made") };

        private IHttpActionResult Missing() => NotFound();
    }
}
