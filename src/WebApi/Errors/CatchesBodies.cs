using ResultGen.CompilerServices;
using ResultGen.Errors;

namespace ResultGen.WebApi.Errors;

/// <summary>What <c>Catches</c> can make of an exception: no body, an <see cref="HttpError"/>, the app's error model or a string.</summary>
internal static class CatchesBodies
{
    public static bool CanMake(Type? bodyType, ErrorModel? model) => Classify(bodyType, model) != Source.Unsupported;

    public static object? Make(ResponseCase declared, ErrorModel? model, ErrorBodyContext context) =>
        Classify(declared.BodyType, model) switch
        {
            Source.NoBody => null,
            Source.HttpError => context.Error,
            Source.AppModel => model!.Create(context),
            _ => context.Error.ExceptionMessage ?? declared.Description ?? context.Error.Message,
        };

    private static Source Classify(Type? bodyType, ErrorModel? model)
    {
        if (bodyType is null)
        {
            return Source.NoBody;
        }

        if (bodyType == typeof(HttpError))
        {
            return Source.HttpError;
        }

        if (bodyType.IsAssignableFrom(model?.BodyType))
        {
            return Source.AppModel;
        }

        return bodyType == typeof(string) ? Source.Text : Source.Unsupported;
    }

    private enum Source
    {
        NoBody,
        HttpError,
        AppModel,
        Text,
        Unsupported,
    }
}
