using ResultGen.Cases;
using ResultGen.Client.Responses;
using ResultGen.Negotiation;
using ResultGen.Offering;

namespace ResultGen.Client.Cases;

/// <summary>Finds the one case that a response can be, from its status, its media type and whether it has a body.</summary>
internal static class CaseChooser
{
    private enum Fit
    {
        None,

        /// <summary>ResultGen would not send the case this way, but another server might.</summary>
        Loose,
        Exact,
    }

    public static ReadableCase Choose(ReadableUnion union, ReceivedResponse response, bool isEmpty) =>
        Find(Fit.Exact, union, response, isEmpty) ?? Find(Fit.Loose, union, response, isEmpty) ?? throw NoFit(union, response.StatusCode);

    private static ReadableCase? Find(Fit wanted, ReadableUnion union, ReceivedResponse response, bool isEmpty)
    {
        ReadableCase? found = null;
        foreach (var candidate in union.Cases)
        {
            if (candidate.Width > found?.Width)
            {
                break;
            }

            if (!candidate.Declared.Statuses.Contains(response.StatusCode) || FitOf(candidate, response, isEmpty) != wanted)
            {
                continue;
            }

            found = found is null ? candidate : throw Ambiguous(found, candidate);
        }

        return found;
    }

    private static Fit FitOf(ReadableCase candidate, ReceivedResponse response, bool isEmpty)
    {
        var (declared, kind) = (candidate.Declared, candidate.Kind);
        if (kind is BodyKind.Relayed or BodyKind.Wrapped)
        {
            return Fit.Exact;
        }

        if (kind == BodyKind.None)
        {
            return isEmpty && response.MediaType is null ? Fit.Exact : LooseIf(isEmpty);
        }

        if (response.MediaType is null)
        {
            var takesAnyBytes = kind is BodyKind.Bytes or BodyKind.Stream && declared.ContentTypes.Length == 0;
            return LooseIf(isEmpty ? declared.Nullable : takesAnyBytes);
        }

        return HasMediaType(candidate, response) ? Fit.Exact : Fit.None;
    }

    private static Fit LooseIf(bool fits) => fits ? Fit.Loose : Fit.None;

    private static bool HasMediaType(ReadableCase candidate, ReceivedResponse response)
    {
        if (candidate.Declared.ContentTypes.Length > 0)
        {
            return AcceptReader.ReadOne(response.ContentType!) is { } given && RawMediaTypes.Allows(candidate.Declared, given);
        }

        // A problem from the pipeline would pass for any model whose members are optional, and a model for a problem.
        var isModel = (response.IsJson || response.IsXml) && !response.IsProblem;
        return candidate.Kind switch
        {
            BodyKind.Model => isModel,
            BodyKind.Text => isModel || response.Is(MediaTypes.PlainText),
            BodyKind.Problem => response.IsProblem,
            BodyKind.Bytes or BodyKind.Stream => response.Is(MediaTypes.Bytes),
            BodyKind.None or BodyKind.Wrapped or BodyKind.Relayed => false,
        };
    }

    private static MismatchException Ambiguous(ReadableCase first, ReadableCase second) =>
        new($"cannot tell its cases {first.Declared.Name} and {second.Declared.Name} apart. Give them different statuses or ContentTypes");

    private static MismatchException NoFit(ReadableUnion union, int statusCode)
    {
        var sameStatus = Array.FindAll(union.Cases, one => one.Declared.Statuses.Contains(statusCode));
        var expected =
            sameStatus.Length > 0
                ? sameStatus.Select(one => $"{one.Declared.Statuses} with {BodyOf(one)}")
                : union.Cases.Select(one => one.Declared.Statuses.ToString());
        return new("expects " + string.Join(" or ", expected.Distinct()));
    }

    private static string BodyOf(ReadableCase candidate) =>
        candidate.Declared.ContentTypes.Length > 0 ? string.Join(" or ", candidate.Declared.ContentTypes) : UsualBodyOf(candidate.Kind);

    private static string UsualBodyOf(BodyKind kind) =>
        kind switch
        {
            BodyKind.None => "no body",
            BodyKind.Model => "JSON or XML",
            BodyKind.Text => "plain text, JSON or XML",
            BodyKind.Problem => $"{MediaTypes.ProblemJson} or {MediaTypes.ProblemXml}",
            BodyKind.Bytes or BodyKind.Stream => MediaTypes.Bytes,
            BodyKind.Wrapped or BodyKind.Relayed => "any body",
        };
}
