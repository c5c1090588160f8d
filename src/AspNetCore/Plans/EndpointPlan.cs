using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.Controllers;
using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Conditions;
using ResultGen.Errors;
using ResultGen.Formats;
using ResultGen.Offering;
using ResultGen.Writers;

namespace ResultGen.Plans;

/// <summary>Everything about one endpoint's responses that can be worked out once and not per request.</summary>
internal sealed class EndpointPlan
{
    private readonly object addingWriter = new();

    // A handful of entries, replaced whole when one is added; scanning them beats hashing.
    private volatile BodyWriter[] writers = [];

    public EndpointPlan(AppPlan app, IEnumerable<object> metadata)
    {
        App = app;
        Metadata = metadata;
        Action = metadata.OfType<ActionDescriptor>().LastOrDefault();
        Method = (Action as ControllerActionDescriptor)?.MethodInfo ?? metadata.OfType<MethodInfo>().FirstOrDefault();

        var unionCases = metadata.OfType<UnionMetadata>().LastOrDefault()?.Cases ?? UnionCasesOf(Action);
        ReturnsUnion = unionCases is not null;
        Cases = unionCases ?? CheckOnlyCasesOf(Method);
        GroupCases = [.. metadata.OfType<GroupCases>().SelectMany(group => group.Cases).Distinct()];
        PipelineStatuses = PipelineStatuses.DeclaredIn(Cases);

        string[] produces = [.. metadata.OfType<ProducesAttribute>().LastOrDefault()?.ContentTypes ?? []];
        Settings = new WriterSettings(FindStyle(), produces, app.Options, app.Logger)
        {
            ReturnsNotAcceptable = app.ReturnsNotAcceptable,
            ServesRanges = PipelineStatuses.PartialContent,
            ProblemWriters = app.ProblemWriters,
        };
        SuccessFormats = new(Cases, declared => WriterFor(declared).Offers);
    }

    public AppPlan App { get; }

    public IEnumerable<object> Metadata { get; }

    /// <summary>The controller action, or null in a minimal API.</summary>
    public ActionDescriptor? Action { get; }

    public MethodInfo? Method { get; }

    public WriterSettings Settings { get; }

    public ApiStyle Style => Settings.Style;

    /// <summary>The media types of the nearest <c>[Produces]</c>.</summary>
    public string[] Produces => Settings.Produces;

    /// <summary>The style of its errors. One that belongs to no action looks like the controllers' errors, if there are any.</summary>
    public ApiStyle ErrorStyle => Method is not null && Action is null ? App.MinimalApis : App.Controllers;

    public bool ReturnsUnion { get; }

    /// <summary>The cases of the union or of a check-only method; empty for an endpoint that does not use ResultGen.</summary>
    public ResponseCase[] Cases { get; }

    /// <summary>What the filters of its groups may return in its place.</summary>
    public ResponseCase[] GroupCases { get; }

    public PipelineStatuses PipelineStatuses { get; }

    public SuccessFormats<HttpRequest> SuccessFormats { get; }

    /// <summary>The writers that have been needed so far, in that order. An endpoint may return a union that it does not declare.</summary>
    public ReadOnlySpan<BodyWriter> KnownWriters => writers;

    public BodyWriter WriterFor(ResponseCase declared) => FindWriter(declared) ?? AddWriter(declared);

    /// <summary>Whether a request gets 406 before the action runs.</summary>
    public bool RefusesFormatsOf(HttpRequest request) => App.ReturnsNotAcceptable && SuccessFormats.AreUnacceptableTo(request);

    /// <summary>Makes writers before a request needs them, so that a case which cannot be sent fails now.</summary>
    public void RequireWriters(Predicate<ResponseCase> isWanted)
    {
        foreach (var declared in Cases)
        {
            if (!declared.FromPipeline && isWanted(declared))
            {
                WriterFor(declared);
            }
        }
    }

    /// <summary>Whether a check-only method has declared this very answer, which error handling must then leave alone.</summary>
    public bool DeclaresOwn(int statusCode, BodyKind kind)
    {
        var sentByMethod = ReturnsUnion ? [] : Cases.Where(declared => !declared.FromPipeline);
        return sentByMethod.Any(declared => declared.Statuses.Contains(statusCode) && BodyKinds.Of(declared.BodyType) == kind);
    }

    /// <summary>The app's model, if that is what an error with this status is sent as, in place of a problem.</summary>
    public ErrorModel? ErrorModelFor(int statusCode)
    {
        var model = App.Options.Errors.Model;
        return model is null || DeclaresOwn(statusCode, BodyKind.Problem) ? null : model;
    }

    /// <summary>Under <c>UseMvc</c>, an action has no endpoint for its union to describe.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "MVC cannot be trimmed.")]
    public static ResponseCase[]? UnionCasesOf(ActionDescriptor? action) =>
        action is ControllerActionDescriptor controllerAction ? UnionCases.TryRead(controllerAction.MethodInfo.ReturnType) : null;

    private static ResponseCase[] CheckOnlyCasesOf(MethodInfo? method) => method is null ? [] : AttributeCases.TryRead(method) ?? [];

    private ApiStyle FindStyle()
    {
        if (Action is null)
        {
            return App.MinimalApis;
        }

        return ODataRoutes.IsODataRoute(Metadata) ? App.ODataControllers : App.Controllers;
    }

    private BodyWriter? FindWriter(ResponseCase declared)
    {
        foreach (var writer in writers)
        {
            if (ReferenceEquals(writer.Case, declared))
            {
                return writer;
            }
        }

        return null;
    }

    private BodyWriter AddWriter(ResponseCase declared)
    {
        lock (addingWriter)
        {
            if (FindWriter(declared) is { } known)
            {
                return known;
            }

            var added = CreateWriter(declared);
            writers = [.. writers, added];
            return added;
        }
    }

    private BodyWriter CreateWriter(ResponseCase declared)
    {
        try
        {
            return BodyHandling.For(declared.BodyType).CreateWriter(declared, Settings);
        }
        catch (InvalidOperationException fault) when (Method is not null)
        {
            var action = $"{Method.DeclaringType?.Name}.{Method.Name}";
            throw new InvalidOperationException($"{action} cannot send its case {declared.Name}. {fault.Message}", fault);
        }
    }
}
