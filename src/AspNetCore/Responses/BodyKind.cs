using Microsoft.AspNetCore.Mvc;

namespace ResultGen.Responses;

/// <summary>The ways in which a body reaches the wire.</summary>
internal enum BodyKind
{
    None,
    Model,
    Text,
    Problem,
    Bytes,
    Stream,
    Wrapped,
    Relayed,
}

internal static class BodyKinds
{
    public static BodyKind Of(Type? bodyType) =>
        bodyType switch
        {
            null => BodyKind.None,
            _ when bodyType == typeof(string) => BodyKind.Text,
            _ when bodyType == typeof(byte[]) => BodyKind.Bytes,
            _ when bodyType.IsAssignableTo(typeof(Stream)) => BodyKind.Stream,
            _ when bodyType.IsAssignableTo(typeof(ProblemDetails)) => BodyKind.Problem,
            _ when bodyType.IsAssignableTo(typeof(HttpResponseMessage)) => BodyKind.Relayed,
            _ when bodyType.IsAssignableTo(typeof(IResult)) || bodyType.IsAssignableTo(typeof(IActionResult)) => BodyKind.Wrapped,
            _ => BodyKind.Model,
        };
}
