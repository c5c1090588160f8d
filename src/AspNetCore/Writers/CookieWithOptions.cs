namespace ResultGen.Writers;

internal sealed record CookieWithOptions(string Name, string Value, CookieOptions Options)
{
    public override string ToString() => Options.CreateCookieHeader(Name, Uri.EscapeDataString(Value)).ToString();
}
