using Microsoft.AspNetCore.Mvc;

namespace Shop;

public interface IStatusApi
{
    IActionResult Status();
}

// None of these can be converted, and the file must stay as it is.
[ApiController]
[Route("kept/[action]")]
public class KeptController : ControllerBase, IStatusApi
{
    [HttpGet]
    public IActionResult Hidden() => Ok(new Secret());

    [HttpGet]
    public IActionResult Status() => Ok("up");

    [HttpGet]
    public IActionResult Called() => Ok(1);

    [HttpGet]
    public bool Caller() => Called() is ObjectResult;

    [HttpGet]
    public IActionResult Passing() => Status();

    [HttpGet]
    public IActionResult Writing()
    {
        Response.StatusCode = 418;
        return Content("Tea.");
    }

    private sealed class Secret;
}
