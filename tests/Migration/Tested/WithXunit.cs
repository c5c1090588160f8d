using System;
using System.Collections.Generic;
using System.Linq;
using System.Threading.Tasks;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Shop.Api;
using Xunit;

public class WithXunit : CupTests
{
    public async Task Body()
    {
        var ok = Assert.IsType<OkObjectResult>(await Cups.Get(1));
        Assert.Equal(200, ok.StatusCode);
        Assert.Equal(1, Assert.IsType<Cup>(ok.Value).Id);
    }

    public void Blocking() => Assert.IsType<NotFoundResult>(Cups.Get(0).Result);

    public async Task OneOfTwoBodies()
    {
        IActionResult result = await Cups.Get(2);
        BadRequestObjectResult refused = (BadRequestObjectResult)result;
        Assert.Equal("Too big.", refused.Value);
    }

    public async Task EitherBody()
    {
        Assert.IsType<BadRequestObjectResult>(await Cups.Get(3));
    }

    public async Task OneOfManyStatuses()
    {
        var result = await Cups.Get(4) as ObjectResult;
        Assert.NotNull(result);
        Assert.Equal(503, result.StatusCode!.Value);
    }

    public async Task Wrapped() => Assert.Empty(Assert.IsType<ForbidResult>(await Cups.Get(5)).AuthenticationSchemes);

    public void BareValue()
    {
        var result = Cups.Find(1);
        Assert.IsType<ActionResult<Cup>>(result);
        Assert.Equal(1, result.Value!.Id);
    }

    public void NoValue()
    {
        var result = Cups.Find(0);
        Assert.Null(result.Value);
        Assert.True(result.Result is NotFoundResult);
    }

    public async Task Sequence()
    {
        var result = Assert.IsType<ActionResult<IEnumerable<Cup>>>(await Cups.List(1));
        Assert.Equal(1, ((IEnumerable<Cup>)((OkObjectResult)result.Result!).Value!).Single().Id);
    }

    public void NullFromMock()
    {
        Assert.IsType<OkObjectResult>(Cups.Echo(null));
    }

    public void Location()
    {
        var created = Assert.IsType<CreatedAtActionResult>(Cups.Create(new(1)));
        Assert.Equal("Get", created.ActionName);
        Assert.Equal(1, created.RouteValues!["id"]);
        Assert.Equal("/cups", Assert.IsType<RedirectResult>(Cups.Create(new(2))).Url);
    }

    public void Problem()
    {
        var result = (ObjectResult)Cups.Create(new(3));
        var problem = (ProblemDetails)result.Value!;
        Assert.Equal(409, result.StatusCode);
        Assert.Equal((409, "Taken"), (problem.Status, problem.Title));
    }

    public void FromHelper() => Assert.Equal(1, (Cups.Latest() as OkObjectResult)?.Value);

    public void Throws() => Assert.Throws<NullReferenceException>(() => Cups.Create(null!));

    public void ThrowsLater()
    {
        var create = () => Cups.Create(null!);
        Assert.ThrowsAny<Exception>(create);
    }

    public void TypedResults()
    {
        Assert.Equal(1, Assert.IsType<Ok<Cup>>(Handlers.Fetch(1).Result).Value!.Id);
        Assert.IsType<NoContent>(Handlers.Remove(2));
        Assert.Equal(0, Handlers.Count().Value);
    }

    public void OneOfTwoProblems()
    {
        var problem = Assert.IsType<ProblemHttpResult>(Handlers.Remove(1));
        Assert.Equal(409, problem.StatusCode);
        Assert.Equal("In use.", problem.ProblemDetails.Detail);
    }
}
