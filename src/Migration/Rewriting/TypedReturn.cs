using ResultGen.Generator.Declarations;
using ResultGen.Generator.Responses;

namespace ResultGen.Migration.Rewriting;

/// <summary>A response with a known status that is on its way to a case with a typed body.</summary>
/// <param name="Response">What the old code sends.</param>
/// <param name="Status">Its status.</param>
/// <param name="Helper">The old call, from which a rewriter takes the arguments that it can express.</param>
internal sealed record TypedReturn(SentResponse Response, int Status, HelperCall Helper)
{
    public Statuses Statuses => Statuses.Only(Status);

    public bool IsMinimalApi => Response.Source == ResponseSource.MinimalApiHelper;

    /// <summary>A call to the case's factory. Its text is made only for a fix, because the analyzer needs none.</summary>
    public ReturnRewrite To(PlannedCase @case, Func<string?> writeBody) =>
        new(Response, [@case], union => Helper.ToFactoryCall(union.Factory(@case), [writeBody()], location: null));
}
