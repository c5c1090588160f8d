internal static class Claims
{
    public static void Require(bool holds, string claim)
    {
        if (!holds)
        {
            throw new InvalidOperationException($"It is not so that {claim}.");
        }
    }

    /// <summary>The exception of a call, which must be of the type that the client has for that response.</summary>
    public static async Task<TFailure> FailureOf<TFailure>(Task call)
        where TFailure : Exception
    {
        try
        {
            await call;
        }
        catch (TFailure failure)
        {
            return failure;
        }

        throw new InvalidOperationException($"Expected {typeof(TFailure).Name}.");
    }
}
