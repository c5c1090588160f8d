using CsCheck;
using Microsoft.Net.Http.Headers;
using ResultGen.Tests;

namespace ResultGen.AspNetCore.Tests.Everyday;

public class FileNameTests
{
    private static readonly Gen<string> Names = Gen.OneOf(
            Gen.OneOfConst(
                "\r\n",
                "\r",
                "\n",
                "\0",
                "\"",
                "\\",
                ";",
                " ",
                "%0A",
                "'",
                "*",
                "=",
                "/",
                "filename=",
                "ü",
                "🎉",
                "\u202e",
                "\u0085"
            ),
            Gen.Char[' ', '~'].Select(char.ToString),
            Gen.Char['\0', '\ud7ff'].Select(char.ToString)
        )
        .Array[1, 8]
        .Select(parts => string.Concat(parts));

    [Fact]
    public void Any_name_gives_one_printable_line_from_which_the_framework_reads_it_back()
    {
        foreach (var name in Names.Take(3000))
        {
            var line = Assert.Single(NamedResult.Ok("").WithFileName(name).Headers).Value;

            var parsed = ContentDispositionHeaderValue.Parse(line);
            Assert.All(line, character => Assert.InRange(character, ' ', '~'));
            Assert.Equal(("attachment", 2, name), (parsed.DispositionType.Value, parsed.Parameters.Count, parsed.FileNameStar.Value));
        }
    }

    [Theory]
    [InlineData("report.csv")]
    [InlineData("my report (1).csv")]
    [InlineData("Grüße \"2024\"; 100% 🎉.pdf")]
    [InlineData("a\r\nb\\c")]
    public void The_header_is_the_one_that_the_frameworks_file_results_send(string name)
    {
        var frameworks = new ContentDispositionHeaderValue("attachment");
        frameworks.SetHttpFileName(name);

        Assert.Equal(frameworks.ToString(), NamedResult.Ok("").WithFileName(name).Headers["Content-Disposition"]);
    }

    [Fact]
    public void Half_a_surrogate_pair_becomes_the_replacement_character() =>
        Assert.EndsWith("''a%EF%BF%BD", NamedResult.Ok("").WithFileName("a\ud83c").Headers["Content-Disposition"]);

    [Theory]
    [InlineData(null)]
    [InlineData("")]
    public void A_missing_name_is_refused_with_the_name_of_the_header(string name) =>
        Assert.Contains("'Content-Disposition'", Assert.ThrowsAny<ArgumentException>(() => NamedResult.Ok("").WithFileName(name)).Message);

    [Theory]
    [InlineData(null)]
    [InlineData("")]
    [InlineData("png")]
    [InlineData("image/*")]
    [InlineData("*/*")]
    [InlineData("text/html")]
    [InlineData("image/png, text/html")]
    [InlineData("image/png\r\nSet-Cookie: a=1")]
    public void A_media_type_that_is_malformed_or_not_declared_is_refused_with_the_name_of_the_header(string mediaType)
    {
        var refusal = Assert.ThrowsAny<ArgumentException>(() => AnyImageResult.Ok([1]).WithContentType(mediaType));

        Assert.Contains("'Content-Type'", refusal.Message);
        Assert.DoesNotContain("html", refusal.Message);
    }

    [Fact]
    public void Only_bytes_and_streams_take_a_media_type_and_it_may_have_parameters()
    {
        Assert.Throws<ArgumentException>(() => NamedResult.Ok("").WithContentType("text/plain"));
        Assert.Equal(
            "text/csv; charset=utf-8",
            RangedBytesResult.Ok([1]).WithContentType("text/csv; charset=utf-8").Headers["Content-Type"]
        );
    }
}
