using ResultGen.Cases;
using ResultGen.CompilerServices;

namespace ResultGen.WebApi.Writers;

internal static class BodyWriters
{
    private static readonly NoBodyWriter None = new();
    private static readonly ModelBodyWriter Model = new();
    private static readonly TextBodyWriter Text = new();
    private static readonly RawBodyWriter Raw = new();
    private static readonly WrappedBodyWriter Wrapped = new();
    private static readonly RelayedBodyWriter Relayed = new();

#pragma warning disable CS8524 // An arm for unnamed values would also take a new kind, which must stop the build instead.
    public static BodyWriter ForCase(ResponseCase declared) =>
        BodyKinds.Of(declared.BodyType) switch
        {
            BodyKind.None => None,
            BodyKind.Model or BodyKind.Problem => Model,
            BodyKind.Text => Text,
            BodyKind.Bytes or BodyKind.Stream => Raw,
            BodyKind.Wrapped => Wrapped,
            BodyKind.Relayed => Relayed,
        };
#pragma warning restore CS8524
}
