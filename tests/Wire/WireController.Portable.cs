namespace ResultGen.Wire;

[Returns(200, typeof(Item))]
[Returns(400, typeof(HttpProblem))]
[Returns(409, typeof(HttpProblem), Catches = [typeof(InvalidInputException)])]
[Returns(429)]
[ReturnsHeader(200, "X-Revision", typeof(long), Required = true)]
[ReturnsHeader(200, "Shelves", typeof(int[]))]
[ReturnsHeader(200, "Restock-Day", typeof(DayOfWeek))]
[ReturnsHeader(429, "Retry-After", typeof(TimeSpan), Required = true)]
public partial class Restock : IPortableUnion;

public partial class WireController
{
    [ReturnsCasesOf(typeof(Restock))]
    public RestockResult Portable(string result) => Handover[result] is Exception thrown ? throw thrown : (Restock)Handover[result];
}
