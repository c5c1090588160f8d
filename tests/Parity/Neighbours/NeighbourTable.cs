using System.Text.Json;
using Asp.Versioning;
using Hellang.Middleware.ProblemDetails.Mvc;
using IdempotentAPI.Cache.DistributedCache.Extensions.DependencyInjection;
using IdempotentAPI.Core;
using IdempotentAPI.Extensions.DependencyInjection;
using IdempotentAPI.Filters;
using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.OData;
using OpenTelemetry.Trace;
using HellangSetup = Hellang.Middleware.ProblemDetails.ProblemDetailsExtensions;

namespace ResultGen.Parity.Neighbours;

/// <summary>Every neighbour that the twins are run beside. A new one is one more row.</summary>
public static class NeighbourTable
{
    private const string Xml = "XML";
    private const string Problems = "problems";
    private const string Pages = "pages";
    private const string Storing = "storing";
    private const string AfterNext = "after next";

    public static readonly Neighbour[] All =
    [
        new("nothing"),
        new("OData") { Mvc = mvc => mvc.AddOData(), Accepts = ["application/json;odata.metadata=full", "text/plain"] },
        new("Newtonsoft") { Mvc = mvc => mvc.AddNewtonsoftJson() },
        new("JSON settings") { Mvc = mvc => mvc.AddJsonOptions(o => Restyle(o.JsonSerializerOptions)), Services = RestyleMinimalApis },
        new("XmlSerializer")
        {
            Mvc = mvc => mvc.AddXmlSerializerFormatters(),
            Accepts = ["text/xml"],
            Role = Xml,
        },
        new("DataContractSerializer") { Mvc = mvc => mvc.AddXmlDataContractSerializerFormatters(), Role = Xml },
        new("XML first") { Mvc = First(new XmlSerializerOutputFormatter()), Role = Xml },
        new("formatter by type") { Mvc = Last(new ByTypeFormatter()), Accepts = ["text/csv"] },
        new("formatter by exact type") { Mvc = Last(new ByExactTypeFormatter()), Accepts = ["text/tab-separated-values"] },
        new("formatter by value") { Mvc = Last(new ByValueFormatter()), Accepts = ["text/vcard", "text/vcard, application/json;q=0.5"] },
        new("formatter by request") { Mvc = First(new ByRequestFormatter()) },
        new("bare formatter") { Mvc = Last(new BareFormatter()), Accepts = ["application/yaml", "application/json, application/yaml"] },
        new("JSON formatter subclass") { Mvc = First(new JsonSubclassFormatter()) },
        new("string formatter subclass") { Mvc = First(new StringSubclassFormatter()) },
        new("null formatter") { Mvc = First(new NullFormatter()) },
        new("problem XML formatter")
        {
            Mvc = Last(new ProblemXmlFormatter()),
            Accepts = ["application/problem+xml"],
            Role = Xml,
        },
        new("UTF-16 client") { RequestHeaders = [("Accept-Charset", "utf-16")], Role = AfterNext },
        new("global Produces") { Mvc = mvc => mvc.AddMvcOptions(o => o.Filters.Add(new ProducesAttribute("application/json"))) },
        new("406 switched on") { Mvc = mvc => mvc.AddMvcOptions(o => o.ReturnHttpNotAcceptable = true) },
        new("media type set ahead") { Pipeline = app => app.Use(OwnHooks.ChooseVendorType) },
        new("result executor") { Services = services => services.AddSingleton<IActionResultExecutor<ObjectResult>, EnvelopeExecutor>() },
        new("formatter selector")
        {
            Services = services => services.AddSingleton<OutputFormatterSelector, LastFormatterSelector>(),
            Role = Xml,
        },
        new("result filter") { Mvc = mvc => mvc.AddMvcOptions(o => o.Filters.Add(new InspectingFilter())) },
        new("problem factory") { Services = services => services.AddSingleton<ProblemDetailsFactory, OwnProblemFactory>() },
        new("problem writer")
        {
            Services = services => services.AddSingleton<IProblemDetailsWriter, OwnProblemWriter>().AddProblemDetails(),
        },
        new("problem writer before MVC") { BeforeMvc = services => services.AddSingleton<IProblemDetailsWriter, OwnProblemWriter>() },
        new("problem service") { Services = services => services.AddSingleton<IProblemDetailsService, OwnProblemService>() },
        new("hook that adds") { Services = Hook(OwnHooks.AddOnceAndRemoveTraceId), Role = Problems },
        new("hook that replaces") { BeforeMvc = Hook(OwnHooks.ReplaceProblem), Role = Problems },
        new("hook that changes the status") { Services = Hook(OwnHooks.ChangeStatus), Role = Problems },
        new("exception handler") { Services = services => services.AddExceptionHandler<OwnExceptionHandler>() },
        new("exception handler that throws") { Services = services => services.AddExceptionHandler<ThrowingExceptionHandler>() },
        new("status code selector") { Services = services => services.AddExceptionHandler(o => o.StatusCodeSelector = _ => 503) },
        new("own UseExceptionHandler") { Services = services => services.AddProblemDetails(), Pipeline = app => app.UseExceptionHandler() },
        new("Hellang")
        {
            Services = AddHellang,
            Pipeline = app => HellangSetup.UseProblemDetails(app),
            Role = Problems,
        },
        new("IdempotentAPI")
        {
            Mvc = AddIdempotency,
            NeedsPost = true,
            StoresAnswers = true,
            Role = Storing,
        },
        new("Asp.Versioning") { Services = AddVersioning, Accepts = ["application/json;v=1.0", "application/json;v=9.0"] },
        new("OpenTelemetry") { Services = AddTracing },
        new("own activity") { Pipeline = app => app.Use(OwnHooks.RunInOwnActivity) },
        new("output cache")
        {
            Services = AddOutputCache,
            Pipeline = app => app.UseOutputCache(),
            StoresAnswers = true,
            Role = Storing,
        },
        new("response cache")
        {
            Services = services => services.AddResponseCaching(),
            Pipeline = UseResponseCache,
            StoresAnswers = true,
            Role = Storing,
        },
        new("compression")
        {
            Services = services => services.AddResponseCompression(),
            AheadOfErrors = app => app.UseResponseCompression(),
            RequestHeaders = [("Accept-Encoding", "gzip")],
        },
        new("timeouts") { Services = AddTimeouts, Pipeline = app => app.UseRequestTimeouts() },
        new("status code pages") { Pipeline = app => app.UseStatusCodePages("text/plain", "Status {0}"), Role = Pages },
        new("status code pages ahead") { AheadOfErrors = app => app.UseStatusCodePages("text/plain", "Status {0}"), Role = Pages },
        new("envelope middleware") { Pipeline = app => app.Use(OwnHooks.WrapInEnvelope), Role = AfterNext },
        new("commit that fails") { Pipeline = app => app.Use(OwnHooks.FailToCommit), Role = AfterNext },
        new("failure after CompleteAsync") { Pipeline = app => app.Use(OwnHooks.FailAfterCompleting), Role = AfterNext },
    ];

