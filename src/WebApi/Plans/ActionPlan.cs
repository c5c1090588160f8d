using System.Net.Http.Formatting;
using System.Runtime.CompilerServices;
using System.Web.Http.Controllers;
using System.Web.Http.Services;
using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Conditions;
using ResultGen.Offering;
using ResultGen.WebApi.Configuration;
using ResultGen.WebApi.Formats;
using ResultGen.WebApi.Writers;

namespace ResultGen.WebApi.Plans;

/// <summary>Everything about one action's responses that can be worked out once. A request that found no action has a plan too.</summary>
internal sealed class ActionPlan : IActionSettings
{
    private static readonly ConditionalWeakTable<object, ActionPlan> Known = new();

    private readonly bool returnsUnion;
    private readonly bool sendsNotAcceptable;

    private ActionPlan(HttpConfiguration configuration, HttpActionDescriptor? action)
    {
        var unionCases = UnionCases.TryRead(action?.ReturnType);
        returnsUnion = unionCases is not null;
        Cases = unionCases ?? CheckOnlyCases(action);
        PipelineStatuses = PipelineStatuses.DeclaredIn(Cases);
        IsUndeclared = action is not null && Cases.Length == 0;
        MakesOwnResponses = action is not null && !returnsUnion;

        Configuration = configuration;
        Options = configuration.GetResultGenOptions();
        Formats = AppFormats.ForConfiguration(configuration, Options);
        sendsNotAcceptable = Options.ReturnNotAcceptable || NegotiatorRefuses(configuration);
        SuccessFormats = new(Cases, declared => BodyWriters.ForCase(declared).DeclaredOffers(declared, Formats));
    }

    public HttpConfiguration Configuration { get; }

    public ResultGenOptions Options { get; }

    public AppFormats Formats { get; }

    /// <summary>The cases of the union or of a check-only action.</summary>
    public ResponseCase[] Cases { get; }

    /// <summary>Whether there is an action, and it does not use ResultGen.</summary>
    public bool IsUndeclared { get; }

    /// <summary>Whether there is an action, and it returns no union. Checking an action changes nothing that it sends.</summary>
    public bool MakesOwnResponses { get; }

    public PipelineStatuses PipelineStatuses { get; }

    /// <summary>Whether errors that are not its cases get the error body. Without a union, that waits until the app asks for one model.</summary>
    public bool CompletesErrors => !MakesOwnResponses || Options.Errors.Model is not null;

    public bool CanSendNotAcceptable => sendsNotAcceptable && SuccessFormats.CanBeUnacceptable;

    public SuccessFormats<HttpRequestMessage> SuccessFormats { get; }

    public static ActionPlan ForRequest(HttpRequestMessage request)
    {
        if (request.GetActionDescriptor() is { } action)
        {
            return ForAction(action);
        }

        return Known.GetValue(request.GetConfiguration(), static key => new((HttpConfiguration)key, action: null));
    }

    public static ActionPlan ForAction(HttpActionDescriptor action)
    {
        // Tracing wraps the descriptor anew for each request.
        var inner = Decorator.GetInner(action);
        return Known.GetValue(inner, static key => new(((HttpActionDescriptor)key).Configuration, (HttpActionDescriptor)key));
    }

    public bool IsNotAcceptableTo(HttpRequestMessage request) => sendsNotAcceptable && SuccessFormats.AreUnacceptableTo(request);

    /// <summary>Whether a check-only action has declared this very answer, which error handling must then leave alone.</summary>
    public bool DeclaresOwn(int statusCode, Type? bodyType)
    {
        if (returnsUnion)
        {
            return false;
        }

        var own = Cases.Where(declared => !declared.FromPipeline);
        return own.Any(declared => declared.Statuses.Contains(statusCode) && declared.BodyType == bodyType);
    }

    // The app's own negotiator gives its refusal itself.
    private static bool NegotiatorRefuses(HttpConfiguration configuration) =>
        AppNegotiator.FindIn(configuration) is null
        && Decorator.GetInner(configuration.Services.GetContentNegotiator()) is DefaultContentNegotiator { ExcludeMatchOnTypeOnly: true };

    private static ResponseCase[] CheckOnlyCases(HttpActionDescriptor? action)
    {
        if (action is not ReflectedHttpActionDescriptor reflected)
        {
            return [];
        }

        return AttributeCases.TryRead(reflected.MethodInfo) ?? [];
    }
}
