namespace ResultGen.Wire;

public partial class WireController
{
    public static readonly DateTimeOffset Changed = new(2024, 3, 5, 14, 30, 0, 750, TimeSpan.Zero);

    [Returns(200, typeof(Item))]
    [Returns(304, FromPipeline = true)]
    [Returns(404)]
    public TaggedResult Tagged(bool exists) =>
        exists
            ? TaggedResult
                .Ok(Item.Mug)
                .WithETag("v1")
                .WithLastModified(Changed)
                .WithCacheControl("private")
                .WithCookie("seen", "1")
                .WithFileName("mug.json")
            : TaggedResult.NotFound().WithETag("v1");

    [Returns(200, typeof(Unwritable))]
    [Returns(304, FromPipeline = true)]
    public UnwritableResult NeverWritten() => UnwritableResult.Ok(new()).WithETag("v1");

    [Returns(200)]
    [Returns(304, FromPipeline = true)]
    public ExistsResult Exists() => ExistsResult.Ok().WithETag("v1");

    [Returns(200, typeof(Stream))]
    [Returns(206, FromPipeline = true)]
    [Returns(304, FromPipeline = true)]
    public RangedStreamResult RangedStream(string stream) =>
        RangedStreamResult.Ok((Stream)Handover[stream]).WithETag("v1").WithFileName("digits.bin").WithCacheControl(TimeSpan.FromHours(1));

    [Returns(200, typeof(byte[]), ContentTypes = ["text/csv"])]
    [Returns(206, FromPipeline = true)]
    [Returns(412, FromPipeline = true)]
    public RangedBytesResult RangedBytes() => RangedBytesResult.Ok("0123456789"u8.ToArray()).WithETag("v1");

    [Returns(200, typeof(byte[]), ContentTypes = ["image/*"])]
    public AnyImageResult AnyImage(string type) => type == "none" ? AnyImageResult.Ok([1]) : AnyImageResult.Ok([1]).WithContentType(type);

    [Returns(200, typeof(Stream), ContentTypes = ["image/png", "image/jpeg"])]
    public PngOrJpegResult PngOrJpeg(bool isJpeg)
    {
        var result = PngOrJpegResult.Ok(new MemoryStream([1]));
        return isJpeg ? result.WithContentType("image/jpeg") : result;
    }

    [Returns(200, typeof(string))]
    public NamedResult Named(string name) => NamedResult.Ok("text").WithFileName((string)Handover[name], inline: true);

    [Returns(201)]
    public LinkedResult Linked(string to) => LinkedResult.Created().WithLocation(to).WithLink(to, "self");
}

public class Unwritable
{
    public string Value
    {
        get => throw new InvalidOperationException("The body was serialized.");
        set { }
    }
}