    public static Neighbour Named(string name) => All.Single(neighbour => neighbour.Name == name);

    private static Action<IMvcBuilder> First(IOutputFormatter formatter) =>
        mvc => mvc.AddMvcOptions(o => o.OutputFormatters.Insert(0, formatter));

    private static Action<IMvcBuilder> Last(IOutputFormatter formatter) => mvc => mvc.AddMvcOptions(o => o.OutputFormatters.Add(formatter));

    private static Action<IServiceCollection> Hook(Action<ProblemDetailsContext> hook) =>
        services => services.AddProblemDetails(o => o.CustomizeProblemDetails = hook);

    private static void Restyle(JsonSerializerOptions json) =>
        (json.WriteIndented, json.PropertyNamingPolicy) = (true, JsonNamingPolicy.SnakeCaseLower);

    private static void RestyleMinimalApis(IServiceCollection services) =>
        services.ConfigureHttpJsonOptions(o => o.SerializerOptions.PropertyNamingPolicy = JsonNamingPolicy.KebabCaseUpper);

    private static void AddHellang(IServiceCollection services) => HellangSetup.AddProblemDetails(services).AddProblemDetailsConventions();

    private static void AddIdempotency(IMvcBuilder mvc)
    {
        mvc.AddMvcOptions(o => o.Filters.Add(new IdempotentAttribute()));
        mvc.Services.AddIdempotentAPI(new IdempotencyOptions()).AddDistributedMemoryCache().AddIdempotentAPIUsingDistributedCache();
    }

    private static void AddVersioning(IServiceCollection services) =>
        services
            .AddApiVersioning(o =>
            {
                o.ApiVersionReader = new MediaTypeApiVersionReader();
                o.AssumeDefaultVersionWhenUnspecified = true;
                o.ReportApiVersions = true;
            })
            .AddMvc();

    private static void AddTracing(IServiceCollection services)
    {
        var recorder = (Recorder)services.First(service => service.ServiceType == typeof(Recorder)).ImplementationInstance;
        services
            .AddOpenTelemetry()
            .WithTracing(tracing =>
                tracing.AddAspNetCoreInstrumentation(o => o.RecordException = true).AddInMemoryExporter(recorder.Traces)
            );
    }

    private static void AddOutputCache(IServiceCollection services) =>
        services.AddOutputCache(o => o.AddBasePolicy(policy => policy.Cache()));

    private static void UseResponseCache(WebApplication app) => app.UseResponseCaching().Use(OwnHooks.MarkAsPublic);

    private static void AddTimeouts(IServiceCollection services) =>
        services.AddRequestTimeouts(o => o.DefaultPolicy = new() { Timeout = TimeSpan.FromMinutes(5) });
}
