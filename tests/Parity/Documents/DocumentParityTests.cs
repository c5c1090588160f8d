using System.Reflection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc.ActionConstraints;
using Microsoft.AspNetCore.Mvc.ApplicationModels;
using ResultGen.OpenApi.Tests.Support;

namespace ResultGen.Parity.Documents;

public class DocumentParityTests
{
    /// <summary>The row "Empty errors" of differences.md: the framework's twin has a problem, and the union sends none.</summary>
    private const string DeliberatelyEmpty = "GET /Controller/Framework/EmptyError";

    private static readonly Type[] Controllers =
    [
        typeof(FrameworkController),
        typeof(FrameworkDeclarationsController),
        typeof(FrameworkConventionsController),
        typeof(UnionController),
        typeof(UnionDeclarationsController),
        typeof(UnionConventionsController),
    ];

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public async Task In_every_generator_a_union_is_documented_with_all_that_its_framework_twin_is(bool registers, bool hasPackages)
    {
        await using var app = await Start(registers, hasPackages);
        var losses = new List<string>();

        foreach (var generator in Enum.GetValues<DocumentGenerator>())
        {
            var document = await Document.Of(app.Services, generator);
            var twins = document.Operations.Keys.Where(operation => operation.Contains("/Framework/", StringComparison.Ordinal)).ToList();

            Assert.True(twins.Count > 2 * Enum.GetValues<Shape>().Length, $"{generator} has only {twins.Count} of the twins.");
            var found = twins.Except([DeliberatelyEmpty]).SelectMany(new DocumentLosses(document).Of);
            losses.AddRange(found.Select(loss => $"{generator}: {loss}"));
        }

        Assert.True(losses.Count == 0, string.Join('\n', losses));
    }

    private static async Task<WebApplication> Start(bool registers, bool hasPackages)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        var mvc = builder.Services.AddControllers(o => o.Conventions.Add(new OnlyGet())).AddXmlSerializerFormatters();
        mvc.PartManager.FeatureProviders.Add(new OnlyControllers(Controllers));
        builder.Services.AddEndpointsApiExplorer().AddOpenApi().AddSwaggerGen().AddOpenApiDocument();
        if (hasPackages)
        {
            builder.Services.Configure<Microsoft.AspNetCore.OpenApi.OpenApiOptions>(Document.Name, o => o.AddResultGen());
            builder.Services.ConfigureSwaggerGen(o => o.AddResultGen());
        }

        if (registers)
        {
            builder.Services.AddResultGen();
        }

        var app = builder.Build();
        var bodies = new Bodies(new Recorder());
        app.MapControllers();
        Map(app, Twin.Framework, new FrameworkHandlers(bodies), new FrameworkDeclarations());
        Map(app, Twin.Union, new UnionHandlers(bodies), new UnionDeclarations());
        await app.StartAsync();
        return app;
    }

    private static void Map(WebApplication app, Twin twin, params object[] owners)
    {
        foreach (var owner in owners)
        {
            var methods = owner.GetType().GetMethods(BindingFlags.Public | BindingFlags.Instance);
            foreach (var method in methods.Where(method => method.DeclaringType != typeof(object)))
            {
                app.MapGet($"/{HostKind.MinimalApi}/{twin}/{method.Name}", Handlers.Of(owner, method));
            }
        }
    }

    /// <summary>The twins take any method, and a document has no word for that.</summary>
    private sealed class OnlyGet : IActionModelConvention
    {
        public void Apply(ActionModel action) => action.Selectors.Single().ActionConstraints.Add(new HttpMethodActionConstraint(["GET"]));
    }
}
