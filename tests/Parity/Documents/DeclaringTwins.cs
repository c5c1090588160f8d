using System.Reflection;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Http.Metadata;

// These twins differ from the others only in how they declare their responses, so none of them is ever run.
#pragma warning disable RG0019 // An app may keep the framework's own attributes.

namespace ResultGen.Parity.Documents;

/// <summary>An app's own result, which describes itself.</summary>
public sealed class Teapot : IResult, IEndpointMetadataProvider
{
    public static void PopulateMetadata(MethodInfo method, EndpointBuilder builder) =>
        builder.Metadata.Add(new ProducesResponseTypeMetadata(418, typeof(SaleItem), ["application/vnd.tea+json"]));

    public Task ExecuteAsync(HttpContext httpContext) => throw new NotSupportedException();
}

public class FrameworkDeclarations
{
    public Results<Ok<Item>, Created<SaleItem>, NotFound, ValidationProblem> TypedResults() => throw new NotSupportedException();

    public ServerSentEventsResult<Item> Events() => throw new NotSupportedException();

    public Teapot OwnResult() => throw new NotSupportedException();

    public Results<Ok<Item>, Conflict<SaleItem>> NestedResults() => throw new NotSupportedException();

    [ProducesResponseType<Item>(200)]
    [ProducesResponseType(204)]
    public IResult ModelOrOther() => throw new NotSupportedException();

    [ProducesResponseType<Item>(200)]
    public IResult KeptAttribute() => throw new NotSupportedException();

    [ProducesResponseType<Item>(200, Description = "The item.")]
    [ProducesResponseType(204, Description = "Nothing is new.")]
    public IResult Described() => throw new NotSupportedException();
}

public class UnionDeclarations
{
    [Returns(200, typeof(Ok<Item>))]
    [Returns(201, typeof(Created<SaleItem>))]
    [Returns(400, typeof(ValidationProblem))]
    [Returns(404, typeof(NotFound))]
    public TypedResultsResult TypedResults() => throw new NotSupportedException();

    [Returns(200, typeof(ServerSentEventsResult<Item>))]
    public EventsResult Events() => throw new NotSupportedException();

    [Returns(418, typeof(Teapot))]
    public OwnResultResult OwnResult() => throw new NotSupportedException();

    [Returns(StatusRange.Any, typeof(Results<Ok<Item>, Conflict<SaleItem>>))]
    public NestedResultsResult NestedResults() => throw new NotSupportedException();

    [Returns(200, typeof(Item))]
    [Returns(204)]
    [Returns(StatusRange.Any, typeof(IResult), Name = "Other")]
    public ModelOrOtherResult ModelOrOther() => throw new NotSupportedException();

    [Returns(200, typeof(IResult))]
    [ProducesResponseType<Item>(200)]
    public KeptAttributeResult KeptAttribute() => throw new NotSupportedException();

    [Returns(200, typeof(Item), Description = "The item.")]
    [Returns(204, Description = "Nothing is new.")]
    public DescribedResult Described() => throw new NotSupportedException();
}

[ApiController]
[Route("Controller/Framework/[action]")]
public sealed class FrameworkDeclarationsController : FrameworkDeclarations
{
    [ProducesResponseType(404)]
    public IActionResult StatusResult() => throw new NotSupportedException();

    [ProducesResponseType(400)]
    public IActionResult ErrorObject() => throw new NotSupportedException();

    [ProducesResponseType<FileResult>(200, "application/pdf")]
    public IActionResult Download() => throw new NotSupportedException();

    public IActionResult Undeclared() => throw new NotSupportedException();

    [ProducesResponseType<Item>(200)]
    [ProducesResponseType(429)]
    public IActionResult SentByFilter() => throw new NotSupportedException();

    [ProducesErrorResponseType(typeof(SaleItem))]
    [ProducesResponseType<Item>(200)]
    [ProducesResponseType(429)]
    public IActionResult OwnErrorType() => throw new NotSupportedException();

    [Produces<Item>]
    public IActionResult ProducesType() => throw new NotSupportedException();
}

[ApiController]
[Route("Controller/Union/[action]")]
public sealed class UnionDeclarationsController : UnionDeclarations
{
    [Returns(404, typeof(NotFoundResult))]
    public StatusResultResult StatusResult() => throw new NotSupportedException();

    [Returns(400, typeof(BadRequestObjectResult))]
    public ErrorObjectResult ErrorObject() => throw new NotSupportedException();

    [Returns(200, typeof(FileResult))]
    [ProducesResponseType<FileResult>(200, "application/pdf")]
    public DownloadResult Download() => throw new NotSupportedException();

    [Returns(StatusRange.Any, typeof(IActionResult), Name = "Other")]
    public UndeclaredResult Undeclared() => throw new NotSupportedException();

    [Returns(200, typeof(Item))]
    [ProducesResponseType(429)]
    public SentByFilterResult SentByFilter() => throw new NotSupportedException();

    [Returns(200, typeof(Item))]
    [ProducesErrorResponseType(typeof(SaleItem))]
    [ProducesResponseType(429)]
    public OwnErrorTypeResult OwnErrorType() => throw new NotSupportedException();

    [Returns(200, typeof(OkObjectResult))]
    [Produces<Item>]
    public ProducesTypeResult ProducesType() => throw new NotSupportedException();
}

[ApiController]
[ApiConventionType(typeof(DefaultApiConventions))]
[Route("Controller/Framework/[action]")]
public sealed class FrameworkConventionsController
{
    public ActionResult<Item> Find(int id) => throw new NotSupportedException();
}

[ApiController]
[ApiConventionType(typeof(DefaultApiConventions))]
[Route("Controller/Union/[action]")]
public sealed class UnionConventionsController
{
    [Returns(200, typeof(Item))]
    public FindResult Find(int id) => throw new NotSupportedException();
}
