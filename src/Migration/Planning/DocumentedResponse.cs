using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;
using ResultGen.Generator.Parsing;
using ResultGen.Generator.Responses;
using ResultGen.Migration.Discovery;
using ResultGen.Migration.Rewriting;

namespace ResultGen.Migration.Planning;

/// <summary>What one <c>[ProducesResponseType]</c>, check-only <c>[Returns]</c> or return type says, as a case that the pipeline sends.</summary>
/// <param name="Syntax">The attribute, or null for the return type.</param>
/// <param name="Case">The case.</param>
/// <param name="SaysBody">Whether the attribute names the body or denies one, and does not leave it to convention.</param>
/// <param name="IsOurs">Whether it is <c>[Returns]</c>.</param>
internal sealed record DocumentedResponse(AttributeSyntax? Syntax, PlannedCase Case, bool SaysBody, bool IsOurs)
{
    /// <summary>Whether it is a <c>[Returns]</c> that already says <c>FromPipeline</c>.</summary>
    public bool IsFromPipeline { get; private init; }

    /// <summary>Whether it cannot stay as it is written, as when its body is the <c>T</c> of <c>ActionResult&lt;T&gt;</c>.</summary>
    public bool MustBeRewritten { get; init; }

    /// <summary>The body that it names for a status such as 204, which has none.</summary>
    public ITypeSymbol? ImpossibleBody { get; private init; }

    public static IEnumerable<DocumentedResponse> ReadAll(Candidate function) =>
        function.Symbol.GetAttributes().Select(attribute => Read(attribute, function)).OfType<DocumentedResponse>();

    public static DocumentedResponse OfValueType(ITypeSymbol valueType, Statuses statuses) =>
        new(Syntax: null, new(statuses, valueType) { FromPipeline = true }, SaysBody: false, IsOurs: false) { MustBeRewritten = true };

    /// <summary>The body that the document has for a status, if it has one.</summary>
    public static ITypeSymbol? BodyOf(Candidate function, int status)
    {
        var documented = ReadAll(function)
            .LastOrDefault(response => response.Case.Statuses.Contains(status) && response.Case.Body is not null);
        return documented?.Case.Body ?? (Statuses.Only(status).IsSuccess ? function.ValueType : null);
    }

    /// <summary>Whether it may be true of a case.</summary>
    public bool Describes(PlannedCase returned, Compilation compilation)
    {
        if (returned.IsWrapped || returned.Statuses != Case.Statuses)
        {
            return false;
        }

        return !SaysBody || BodyMatch.MayBe(Case.Body, returned.Body, compilation);
    }

    private static DocumentedResponse? Read(AttributeData attribute, Candidate function)
    {
        var written = attribute.IsCase() ? ReadReturns(attribute) : ProducesAttributes.Read(attribute);
        if (written is null || attribute.ApplicationSyntaxReference?.GetSyntax() is not AttributeSyntax syntax)
        {
            return null;
        }

        var statuses = Statuses.Only(written.Status);
        if (!statuses.IsValid)
        {
            return null;
        }

        var isLeftToMvc = written.Type is null && !attribute.IsCase();
        var named = isLeftToMvc ? BodyByConvention(written.Status, function) : written.Body;
        var body = statuses.AllowsBody ? named : null;
        var @case = new PlannedCase(statuses, body)
        {
            FromPipeline = true,
            Description = attribute.Named("Description") as string,
            ContentTypes = body is null ? [] : MediaTypesIn(attribute),
        };
        return new(syntax, @case, SaysBody: written.Type is not null, IsOurs: attribute.IsCase())
        {
            IsFromPipeline = attribute.Named("FromPipeline") is true,
            MustBeRewritten = isLeftToMvc ? statuses.IsSuccess && body is not null : body is null && named is not null,
            ImpossibleBody = body is null ? named : null,
        };
    }

    private static ProducedResponse? ReadReturns(AttributeData attribute) =>
        attribute.Argument(0) is int status ? new(status, attribute.TypeArgument() ?? attribute.Argument(1) as ITypeSymbol) : null;

    /// <summary>The body that MVC documents for an attribute with no type.</summary>
    private static ITypeSymbol? BodyByConvention(int status, Candidate function)
    {
        if (status is 200 or 201)
        {
            return function.ValueType is { } value && !value.MentionsTypeParameter() ? value : null;
        }

        if (status is < 400 or >= 500 || !function.IsUnder("ApiControllerAttribute"))
        {
            return null;
        }

        var attributes = Annotations.Levels(function.Symbol).SelectMany(level => level.GetAttributes());
        var chosen = attributes.FirstOrDefault(attribute =>
            attribute.AttributeClass.Is(Endpoints.Mvc + "ProducesErrorResponseTypeAttribute")
        );
        var errorType = chosen?.Argument(0) as ITypeSymbol ?? function.Type(KnownTypes.ProblemDetails);
        return errorType.SpecialType == SpecialType.System_Void ? null : errorType;
    }

    private static string[] MediaTypesIn(AttributeData attribute)
    {
        var texts = attribute.NamedArray("ContentTypes").OfType<string>().Concat(AttributeTexts.Positional(attribute));
        return [.. texts.Where(text => MediaTypes.Fault(text) is null)];
    }
}
