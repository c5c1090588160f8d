using Swashbuckle.AspNetCore.Annotations;

#pragma warning disable RG0019 // An app may keep the framework's own attributes.

namespace ResultGen.OpenApi.Tests;

public class AnnotatedActions : Actions
{
    [HttpGet]
    [Returns(200, typeof(Product))]
    [Returns(409, typeof(Duplicate))]
    [SwaggerResponse(200, "The product.")]
    [SwaggerResponse(409, "It is taken.")]
    public AnnotatedResult Annotated() => Product.Mug;
}

[ApiConventionType(typeof(DefaultApiConventions))]
public class ConventionalActions : Actions
{
    [HttpGet]
    [Returns(200, typeof(Product))]
    public FindProductResult Find(string? id) => Product.Mug;
}

/// <summary>What the framework's attributes and conventions say beside the cases.</summary>
public class OtherDeclarationTests
{
    [Theory]
    [BothHosts(ErrorSetup.Unregistered, false)]
    [BothHosts(ErrorSetup.Unregistered, true)]
    [BothHosts(ErrorSetup.Registered, false)]
    [BothHosts(ErrorSetup.Registered, true)]
    public async Task A_SwaggerResponse_with_only_a_description_leaves_the_body(HostKind host, ErrorSetup errors, bool hasPackages)
    {
        await using var app = await DocumentedApp.Start<AnnotatedActions>(host, errors, generators: services =>
        {
            AddGenerators(services, hasPackages);
            services.ConfigureSwaggerGen(o => o.EnableAnnotations());
        });

        var document = await Document.Of(app.Services, DocumentGenerator.Swashbuckle);

        Assert.Equal(("Product", "The product."), (document.Body("Annotated", "200"), document.Description("Annotated", "200")));
        Assert.Equal(("Duplicate", "It is taken."), (document.Body("Annotated", "409"), document.Description("Annotated", "409")));
    }

    [Theory]
    [InlineData(ErrorSetup.Unregistered, false)]
    [InlineData(ErrorSetup.Unregistered, true)]
    [InlineData(ErrorSetup.Registered, false)]
    [InlineData(ErrorSetup.Registered, true)]
    public async Task An_API_convention_adds_its_statuses_and_leaves_the_body(ErrorSetup errors, bool hasPackages)
    {
        await using var app = await DocumentedApp.Start<ConventionalActions>(HostKind.Controllers, errors, generators: services =>
            AddGenerators(services, hasPackages)
        );

        Assert.All(await app.Documents(), document =>
        {
            Assert.Equal("200 404 default", document.Statuses("Find"));
            Assert.Equal("Product", document.Body("Find", "200"));
            Assert.Equal("ProblemDetails", document.Body("Find", "404", "application/problem+json"));
        });
    }

    private static void AddGenerators(IServiceCollection services, bool hasPackages)
    {
        Action<IServiceCollection> add = hasPackages ? Document.AddGenerators : WithoutPackagesTests.AddPlainGenerators;
        add(services);
    }
}
