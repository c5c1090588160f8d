namespace ResultGen.Parity.Harness;

/// <summary>The outcome of one probe, beside those of the framework's own result in an app without ResultGen.</summary>
/// <param name="Probe">The request.</param>
/// <param name="Expected">What the framework does with it.</param>
/// <param name="ExpectedForJson">What the framework does with it for a client that asks for JSON.</param>
/// <param name="Actual">What the app with ResultGen does with it.</param>
public sealed record Comparison(Probe Probe, Outcome Expected, Outcome ExpectedForJson, Outcome Actual)
{
    private const int LongestReport = 1000;

    public bool IsSame => Expected.ToString() == Actual.ToString();

    /// <summary>Whether the app has asked ResultGen to write this response: a union's, or an error under its error handling.</summary>
    public bool IsResultGens => Probe.IsUnion || (Probe.Adoption == Adoption.UseResultGenErrors && IsError);

    private bool IsError => Expected.Status >= 400 || Expected.StatusAtStart >= 400;

    /// <summary>Leaves the same part out of every outcome.</summary>
    public Comparison Without(Func<Outcome, Outcome> leaveOut) =>
        new(Probe, leaveOut(Expected), leaveOut(ExpectedForJson), leaveOut(Actual));

    public Comparison AcceptAll() => this with { Expected = Actual };

    public Comparison AsForJsonClient() => this with { Expected = ExpectedForJson };

    public Comparison WithStatusOfActual() => this with { Expected = Expected with { Status = Actual.Status } };

    /// <summary>What still differs after the deliberate differences are left out, or null.</summary>
    public string Unexplained()
    {
        var rest = Difference.All.Aggregate(this, (comparison, difference) =>
            comparison.IsSame ? comparison : difference.Allow(comparison)
        );
        return rest.IsSame ? null : $"{Probe}\n  framework: {Short(rest.Expected)}\n  ResultGen: {Short(rest.Actual)}";
    }

    private static string Short(Outcome outcome) => string.Concat(outcome.ToString().ReplaceLineEndings("\\n").Take(LongestReport));
}
