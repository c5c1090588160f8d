namespace ResultGen.Errors;

/// <summary>The app's own error body, as given to <see cref="ErrorOptions.UseBody"/>.</summary>
internal sealed class ErrorModel(Type bodyType, Func<ErrorContext, object> create)
{
    public Type BodyType => bodyType;

    public object Create(ErrorContext context) => create(context);
}
