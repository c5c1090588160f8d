using System.Threading.Tasks;
using Microsoft.AspNetCore.Mvc;
using Shop.Api;
using Shouldly;

public class WithShouldly : CupTests
{
    public async Task Body()
    {
        var ok = (await Cups.Get(1)).ShouldBeOfType<OkObjectResult>();
        ok.StatusCode.ShouldBe(200);
        ok.Value.ShouldBe(new Cup(1));
    }

    public void ReturnType() => Cups.Find(0).ShouldBeOfType<ActionResult<Cup>>().Result.ShouldBeOfType<NotFoundResult>();

    public async Task EitherBody()
    {
        (await Cups.Get(2)).ShouldBeOfType<BadRequestObjectResult>();
    }
}
