using Microsoft.AspNetCore.Mvc;
using ResultGen;

namespace Catalog.Pictures;

public static class PictureEndpoints
{
    private const int MostBytes = 5 * 1024 * 1024;

    // Not image/svg+xml, which can hold a script.
    private static readonly string[] MediaTypes = ["image/png", "image/jpeg", "image/webp"];

    public static void MapPictures(this IEndpointRouteBuilder routes)
    {
        var picture = routes.MapGroup("/items/{id:int}/picture").WithTags("Pictures");
        picture.MapPut("/", Upload).Accepts<Stream>(MediaTypes[0], MediaTypes[1..]);
        picture.MapGet("/", Download);
    }

    [RequestSizeLimit(MostBytes)]
    [Returns(204)]
    [Returns(400, typeof(ApiError))]
    [Returns(404, typeof(ApiError))]
    [Returns(413, FromPipeline = true)]
    public static async Task<UploadPictureResult> Upload(int id, HttpRequest request, CatalogStore catalog)
    {
        using var bytes = new MemoryStream();
        await request.Body.CopyToAsync(bytes, request.HttpContext.RequestAborted);

        // Routing refuses any other media type, but lets a request with none through.
        var given = request.GetTypedHeaders().ContentType?.MediaType.Value;
        var mediaType = MediaTypes.FirstOrDefault(known => known.Equals(given, StringComparison.OrdinalIgnoreCase));
        if (mediaType is null || bytes.Length == 0)
        {
            return UploadPictureResult.BadRequest(new() { Status = 400, Message = "Send the picture as the body, with its Content-Type." });
        }

        var isSaved = await catalog.SavePicture(id, new Picture(mediaType, bytes.ToArray()));
        return isSaved ? UploadPictureResult.NoContent() : UploadPictureResult.NotFound(ApiError.NoSuchItem(id));
    }

    [Returns(200, typeof(byte[]), ContentTypes = ["image/*"])]
    [Returns(206, FromPipeline = true)]
    [Returns(304, FromPipeline = true)]
    [Returns(404)]
    public static async Task<DownloadPictureResult> Download(int id, CatalogStore catalog)
    {
        if (await catalog.FindPicture(id) is not { } picture)
        {
            return DownloadPictureResult.NotFound();
        }

        return DownloadPictureResult
            .Ok(picture.Bytes)
            .WithContentType(picture.MediaType)
            .WithFileName($"item-{id}.{picture.MediaType.Split('/')[1]}", inline: true)
            .WithETag(picture.Tag);
    }
}
