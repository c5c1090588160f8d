using ResultGen.Cases;
using ResultGen.CompilerServices;

namespace ResultGen.WebApi.Writers;

internal static class BodyWriters
{
    private static readonly NoBodyWriter None = new();
    private static readonly ModelBodyWriter Model = new();
    private static readonly ProblemBodyWriter Problem = new(Model);
    private static readonly RawBodyWriter Raw = new();
    private static readonly WrappedBodyWriter Wrapped = new();
    private static readonly RelayedBodyWriter Relayed = new();

    public static BodyWriter ForCase(ResponseCase declared) =>
        BodyKinds.Of(declared.BodyType) switch
        {
            BodyKind.None => None,
            BodyKind.Problem when declared.BodyType == typeof(HttpProblem) => Problem,
            BodyKind.Model or BodyKind.Text or BodyKind.Problem => Model,
            BodyKind.Bytes or BodyKind.Stream => Raw,
            BodyKind.Wrapped => Wrapped,
            BodyKind.Relayed => Relayed,
        };
}
