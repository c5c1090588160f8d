using Microsoft.AspNetCore.Mvc;
using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Formats;
using ResultGen.Plans;
using ResultGen.Problems;
using ResultGen.Sending;
using ResultGen.Writers;

namespace ResultGen.Mvc;

/// <summary>
/// A case with a body, as an <see cref="ObjectResult"/>. What filters change on it is what is sent. It has no <c>ToString</c>, because
/// MVC logs that.
/// </summary>
internal sealed class UnionObjectResult : ObjectResult
{
    private readonly ResultUnion union;
    private ProblemDetails? incompleteProblem;

    public UnionObjectResult(ResultUnion union)
        : base(PortableProblems.AsSent(union.UntypedBody))
    {
        this.union = union;
        StatusCode = union.StatusCode;
        DeclaredType = PortableProblems.SentType(union.DeclaredCase.BodyType!);
        if (Value is ProblemDetails given)
        {
            // Filters may change the problem that they see, and the caller's may be shared.
            Value = incompleteProblem = ProblemConventions.Copy(given);
        }
    }

    /// <summary>Completes the case's problem, if that has not happened. Filters see it complete, as they do that of <c>Problem()</c>.</summary>
    public void CompleteProblem(HttpContext httpContext, AppPlan app)
    {
        if (incompleteProblem is null || !ReferenceEquals(Value, incompleteProblem))
        {
            return;
        }

        var problem = app.Controllers.Problems.CompleteCase(httpContext, incompleteProblem, StatusCode ?? union.StatusCode, union.Caught);
        (Value, StatusCode, incompleteProblem) = (problem, problem.Status, null);
    }

    public override Task ExecuteResultAsync(ActionContext context)
    {
        var httpContext = context.HttpContext;
        var plan = EndpointPlans.For(context);
        CompleteProblem(httpContext, plan.App);
        var statusCode = StatusCode ?? union.StatusCode;
        AlignProblemWith(statusCode);

        var settings = SettingsAfterFilters(plan);
        var writer = WriterAfterFilters(plan, settings);
        var response = new CaseResponse(httpContext, statusCode, union, Value, CaseSender.SendError)
        {
            Offers = OffersAfterFilters(httpContext, writer, settings),
            ProblemIsComplete = true,
        };
        if (ConditionalResponses.TryAnswer(plan, writer, ref response) is { } answering)
        {
            return answering;
        }

        CaseSender.Prepare(plan, writer, response);
        if (!AppsExecutor.MustRun(plan.App) || !IsForFormatters(writer) || !StatusSpan.AllowsBody(statusCode))
        {
            return writer.WriteAsync(response);
        }

        ResponseHead.Write(httpContext, statusCode, union);
        return AppsExecutor.ExecuteAsync(context, this, response.Offers ?? writer.Offers!, plan.App);
    }

    private static bool IsForFormatters(BodyWriter writer) =>
        BodyHandling.For(writer.Case.BodyType).Schema is BodySchema.OfType or BodySchema.Text;

    private void AlignProblemWith(int statusCode)
    {
        if (Value is ProblemDetails problem && problem.Status != statusCode)
        {
            var aligned = ProblemConventions.Copy(problem);
            aligned.Status = statusCode;
            Value = aligned;
        }
    }

    private WriterSettings SettingsAfterFilters(EndpointPlan plan)
    {
        if (Formatters is { Count: > 0 })
        {
            var controllers = plan.App.Controllers;
            var formats = plan.App.Formatters.ForResult(Formatters, controllers.Formats.Json);
            return plan.Settings with { Style = controllers with { Formats = formats } };
        }

        // Middleware or a test may run the result outside any action.
        return plan.Action is null ? plan.Settings with { Style = plan.App.Controllers } : plan.Settings;
    }

    private BodyWriter WriterAfterFilters(EndpointPlan plan, WriterSettings settings)
    {
        var declared = union.DeclaredCase;
        var sentType = PortableProblems.SentType(declared.BodyType!);
        var bodyType = BodyTypeAfterFilters(sentType);
        if (bodyType == sentType)
        {
            return ReferenceEquals(settings, plan.Settings)
                ? plan.WriterFor(declared)
                : BodyHandling.For(bodyType).CreateWriter(declared, settings);
        }

        var keepsKind = BodyKinds.Of(bodyType) == BodyKinds.Of(declared.BodyType);
        var changed = new ResponseCase(declared.Name, declared.Statuses, bodyType)
        {
            ContentTypes = keepsKind ? declared.ContentTypes : [],
        };
        return BodyHandling.For(bodyType).CreateWriter(changed, settings);
    }

    private Type BodyTypeAfterFilters(Type declaredType)
    {
        var type = DeclaredType ?? Value?.GetType() ?? declaredType;
        if (Value is null)
        {
            var canBeNull = !type.IsValueType || Nullable.GetUnderlyingType(type) is not null;
            return canBeNull ? type : typeof(object);
        }

        if (type == declaredType && ReferenceEquals(Value, union.UntypedBody))
        {
            return type;
        }

        // A filter that wraps the value in an envelope seldom updates the declared type.
        return type != typeof(object) && type.IsInstanceOfType(Value) ? type : Value.GetType();
    }

    /// <summary><c>[Produces]</c> is part of the plan already. Any other list is a choice for this request, as with ?format=xml.</summary>
    private OfferSet? OffersAfterFilters(HttpContext httpContext, BodyWriter writer, WriterSettings settings)
    {
        if (ContentTypes.Count > 0)
        {
            return HasOnly(settings.Produces) ? null : Narrow(writer, settings, ContentTypes);
        }

        // MVC takes a media type that is on the response already as the choice.
        var preset = httpContext.Response.Headers.ContentType;
        var appliesHere = preset.Count == 1 && writer.Case.ContentTypes.Length == 0 && IsForFormatters(writer);
        return appliesHere ? Narrow(writer, settings, [preset[0]!]) : null;
    }

    private static OfferSet? Narrow(BodyWriter writer, WriterSettings settings, IList<string> mediaTypes) =>
        BodyHandling.For(writer.Case.BodyType).Narrow(writer, settings.Style.Formats, mediaTypes);

    private bool HasOnly(string[] mediaTypes)
    {
        if (ContentTypes.Count != mediaTypes.Length)
        {
            return false;
        }

        for (var index = 0; index < mediaTypes.Length; index++)
        {
            if (ContentTypes[index] != mediaTypes[index])
            {
                return false;
            }
        }

        return true;
    }
}
