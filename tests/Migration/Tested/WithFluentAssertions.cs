using System.Collections.Generic;
using System.Threading.Tasks;
using FluentAssertions;
using Microsoft.AspNetCore.Mvc;

// This file does not import the API's namespace.
public class WithFluentAssertions : CupTests
{
    public async Task Body()
    {
        var ok = (await Cups.Get(1)).Should().NotBeNull().And.BeOfType<OkObjectResult>().Subject;
        ok.StatusCode.Should().Be(200).And.NotBeNull();
        ok.Value.Should().BeEquivalentTo(new { Id = 1 });
    }

    public async Task Errors()
    {
        var result = await Cups.Get(3);
        result.Should().BeOfType(typeof(BadRequestObjectResult));
        result.As<BadRequestObjectResult>().Value.Should().BeOfType<SerializableError>().Which.Should().BeEmpty();
    }

    public async Task Sequence()
    {
        var ok = (await Cups.List(1)).Result.Should().BeOfType<OkObjectResult>().Which;
        ok.Value.Should().BeEquivalentTo(new List<Shop.Api.Cup> { new(1) });
        ok.Value.Should().NotBe(1);
    }

    public void Denial() => Cups.Latest().Should().NotBeOfType<NotFoundResult>();

    public void Throws() => Cups.Invoking(cups => cups.Create(null!)).Should().Throw<System.Exception>();
}
