using System.Text.RegularExpressions;
using static ResultGen.Parity.Twins.Shape;

namespace ResultGen.Parity;

/// <summary>A deliberate difference from the framework, as docs/differences.md lists it, and the part of a comparison that it excuses.</summary>
public sealed partial record Difference(string Name, Func<Comparison, Comparison> Allow)
{
    public static readonly Difference[] All =
    [
        new("Vary", AllowVary),
        new("Log", AllowOwnLog),
        new("Null", AllowNull),
        new("Empty errors", AllowEmptyErrors),
        new("Result types", AllowRawBodiesAsValues),
        new("406", AllowEarlyRefusal),
        new("Errors reach every client", AllowErrorsForEveryClient),
        new("Problems are complete", AllowCompleteProblems),
        new("Problems have their own media types", AllowProblemMediaTypes),
        new("Formats", AllowFormats),
    ];

    private static Comparison AllowVary(Comparison comparison) =>
        comparison.IsResultGens ? comparison.Without(outcome => outcome.WithoutHeaderLine("Vary: Accept")) : comparison;

    private static Comparison AllowOwnLog(Comparison comparison) =>
        comparison.IsResultGens ? comparison.Without(outcome => outcome.WithoutLog(IsAboutMissingFormat)) : comparison;

    private static bool IsAboutMissingFormat(LogLine line) =>
        line is { Category: "ResultGen", Event.Id: 1 }
        || line.Category.StartsWith("Microsoft.AspNetCore.Mvc.Formatters.Xml", StringComparison.Ordinal);

    private static Comparison AllowNull(Comparison comparison)
    {
        if (comparison.Probe is not { IsUnion: true, Shape: Null } || comparison.Expected.Runs(Hooks.Formatter) > 0)
        {
            return comparison;
        }

        // A 200 with a body is also stored by caches, and can be cut off, where an empty 204 is not. A replay is MVC's own result.
        var isReplay = comparison.Actual is { Status: 204 } && comparison.Actual.Runs(Hooks.Action) == 0;
        return comparison.Actual.StatusAtStart == 200 || isReplay ? comparison.AcceptAll() : comparison;
    }

    private static Comparison AllowEmptyErrors(Comparison comparison)
    {
        var isEmpty = comparison.Probe is { IsUnion: true, Shape: EmptyError } && comparison.Actual.Runs(Hooks.Action) == 1;
        var isFilledByHellang = comparison.Probe.Has("Hellang");
        var staysEmpty = comparison.Actual is { Status: 404, Body: "" } || isFilledByHellang || comparison.Probe.Has("commit that fails");
        return isEmpty && staysEmpty ? comparison.AcceptAll() : comparison;
    }

    /// <summary>IdempotentAPI can replay neither a file result nor a stream, and fails on each in another place.</summary>
    private static Comparison AllowRawBodiesAsValues(Comparison comparison)
    {
        var probe = comparison.Probe;
        if (probe is not { IsUnion: true, Host: HostKind.Controller, Shape: Bytes or Shape.Stream })
        {
            return comparison;
        }

        return probe.Has("IdempotentAPI") ? comparison.AcceptAll() : comparison;
    }

    private static Comparison AllowEarlyRefusal(Comparison comparison)
    {
        var (probe, expected, actual) = (comparison.Probe, comparison.Expected, comparison.Actual);
        if (!comparison.IsResultGens || !probe.Has("406 switched on"))
        {
            return comparison;
        }

        // Minimal APIs have no 406 of their own. MVC has none for a file or for null, and runs an action that throws.
        var wasRefusedEarly = probe.IsUnion && actual.StatusAtStart == 406 && actual.Runs(Hooks.Action) == 0;
        var frameworkCannotRefuse = probe.Host == HostKind.MinimalApi || probe.Shape is Bytes or Shape.Stream or Null or Throws;
        if (wasRefusedEarly && (expected.StatusAtStart == 406 || frameworkCannotRefuse))
        {
            return comparison.AcceptAll();
        }

        var keepsItsError = expected.StatusAtStart == 406 && actual.StatusAtStart != 406;
        return keepsItsError ? comparison.AsForJsonClient() : comparison;
    }

