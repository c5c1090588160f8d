using Microsoft.AspNetCore.Mvc;
using ResultGen;

namespace Library;

public sealed record Book(string Title);

public sealed record Refusal(string Reason);

/// <summary>A union whose cases say no more than their status and their body.</summary>
[Returns(401)]
[Returns(402, typeof(Refusal))]
public partial class Unpaid : IResultUnion;

/// <summary>A union with everything that a case can declare.</summary>
[Returns(404, typeof(ProblemDetails), Catches = [typeof(KeyNotFoundException)])]
[Returns(410, typeof(Refusal), Name = "Withdrawn", Description = "The book was withdrawn.")]
[Returns(422, typeof(string), ContentTypes = ["text/csv"])]
[Returns(StatusRange.ServerError, typeof(Refusal))]
[ReturnsHeader(410, "Copies-Left", typeof(int), Required = true, Description = "How many are still on loan.")]
[ReturnsHeader(410, "Successor")]
public partial class Unavailable : IResultUnion;

public static class Shelf
{
    public static Unpaid Charge(string title) =>
        title == "anonymous" ? Unpaid.Unauthorized() : Unpaid.PaymentRequired(new Refusal("Pay first."));

    public static Unavailable Explain(string title) =>
        title switch
        {
            "withdrawn" => Unavailable.Withdrawn(new Refusal("Too worn."), copiesLeft: 2).WithSuccessor("second-edition"),
            "garbled" => Unavailable.UnprocessableEntity("title,garbled"),
            "closed" => Unavailable.ServerError(503, new Refusal("Closed today.")).WithRetryAfter(TimeSpan.FromHours(1)),
            _ => throw new KeyNotFoundException(),
        };
}
