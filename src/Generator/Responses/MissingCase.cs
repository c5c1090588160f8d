using Microsoft.CodeAnalysis.CSharp;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Responses;

/// <summary>The declaration that would make a response legal. A message shows it, and the diagnostic carries it to the fix.</summary>
internal sealed record MissingCase(Statuses Statuses, ITypeSymbol? Body)
{
    private const string NameKey = "Statuses";
    private const string BodyIdKey = "BodyId";
    private const string BodyTextKey = "BodyText";

    public ImmutableDictionary<string, string?> Properties =>
        ImmutableDictionary<string, string?>.Empty.Add(NameKey, Statuses.DefaultName).Add(BodyTextKey, BodyText).Add(BodyIdKey, BodyId);

    private string? BodyText => ReturnsText.BodyArgument(Body, TypeSymbols.Display);

    private string? BodyId => Body is null || Body.MentionsTypeParameter() ? null : DocumentationCommentId.CreateReferenceId(Body);

    public static MissingCase For(SentResponse response, int status, bool inUnion, SemanticModel model)
    {
        var statuses = Statuses.Only(status);
        return new(statuses, statuses.AllowsBody ? BodyFor(response, inUnion, model) : null);
    }

    /// <summary>The type itself if an attribute can name it, and else <c>object</c>.</summary>
    public static ITypeSymbol Nameable(ITypeSymbol? type, Compilation compilation)
    {
        if (type is null || type.SpecialType == SpecialType.System_Void)
        {
            return compilation.ObjectType;
        }

        return type.Parts().Any(HasNoName) ? compilation.ObjectType : type;
    }

    /// <summary>The attribute that a diagnostic asks for, or null if it asks for none.</summary>
    public static ReturnsText? Read(Diagnostic diagnostic, Compilation compilation, Func<ITypeSymbol, string> spell)
    {
        var properties = diagnostic.Properties;
        if (properties.GetValueOrDefault(NameKey) is not { } name || Statuses.Named(name) is not { } statuses)
        {
            return null;
        }

        var id = properties.GetValueOrDefault(BodyIdKey);
        var body = id is null ? null : DocumentationCommentId.GetFirstSymbolForReferenceId(id, compilation) as ITypeSymbol;
        return new(statuses, ReturnsText.BodyArgument(body, spell) ?? properties.GetValueOrDefault(BodyTextKey));
    }

    /// <summary>The advice of RG0001.</summary>
    public string Advice(IMethodSymbol? function, UnionTarget? union) => $"Add {this} to {Wording.PlaceOfCases(function, union)}";

    /// <summary>The advice of RG0002, for a status that has these cases already.</summary>
    public string AdviceBeside(IEnumerable<DeclaredCase> cases)
    {
        if (!Statuses.AllowsBody)
        {
            return $"Remove the body, since HTTP gives {Statuses} none";
        }

        var isNameTaken = cases.Any(@case => @case.Statuses == Statuses && @case is { HasDefaultName: true, FromPipeline: false });
        return isNameTaken
            ? $"Return what is declared, or change the attribute to {this}. To return both, add a second one with a Name"
            : $"Return what is declared, or add {this}";
    }

    public override string ToString() => $"[{new ReturnsText(Statuses, BodyText).Print()}]";

    private static bool HasNoName(ITypeSymbol type) => type.IsAnonymousType || type.TypeKind is TypeKind.Dynamic or TypeKind.Error;

    private static ITypeSymbol? BodyFor(SentResponse response, bool inUnion, SemanticModel model)
    {
        // In a union, a result that does more than send an object is wrapped.
        if (inUnion && response.Content is ResponseContent.Text or ResponseContent.File or ResponseContent.Authentication)
        {
            return model.GetTypeInfo(response.Expression).Type;
        }

        var compilation = model.Compilation;
        return response.Content switch
        {
            ResponseContent.None when response.BecomesProblem => compilation.GetTypeByMetadataName(KnownTypes.ProblemDetails),
            ResponseContent.Text => compilation.GetSpecialType(SpecialType.System_String),
            ResponseContent.File => compilation.GetTypeByMetadataName("System.IO.Stream"),
            ResponseContent.Object or ResponseContent.Json or ResponseContent.Problem => Nameable(response.BodyType, compilation),
            _ => null,
        };
    }
}
