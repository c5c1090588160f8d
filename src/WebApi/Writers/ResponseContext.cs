namespace ResultGen.WebApi.Writers;

/// <summary>One request, and what its response is made with.</summary>
internal readonly struct ResponseContext(
    HttpRequestMessage request,
    IActionSettings action,
    IErrorResponder errors,
    CancellationToken clientGone
)
{
    public HttpRequestMessage Request => request;

    public IActionSettings Action => action;

    public IErrorResponder Errors => errors;

    public CancellationToken ClientGone => clientGone;
}
