namespace ResultGen.OpenApi.Tests.Support;

public static class Validation
{
    /// <summary>The framework's validation generator fails on a project with two calls of <c>AddValidation</c>.</summary>
    public static IServiceCollection AddTo(IServiceCollection services) => services.AddValidation();

    /// <summary>That generator learns of a model only from a handler that is mapped by name, and then checks it on every endpoint.</summary>
    public static void IntroduceNewProduct(WebApplication app) =>
        app.MapPost("/introduction", (NewProduct input) => input.Name).ExcludeFromDescription();
}