    /// <summary>The framework's default writer declines a client that does not ask for JSON, and its hook then does not run.</summary>
    private static Comparison AllowErrorsForEveryClient(Comparison comparison)
    {
        var (probe, actual) = (comparison.Probe, comparison.Actual);
        var isHandledError = probe.Adoption == Adoption.UseResultGenErrors && actual.StatusAtStart >= 400;
        if (!isHandledError && !(probe.IsProblemCase && probe.Host == HostKind.MinimalApi))
        {
            return comparison;
        }

        if (actual.StatusAtStart == comparison.ExpectedForJson.StatusAtStart)
        {
            return comparison.AsForJsonClient().Without(outcome => outcome.WithoutCharset());
        }

        // No client of JSON meets this error, which the framework leaves empty.
        var isFilled = comparison.Expected.Body.Length == 0 && actual.Runs(Hooks.ProblemHook) <= 1;
        return isFilled ? comparison.Without(outcome => outcome.WithoutContent().WithoutRunsOf(Hooks.ProblemHook)) : comparison;
    }

    private static Comparison AllowCompleteProblems(Comparison comparison)
    {
        var (probe, actual) = (comparison.Probe, comparison.Actual);
        if (!comparison.IsResultGens || probe.Host != HostKind.Controller)
        {
            return comparison;
        }

        if (probe is { IsUnion: true, Shape: GivenProblem or ProblemSubclass } && actual.Runs(Hooks.ProblemHook) <= 1)
        {
            var withHooksStatus = probe.Has("hook that changes the status") ? comparison.WithStatusOfActual() : comparison;
            return withHooksStatus.Without(outcome => WithoutDefaults(outcome).WithoutRunsOf(Hooks.ProblemHook));
        }

        return probe.Shape is UnmappedProblem or FieldErrors ? comparison.Without(WithoutDefaults) : comparison;
    }

    private static Outcome WithoutDefaults(Outcome outcome) =>
        outcome.WithoutHeaders("Content-Length", "Seen-Title") with
        {
            Body = DefaultMembers().Replace(outcome.Body, ""),
        };

    private static Comparison AllowProblemMediaTypes(Comparison comparison)
    {
        var (probe, expected, actual) = (comparison.Probe, comparison.Expected, comparison.Actual);
        if (!comparison.IsResultGens)
        {
            return comparison;
        }

        var isXml = actual.MediaType == "application/problem+xml" && probe.MayGet("application/problem+xml");
        if (isXml)
        {
            return comparison.Without(outcome => outcome.WithoutContent().WithoutRunsOf(Hooks.Formatter));
        }

        var ignoresProduces = actual.MediaType == "application/problem+json" && expected.MediaType == "application/json";
        return ignoresProduces ? comparison.Without(outcome => outcome.WithoutHeaders("Content-Type")) : comparison;
    }

    private static Comparison AllowFormats(Comparison comparison)
    {
        var (probe, expected, actual) = (comparison.Probe, comparison.Expected, comparison.Actual);
        if (!probe.IsUnion || actual.MediaType == expected.MediaType || !probe.MayGet(actual.MediaType))
        {
            return comparison;
        }

        if (probe.Host == HostKind.MinimalApi)
        {
            return comparison.Without(outcome => outcome.WithoutContent().WithoutRunsOf(Hooks.Formatter));
        }

        // XmlSerializer throws on a subtype that it was not made for.
        var writesSubtype = probe.Shape == Polymorphic && actual.Body.Contains("Circle", StringComparison.Ordinal);
        return writesSubtype ? comparison.AcceptAll() : comparison;
    }

    [GeneratedRegex("""\s*"(type|title|status|traceId|node)": ?("[^"]*"|\d+|null)|<(type|title|status|traceId|node)>[^<]*</\3>|[,\s]""")]
    private static partial Regex DefaultMembers();
}
