using System.ComponentModel.DataAnnotations;

namespace ResultGen.WebApi.Tests.Errors;

public class OwnError
{
    public int Code { get; set; }

    public string Text { get; set; }

    public string Fields { get; set; }

    public static void Use(ResultGenOptions options) =>
        options.Errors.UseBody(c => new OwnError
        {
            Code = c.StatusCode,
            Text = c.Error.Message,
            Fields = string.Join("; ", c.FieldErrors.Select(field => $"{field.Key}: {string.Join(' ', field.Value)}")),
        });
}

/// <summary>Web API's validator of attributes such as <c>[Required]</c> needs .NET Framework; the check under Mono covers it.</summary>
public class NewItem : IValidatableObject
{
    public string Name { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
        Name is null ? [new("Give a name.", [nameof(Name)])] : [];
}

public class Unwritable
{
    public string Value
    {
        get => throw new NotSupportedException("secret");
        set => _ = value;
    }
}

public class FailingController : ApiController
{
    public static string Throwing(Exception exception, string action = "throw") => $"/{action}?key={WireController.Hand(exception)}";

    [AcceptVerbs("GET", "HEAD")]
    [Route("throw")]
    [Returns(204)]
    public DoneResult Throw(string key) => throw (Exception)WireController.Handover[key];

    [Route("catch")]
    [Returns(204)]
    [Returns(404, typeof(OwnError), Catches = [typeof(KeyNotFoundException)])]
    [Returns(409, typeof(HttpError), Catches = [typeof(InvalidOperationException)])]
    [Returns(503, typeof(string), Description = "Try later.", Catches = [typeof(TimeoutException)])]
    public CatchingResult GetCatching(string key) => throw (Exception)WireController.Handover[key];

    [Route("private")]
    [Authorize]
    public DoneResult GetPrivate() => DoneResult.NoContent();

    [Route("items")]
    public DoneResult Post(NewItem item) =>
        ModelState.IsValid && item is not null ? DoneResult.NoContent() : DoneResult.NoContent().WithHeader("Ran", "anyway");

#nullable enable
    [Route("optional")]
    public DoneResult PostOptional(NewItem? item) => DoneResult.NoContent().WithHeader("Given", item is not null);

#nullable restore

    [Route("search")]
    public DoneResult GetSearch(int page, string text = null, int? size = null) =>
        DoneResult.NoContent().WithHeader("Query", $"{page}|{text}|{size}");

    [Route("unwritable")]
    [Returns(200, typeof(Unwritable))]
    public UnwritableResult GetUnwritable() => UnwritableResult.Ok(new()).WithETag("v1");

    [Route("declared")]
    [Returns(200)]
    [Returns(404)]
    public IHttpActionResult GetDeclared() => NotFound();

    [Route("legacy/empty")]
    public IHttpActionResult GetLegacyEmpty() => NotFound();

    [Route("legacy/message")]
    public IHttpActionResult GetLegacyMessage() => BadRequest("No.");

    [Route("legacy/body")]
    public IHttpActionResult GetLegacyBody() => Content(HttpStatusCode.Conflict, new Canonical { Id = 3 });

    [Route("legacy/throw")]
    public IHttpActionResult GetLegacyThrow(string key) => throw (Exception)WireController.Handover[key];
}
