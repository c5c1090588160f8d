namespace ResultGen.Errors;

/// <summary>The app's own error body, as given to <see cref="ErrorOptions.UseBody"/>.</summary>
internal sealed class ErrorModel(Type bodyType, Func<ErrorBodyContext, object> create)
{
    public Type BodyType => bodyType;

    public object Create(ErrorBodyContext context) => create(context);
}
