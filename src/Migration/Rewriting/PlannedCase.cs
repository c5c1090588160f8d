using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;

namespace ResultGen.Migration.Rewriting;

/// <summary>A <c>[Returns]</c> that a fix will write.</summary>
internal sealed record PlannedCase(Statuses Statuses, ITypeSymbol? Body)
{
    public static readonly string[] JsonOnly = ["application/json"];

    public string Name { get; init; } = Statuses.DefaultName;

    public string[] ContentTypes { get; init; } = [];

    public bool FromPipeline { get; init; }

    public string? Description { get; init; }

    /// <summary>Whether its body makes the whole response: a framework's result, or a Web API 2 action's own message.</summary>
    public bool IsWrapped => IsOwnMessage || Body.IsResult();

    public bool IsOwnMessage { get; init; }

    /// <summary>Whether one factory can serve both. Names are chosen later, so they do not count.</summary>
    public bool SharesFactoryWith(PlannedCase other) =>
        Statuses == other.Statuses
        && FromPipeline == other.FromPipeline
        && TypeSymbols.SameType(Body, other.Body)
        && ContentTypes.SequenceEqual(other.ContentTypes);

    public ReturnsText ToText(Func<ITypeSymbol, string> spell) =>
        new(Statuses, ReturnsText.BodyArgument(Body, spell))
        {
            Name = Name,
            ContentTypes = ContentTypes,
            FromPipeline = FromPipeline,
            Description = Description,
        };
}
