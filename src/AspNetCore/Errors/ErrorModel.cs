namespace ResultGen.Errors;

/// <summary>The app's own error body, as given to <see cref="ErrorOptions.UseBody"/>.</summary>
internal sealed record ErrorModel(Type BodyType, Func<ErrorContext, object> Create);
