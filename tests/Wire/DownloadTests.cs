using System.Net.Http.Headers;

namespace ResultGen.Wire;

public abstract class DownloadTests(IWireHost host)
{
    [Theory]
    [InlineData("report.csv")]
    [InlineData("Grüße \"2024\"; 100% 🎉.pdf")]
    [InlineData("a\r\nSet-Cookie: b=1")]
    public async Task Any_file_name_arrives_as_it_is_and_adds_no_header(string name)
    {
        var answer = await host.CheckedClient.Get("/Named?name=" + WireController.Hand(name));

        var disposition = ContentDispositionHeaderValue.Parse(answer["Content-Disposition"]);
        Assert.Equal(("inline", name), (disposition.DispositionType, disposition.FileNameStar));
        Assert.Null(answer["Set-Cookie"]);
    }

    [Theory]
    [InlineData("/AnyImage?type=image/webp", "image/webp")]
    [InlineData("/PngOrJpeg?isJpeg=true", "image/jpeg")]
    [InlineData("/PngOrJpeg?isJpeg=false", "image/png")]
    public async Task The_action_chooses_the_media_type_of_bytes_and_the_client_does_not(string path, string mediaType)
    {
        var answer = await host.CheckedClient.Get(path, "image/jpeg");

        Assert.Equal((200, mediaType, "Origin"), (answer.Status, answer["Content-Type"], answer["Vary"]));
        Assert.Equal([1], answer.Bytes);
    }

    [Theory]
    [InlineData("none")]
    [InlineData("text/html")]
    public async Task Bytes_are_never_sent_under_a_media_type_that_is_not_declared(string type) =>
        Assert.Equal(500, (await host.CheckedClient.Get("/AnyImage?type=" + type)).Status);

    [Theory]
    [InlineData("/AnyImage?type=image/webp", "image/webp", 200)]
    [InlineData("/PngOrJpeg?isJpeg=true", "image/jpeg", 200)]
    [InlineData("/PngOrJpeg?isJpeg=true", "application/json", 406)]
    public async Task A_client_that_accepts_a_declared_media_type_is_not_refused(string path, string accept, int status) =>
        Assert.Equal(status, (await host.StrictClient.Get(path, accept)).Status);

    [Theory]
    [InlineData("~/items/7", "/items/7")]
    [InlineData("~//example.com", "~//example.com")]
    [InlineData("~/\\example.com", "~/\\example.com")]
    [InlineData("/~/items", "/~/items")]
    public async Task A_tilde_stands_for_the_apps_root_and_never_leads_to_another_host(string given, string sent)
    {
        var answer = await host.CheckedClient.Get("/Linked?to=" + Uri.EscapeDataString(given));

        Assert.Equal((sent, $"<{sent}>; rel=\"self\""), (answer["Location"], answer["Link"]));
    }
}
