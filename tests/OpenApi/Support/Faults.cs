using System.Text.RegularExpressions;

namespace ResultGen.OpenApi.Tests.Support;

/// <summary>Makes any request fail with an exception, as a broken database would.</summary>
public static class Faults
{
    public static Task ThrowWhenAsked(HttpContext context, RequestDelegate next) =>
        context.Request.Headers["Fault"].ToString() switch
        {
            nameof(InvalidOperationException) => throw new InvalidOperationException(),
            nameof(ArgumentException) => throw new ArgumentException("Wrong."),
            nameof(NativeAot.InvalidNoteException) => throw new NativeAot.InvalidNoteException("text", "Wrong."),
            nameof(HttpRequestException) => throw new HttpRequestException(),
            _ => next(context),
        };

    public static async Task SendToEveryOperation(Tour tour, Document document, string exception)
    {
        foreach (var operation in document.Operations.Keys)
        {
            await tour.Send(Regex.Replace(operation, "{[^}]+}", "1"), null, $"Fault: {exception}", "User: admin");
        }
    }
}
