using Library;
using Microsoft.AspNetCore.Mvc;
using ResultGen;

namespace App;

[ApiController]
public sealed class LoansController : ControllerBase
{
    [HttpGet("included/action/{title}")]
    [Returns(200, typeof(Book))]
    [ReturnsCasesOf(typeof(Unpaid))]
    [ReturnsCasesOf(typeof(Unavailable))]
    public BorrowResult Borrow(string title) =>
        title switch
        {
            "emma" => BorrowResult.Ok(new Book("Emma")),
            "lost" => BorrowResult.Withdrawn(new Refusal("Lost."), copiesLeft: 0).WithSuccessor("reprint"),
            "anonymous" or "unpaid" => Shelf.Charge(title),
            _ => Shelf.Explain(title),
        };

    [HttpGet("direct/action/{title}")]
    public Unavailable Explain(string title) => Shelf.Explain(title);
}
