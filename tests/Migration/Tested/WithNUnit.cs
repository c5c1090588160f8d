using System.Threading.Tasks;
using Microsoft.AspNetCore.Mvc;
using NUnit.Framework;
using Shop.Api;

public class WithNUnit : CupTests
{
    public async Task Body()
    {
        var result = await Cups.Get(1);
        Assert.That(result, Is.InstanceOf<OkObjectResult>());
        Assert.That(((ObjectResult)result).Value, Is.EqualTo(new Cup(1)));
    }

    public async Task Status()
    {
        var result = await Cups.Get(0) as StatusCodeResult;
        Assert.That(result, Is.Not.Null);
        Assert.That(result!.StatusCode, Is.EqualTo(404));
    }

    public async Task EitherBody()
    {
        Assert.That(await Cups.Get(2), Is.TypeOf<BadRequestObjectResult>());
    }
}
