using ResultGen.Negotiation;
using ResultGen.Plans;

namespace ResultGen.ResponseList;

/// <summary>The bodies that a wrapped result ends up with on one endpoint.</summary>
internal sealed class WrappedBodies(EndpointPlan plan, ErrorBodies errors)
{
    public IEnumerable<PossibleBody?> Of(WrappedResponse response) =>
        BodiesOf(response).Select(body => body is null ? null : body with { IsGuess = response.IsGuess });

    private PossibleBody?[] BodiesOf(WrappedResponse response)
    {
        var statusCode = response.Statuses.First;
        return response.Content switch
        {
            WrappedContent.Nothing => [errors.OfBareStatus(statusCode)],
            WrappedContent.StatusResult => [errors.OfStatusResult(statusCode)],
            WrappedContent.Value => [Value(response.ValueType!, response.MediaTypes)],
            WrappedContent.Problem => [errors.OfProblemService(statusCode, response.ValueType!)],
            WrappedContent.Bytes => [PossibleBody.Opaque(plan.Style, response.IsGuess ? ProducedFiles() : response.MediaTypes)],
            WrappedContent.UnknownValue => LikelyThenUnknown(errors.OfStatusResult(statusCode) ?? AnyValue()),
            WrappedContent.Unknown => LikelyThenUnknown(errors.OfStatusResult(statusCode)),
        };
    }

    /// <summary>An <see cref="IResult"/> writes with the JSON settings of minimal APIs, in a controller too.</summary>
    private PossibleBody Value(Type type, string[] mediaTypes)
    {
        var style = plan.App.MinimalApis;
        if (!ResponseMetadata.CanDescribe(type, plan.App))
        {
            return PossibleBody.Opaque(style, mediaTypes);
        }

        return PossibleBody.As(type, style, mediaTypes) with
        {
            IsItemStream = mediaTypes is [MediaTypes.EventStream],
        };
    }

    private PossibleBody AnyValue() => PossibleBody.As(typeof(object), plan.Style, plan.Produces is [] ? [MediaTypes.Json] : plan.Produces);

    private PossibleBody?[] LikelyThenUnknown(PossibleBody? likely) =>
        likely is null ? [PossibleBody.Unknown(plan.Style)] : [likely, PossibleBody.Unknown(plan.Style)];

    /// <summary><c>[Produces]</c> does not bind a file. Where it names no format for models, it is there to describe one.</summary>
    private string[] ProducedFiles() =>
        Array.FindAll(plan.Produces, mediaType => AcceptReader.ReadOne(mediaType) is { IsJson: false, IsXml: false });
}
