using ResultGen.Generator.Language;

namespace ResultGen.Generator.Responses;

/// <summary>The body to declare for a value that is passed to a factory.</summary>
/// <param name="Type">The body's type.</param>
/// <param name="Replacement">What has to be passed in place of the value; null if the factory takes it as it is.</param>
internal sealed record PassedBody(ITypeSymbol Type, string? Replacement = null)
{
    /// <summary>What follows the advice to declare the body.</summary>
    public string FurtherAdvice => Replacement is null ? "" : $", and pass {Replacement}";

    // A model state that is declared as itself is sent with its raw values and its exceptions.
    public static PassedBody For(SyntaxNode value, SemanticModel model)
    {
        var type = model.GetTypeInfo(value).Type;
        var compilation = model.Compilation;
        if (type.Is(KnownTypes.MvcModelState) && compilation.GetTypeByMetadataName(KnownTypes.MvcValidationProblem) is { } problem)
        {
            return new(problem);
        }

        if (type.Is(KnownTypes.WebApiModelState) && compilation.GetTypeByMetadataName(KnownTypes.WebApiError) is { } error)
        {
            return new(error, $"new HttpError({value}, includeErrorDetail: false)");
        }

        return new(MissingCase.Nameable(type, compilation));
    }
}
