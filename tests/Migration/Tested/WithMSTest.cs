using System.Threading.Tasks;
using Microsoft.AspNetCore.Mvc;
using Microsoft.VisualStudio.TestTools.UnitTesting;
using Shop.Api;

public class WithMSTest : CupTests
{
    public void Body()
    {
        var result = Cups.Get(1).ConfigureAwait(false).GetAwaiter().GetResult();
        Assert.IsInstanceOfType(result, typeof(OkObjectResult));
        var cup = ((OkObjectResult)result).Value as Cup;
        Assert.AreEqual(1, cup?.Id);
    }

    public async Task Pattern()
    {
        Assert.IsTrue(await Cups.Get(1) is OkObjectResult ok && ok.StatusCode == 200);
    }
}
