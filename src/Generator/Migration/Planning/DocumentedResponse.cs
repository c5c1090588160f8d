using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Answers;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Migration.Discovery;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Migration.Planning;

/// <summary>What one <c>[ProducesResponseType]</c> or check-only <c>[Returns]</c> says, as a case that the pipeline sends.</summary>
/// <param name="Syntax">The attribute.</param>
/// <param name="Case">The case.</param>
/// <param name="SaysBody">Whether the attribute names the body or denies one, and does not leave it to convention.</param>
/// <param name="IsOurs">Whether it is <c>[Returns]</c>.</param>
internal sealed record DocumentedResponse(AttributeSyntax Syntax, PlannedCase Case, bool SaysBody, bool IsOurs)
{
    /// <summary>Whether it is a <c>[Returns]</c> that already says <c>FromPipeline</c>.</summary>
    public bool IsFromPipeline { get; private init; }

    public static IEnumerable<DocumentedResponse> Of(Candidate function) =>
        function.Symbol.GetAttributes().Select(attribute => Read(attribute, function)).OfType<DocumentedResponse>();

    public bool Describes(PlannedCase returned, Compilation compilation) =>
        !returned.IsWrapped
        && returned.Statuses == Case.Statuses
        && (
            !SaysBody
            || (
                Case.Body is null || returned.Body is null
                    ? Case.Body is null && returned.Body is null
                    : BodyMatch.MayBe(Case.Body, returned.Body, compilation)
            )
        );

    private static DocumentedResponse? Read(AttributeData attribute, Candidate function)
    {
        var written =
            attribute.IsCase() && attribute.Argument(0) is int own
                ? (own, attribute.AttributeClass!.TypeArguments.FirstOrDefault() ?? attribute.Argument(1) as ITypeSymbol)
                : ProducesAttributes.Read(attribute);
        if (
            written is not var (status, type)
            || !Statuses.Of(status).IsValid
            || attribute.ApplicationSyntaxReference?.GetSyntax() is not AttributeSyntax syntax
        )
        {
            return null;
        }

        // [ApiController] documents a problem for a client error with no type, but authorization sends none.
        var body =
            type is null && !attribute.IsCase() && status is 400 or (> 403 and < 500) && function.IsUnder("ApiControllerAttribute")
                ? function.Type(KnownTypes.ProblemDetails)
            : type?.SpecialType == SpecialType.System_Void || !Statuses.Of(status).AllowsBody ? null
            : type;
        var mediaTypes = attribute
            .NamedArray("ContentTypes")
            .Concat(
                attribute
                    .ConstructorArguments.SelectMany(argument =>
                        argument is { Kind: TypedConstantKind.Array, IsNull: false } ? argument.Values : ImmutableArray.Create(argument)
                    )
                    .Where(argument => argument.Kind == TypedConstantKind.Primitive)
                    .Select(argument => argument.Value)
            );
        var @case = new PlannedCase(Statuses.Of(status), body)
        {
            FromPipeline = true,
            Description = attribute.Named("Description") as string,
            ContentTypes =
                body is null || KnownTypes.KindOf(body) == BodyKind.Problem
                    ? []
                    : [.. mediaTypes.OfType<string>().Where(mediaType => MediaTypes.Fault(mediaType) is null)],
        };
        return new(syntax, @case, type is not null, attribute.IsCase()) { IsFromPipeline = attribute.Named("FromPipeline") is true };
    }
}
