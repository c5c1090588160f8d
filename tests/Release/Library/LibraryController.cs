using Microsoft.AspNetCore.Mvc;
using ResultGen;

namespace Library;

[ApiController]
[Route("library")]
public sealed class LibraryController : ControllerBase
{
    [HttpGet("union/{title}")]
    [Returns(200, typeof(Book))]
    [ReturnsCasesOf(typeof(Unavailable))]
    public ReadResult Read(string title)
    {
        if (title == "emma")
        {
            return new Book("Emma");
        }

        return Shelf.Explain(title);
    }

    /// <summary>Check-only, so the host reads these attributes by reflection.</summary>
    [HttpGet("checked/{title}")]
    [Returns<Book>(200, Description = "The book, from a check-only action.")]
    [Returns(409, typeof(Refusal))]
    [ReturnsCasesOf(typeof(Unpaid))]
    public IActionResult Check(string title) =>
        title switch
        {
            "emma" => Ok(new Book("Emma")),
            "unpaid" => StatusCode(402, new Refusal("Pay first.")),
            _ => Conflict(new Refusal("On loan.")),
        };
}
