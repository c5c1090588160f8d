namespace ResultGen.Wire;

public class DuplicateException(int id) : Exception("The secret of a duplicate."), IHasResponseBody<Canonical>
{
    public Canonical ResponseBody => new() { Id = id };
}

public sealed class TooManyException : ArithmeticException, IHasResponseBody<int>
{
    public int ResponseBody => 12;
}

public sealed class OutOfStockException() : Exception("The secret of the stock.");

public sealed class LockedException() : InvalidOperationException("The secret of the lock."), IHasResponseBody<string>
{
    public string ResponseBody => "Locked until noon.";
}

public class InvalidInputException() : Exception("The secret of the input.")
{
    public KeyValuePair<string, string[]>[] Errors { get; } =
    [new("name", ["Too short."]), new("price", ["Too low."]), new("name", ["Taken."])];
}

public sealed class UnprocessableException : InvalidInputException;

public partial class WireController
{
    /// <summary>The error handling of <see cref="IWireHost.CheckedClient"/>.</summary>
    public static void MapErrors(ErrorOptions errors) =>
        errors
            .Map<OutOfStockException>(503, _ => "Out of stock.")
            .MapValidation<InvalidInputException>(e => e.Errors)
            .MapValidation<UnprocessableException>(e => e.Errors, 422)
            .UseBody(error => new Failure
            {
                Message = string.Join(" ", error.FieldErrors.Select(field => $"{field.Key}: {string.Join(" ", field.Value)}")),
            });

    [Returns(204)]
    public FailResult Fail(string exception) => Handover[exception] is Exception thrown ? throw thrown : FailResult.NoContent();

    [Returns(204)]
    [Returns(409, typeof(Canonical), Catches = [typeof(DuplicateException)])]
    [Returns(410, typeof(string), Catches = [typeof(OutOfStockException), typeof(InvalidOperationException)])]
    [Returns(429, typeof(int), Catches = [typeof(TooManyException)])]
    public CarryResult Carry(string exception) => Handover[exception] is Exception thrown ? throw thrown : CarryResult.NoContent();
}
