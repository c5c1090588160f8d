using ResultGen.Cases;

namespace ResultGen.ResponseList;

/// <summary>What a wrapped result writes, as far as its type and its case tell.</summary>
internal enum WrappedContent
{
    /// <summary>Anything or nothing.</summary>
    Unknown,

    Nothing,

    /// <summary>Nothing, unless <c>[ApiController]</c> adds a problem.</summary>
    StatusResult,

    /// <summary>A value of a known type, in known media types.</summary>
    Value,

    /// <summary>A value of any type, which MVC negotiates.</summary>
    UnknownValue,

    /// <summary>A problem, through the problem details service.</summary>
    Problem,

    /// <summary>A file or other content that is sent as it is.</summary>
    Bytes,
}

/// <summary>One response of a wrapped result.</summary>
/// <param name="Statuses">The case's, or one that the result itself declares.</param>
/// <param name="Content">What it writes.</param>
/// <param name="MediaTypes">Empty where they are not known.</param>
/// <param name="ValueType">The type of the value or the problem.</param>
internal sealed record WrappedResponse(StatusSpan Statuses, WrappedContent Content, string[] MediaTypes, Type? ValueType = null)
{
    /// <summary>Whether any other declaration of its status knows better.</summary>
    public bool IsGuess => Content is WrappedContent.Unknown or WrappedContent.UnknownValue or WrappedContent.Bytes && MediaTypes is [];
}
