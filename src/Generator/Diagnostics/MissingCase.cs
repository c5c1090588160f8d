using ResultGen.Generator.Answers;
using ResultGen.Generator.Contracts;

namespace ResultGen.Generator.Diagnostics;

/// <summary>The declaration that would make an answer legal. A message shows it, and the diagnostic carries it to the fix.</summary>
internal sealed record MissingCase(string Statuses, ITypeSymbol? Body)
{
    private const string StatusesKey = "Statuses";
    private const string BodyIdKey = "BodyId";
    private const string BodyTextKey = "BodyText";

    public ImmutableDictionary<string, string?> Properties =>
        ImmutableDictionary<string, string?>
            .Empty.Add(StatusesKey, Statuses)
            .Add(BodyTextKey, BodyArgument(Symbols.Display))
            .Add(
                BodyIdKey,
                Body is null || Body.Parts().Any(part => part is ITypeParameterSymbol)
                    ? null
                    : DocumentationCommentId.CreateReferenceId(Body)
            );

    /// <summary>The case for an answer. In a union, a result that does more than send an object is wrapped.</summary>
    public static MissingCase For(Answer answer, int status, bool inUnion, SemanticModel model)
    {
        var compilation = model.Compilation;
        var statuses = Contracts.Statuses.Of(status);
        var body = answer.Content switch
        {
            _ when !statuses.AllowsBody => null,
            AnswerContent.None => answer.BecomesProblem ? compilation.GetTypeByMetadataName(KnownTypes.ProblemDetails) : null,
            AnswerContent.Text or AnswerContent.File or AnswerContent.Authentication when inUnion => model
                .GetTypeInfo(answer.Expression)
                .Type,
            AnswerContent.Text => compilation.GetSpecialType(SpecialType.System_String),
            AnswerContent.File => compilation.GetTypeByMetadataName("System.IO.Stream"),
            AnswerContent.Object or AnswerContent.Json or AnswerContent.Problem => Nameable(answer.BodyType, compilation),
            _ => null,
        };
        return new(statuses.ToString(), body);
    }

    public static ITypeSymbol Nameable(ITypeSymbol? type, Compilation compilation) =>
        type is null
        || type.SpecialType == SpecialType.System_Void
        || type.Parts().Any(part => part.IsAnonymousType || part.TypeKind is TypeKind.Dynamic or TypeKind.Error)
            ? compilation.ObjectType
            : type;

    /// <summary>The status and the arguments of the attribute that a diagnostic asks for, or null if it asks for none.</summary>
    public static (string Statuses, string Arguments)? Read(Diagnostic diagnostic, Compilation compilation, Func<ITypeSymbol, string> spell)
    {
        if (diagnostic.Properties.GetValueOrDefault(StatusesKey) is not { } statuses)
        {
            return null;
        }

        var body = diagnostic.Properties.GetValueOrDefault(BodyIdKey) is { } id
            ? DocumentationCommentId.GetFirstSymbolForReferenceId(id, compilation) as ITypeSymbol
            : null;
        return (
            statuses,
            Arguments(statuses, new MissingCase(statuses, body).BodyArgument(spell) ?? diagnostic.Properties.GetValueOrDefault(BodyTextKey))
        );
    }

    public override string ToString() => $"[Returns({Arguments(Statuses, BodyArgument(Symbols.Display))})]";

    private static string Arguments(string statuses, string? body) => body is null ? statuses : $"{statuses}, {body}";

    private string? BodyArgument(Func<ITypeSymbol, string> spell) =>
        Body switch
        {
            null => null,
            ITypeParameterSymbol => $"nameof({Body.Name})",
            INamedTypeSymbol { Arity: > 0 } generic when generic.TypeArguments.Any(argument => argument is ITypeParameterSymbol) =>
                $"typeof({generic.Name}<{new string(',', generic.Arity - 1)}>)",
            _ => $"typeof({spell(Body)})",
        };
}
