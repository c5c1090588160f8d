using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;
using ResultGen.Generator.Parsing;
using ResultGen.Generator.Responses;
using ResultGen.Migration.Discovery;
using ResultGen.Migration.Rewriting;

namespace ResultGen.Migration.Planning;

/// <summary>What one <c>[ProducesResponseType]</c> or check-only <c>[Returns]</c> says, as a case that the pipeline sends.</summary>
/// <param name="Syntax">The attribute.</param>
/// <param name="Case">The case.</param>
/// <param name="SaysBody">Whether the attribute names the body or denies one, and does not leave it to convention.</param>
/// <param name="IsOurs">Whether it is <c>[Returns]</c>.</param>
internal sealed record DocumentedResponse(AttributeSyntax Syntax, PlannedCase Case, bool SaysBody, bool IsOurs)
{
    /// <summary>Whether it is a <c>[Returns]</c> that already says <c>FromPipeline</c>.</summary>
    public bool IsFromPipeline { get; private init; }

    public static IEnumerable<DocumentedResponse> ReadAll(Candidate function) =>
        function.Symbol.GetAttributes().Select(attribute => Read(attribute, function)).OfType<DocumentedResponse>();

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

        var body = statuses.AllowsBody ? DocumentedBody(attribute, written, function) : null;
        var @case = new PlannedCase(statuses, body)
        {
            FromPipeline = true,
            Description = attribute.Named("Description") as string,
            ContentTypes = body is null || body.IsProblem() ? [] : MediaTypesIn(attribute),
        };
        return new(syntax, @case, SaysBody: written.Type is not null, IsOurs: attribute.IsCase())
        {
            IsFromPipeline = attribute.Named("FromPipeline") is true,
        };
    }

    private static ProducedResponse? ReadReturns(AttributeData attribute) =>
        attribute.Argument(0) is int status ? new(status, attribute.TypeArgument() ?? attribute.Argument(1) as ITypeSymbol) : null;

    private static ITypeSymbol? DocumentedBody(AttributeData attribute, ProducedResponse written, Candidate function)
    {
        if (written.Type is not null || attribute.IsCase())
        {
            return written.Body;
        }

        // [ApiController] documents a problem for a client error with no type, but authorization sends none.
        var mayBeProblem = written.Status is 400 or (> 403 and < 500);
        return mayBeProblem && function.IsUnder("ApiControllerAttribute") ? function.Type(KnownTypes.ProblemDetails) : null;
    }

    private static string[] MediaTypesIn(AttributeData attribute)
    {
        var positional = attribute
            .ConstructorArguments.SelectMany(ItemsOf)
            .Where(argument => argument.Kind == TypedConstantKind.Primitive)
            .Select(argument => argument.Value);
        var texts = attribute.NamedArray("ContentTypes").Concat(positional).OfType<string>();
        return [.. texts.Where(text => MediaTypes.Fault(text) is null)];
    }

    private static IEnumerable<TypedConstant> ItemsOf(TypedConstant argument) =>
        argument is { Kind: TypedConstantKind.Array, IsNull: false } ? argument.Values : ImmutableArray.Create(argument);
}
