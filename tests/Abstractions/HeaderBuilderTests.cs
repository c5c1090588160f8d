using System.Globalization;
using System.Net;
using CsCheck;

namespace ResultGen.Abstractions.Tests;

public class HeaderBuilderTests
{
    private static readonly ExampleResult.Case Ok = ExampleResult.Ok();
    private static readonly DateTimeOffset Noon = new(2024, 3, 5, 14, 0, 0, TimeSpan.FromHours(2));

    public static TheoryData<object, string> Values =>
        new()
        {
            { 1234.5m, "1234.5" },
            { -3, "-3" },
            { true, "true" },
            { Noon, "Tue, 05 Mar 2024 12:00:00 GMT" },
            { new DateTime(2024, 3, 5, 12, 0, 0), "Tue, 05 Mar 2024 12:00:00 GMT" },
            { new DateOnly(2024, 3, 5), "2024-03-05" },
            { TimeSpan.FromSeconds(1.2), "2" },
            { DayOfWeek.Friday, "Friday" },
            { new[] { 1.5, 2.5 }, "1.5, 2.5" },
            { new Uri("https://example.org/é"), "https://example.org/%C3%A9" },
        };

    [Theory]
    [MemberData(nameof(Values))]
    public void Header_values_are_formatted_the_same_in_every_culture(object value, string text)
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        culture.NumberFormat.NumberDecimalSeparator = ",";
        culture.NumberFormat.NegativeSign = "\u2212";
        var original = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = culture;
        try
        {
            Assert.Equal(text, Ok.WithHeader("Value", value).Headers["value"]);
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    [Fact]
    public void Each_standard_header_builder_writes_the_syntax_of_its_header()
    {
        Assert.Equal("Tue, 05 Mar 2024 12:00:00 GMT", Ok.WithLastModified(Noon).Headers["Last-Modified"]);
        Assert.Equal("Tue, 05 Mar 2024 12:00:00 GMT", Ok.WithRetryAfter(Noon).Headers["Retry-After"]);
        Assert.Equal("90", Ok.WithRetryAfter(TimeSpan.FromMinutes(1.5)).Headers["Retry-After"]);
        Assert.Equal("max-age=60", Ok.WithCacheControl(TimeSpan.FromMinutes(1)).Headers["Cache-Control"]);
        Assert.Equal("no-store", Ok.WithCacheControl("no-store").Headers["Cache-Control"]);
        Assert.Equal("</a%3Eb>; rel=\"x\\\"y\"", Ok.WithLink("/a>b", "x\"y").Headers["Link"]);
        Assert.Equal(
            "id=1; expires=Tue, 05 Mar 2024 12:00:00 GMT; domain=example.org; path=/; secure",
            Ok.WithCookie(
                new Cookie("id", "1")
                {
                    Expires = Noon.UtcDateTime,
                    Domain = "example.org",
                    Secure = true,
                }
            ).Headers["Set-Cookie"]
        );
    }

    [Theory]
    [InlineData("v1", "\"v1\"")]
    [InlineData("\"v1\"", "\"v1\"")]
    [InlineData("W/\"v1\"", "W/\"v1\"")]
    [InlineData("", "\"\"")]
    public void An_entity_tag_is_quoted_once(string tag, string text)
    {
        Assert.Equal(text, Ok.WithETag(tag).Headers["ETag"]);
        Assert.Equal(text, Ok.WithHeader("etag", tag).Headers["ETag"]);
    }

    [Theory]
    [InlineData("/items/é😀", "/items/%C3%A9%F0%9F%98%80")]
    [InlineData("/items/%C3%A9?a=b&c#d", "/items/%C3%A9?a=b&c#d")]
    public void A_location_is_percent_encoded_in_every_form_of_its_builder(string location, string text)
    {
        Assert.Equal(text, Ok.WithLocation(location).Headers["Location"]);
        Assert.Equal(text, Ok.WithLocation(new Uri(location, UriKind.RelativeOrAbsolute)).Headers["Location"]);
        Assert.Equal(text, Ok.WithHeader("location", location).Headers["Location"]);
    }

    [Fact]
    public void A_header_builder_returns_a_copy_of_the_result()
    {
        var first = Ok.WithHeader("A", "1");
        var second = first.WithHeader("B", "2").WithHeader("a", "3");

        Assert.Empty(Ok.Headers);
        Assert.Equal([new("A", "1")], first.Headers);
        Assert.Equal([new("B", "2"), new("a", "3")], second.Headers);
    }

    [Fact]
    public void A_route_and_a_path_replace_each_other_as_the_location()
    {
        var routed = Ok.WithLocation("/a").WithLocation("GetItem", new Dictionary<string, int> { ["id"] = 7 }).WithETag("v1");

        Assert.Equal(
            (null, "GetItem", 7),
            (routed.Headers["Location"], routed.Headers.LocationRoute.Name, routed.Headers.LocationRoute.Values["ID"])
        );
        Assert.Null(routed.WithHeader("location", "/b").Headers.LocationRoute);
    }

    [Theory]
    [InlineData("Note", "a\r\nb")]
    [InlineData("Note", "a\tb")]
    [InlineData("Note", "é")]
    [InlineData("Note", null)]
    [InlineData("Location", "/a\n")]
    [InlineData("Location", "/a\u0085")]
    [InlineData("ETag", "a\"b")]
    [InlineData("Bad Name", "x")]
    [InlineData("Content-Length", "1")]
    [InlineData("transfer-encoding", "chunked")]
    [InlineData("Content-Type", "text/html")]
    public void Bad_input_to_a_header_builder_throws_and_names_the_header(string name, string value)
    {
        var thrown = Assert.ThrowsAny<ArgumentException>(() => Ok.WithHeader(name, value));

        Assert.Contains($"'{name}'", thrown.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_route_values_of_a_location_need_names() => Assert.Throws<ArgumentException>(() => Ok.WithLocation("GetItem", 7));

    [Fact]
    public void A_negative_delay_in_a_header_throws() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Ok.WithRetryAfter(TimeSpan.FromSeconds(-1)));

    [Fact]
    public void No_text_can_put_a_line_break_in_a_header()
    {
        Func<string, ExampleResult>[] builders =
        [
            text => Ok.WithHeader("Note", text),
            text => Ok.WithHeader(text, "x"),
            text => Ok.WithHeader("Note", new[] { text }),
            text => Ok.WithLocation(text),
            text => Ok.WithETag(text),
            text => Ok.WithCacheControl(text),
            text => Ok.WithLink(text, "next"),
            text => Ok.WithLink("/", text),
            text => Ok.WithCookie("id", text),
            text => Ok.WithCookie(text, "1"),
            text => Ok.WithCookie(new Cookie("id", "1", text)),
        ];
        var texts = Gen.String[Gen.Frequency((20, Gen.Char['!', '~']), (1, Gen.Char["\r\n\0\u0085\u2028 "]), (1, Gen.Char)), 0, 12];
        var built = 0;

        foreach (var (text, build) in Gen.Select(texts, Gen.OneOfConst(builders)).Take(20_000))
        {
            try
            {
                var (name, value) = Assert.Single(build(text).Headers);
                Assert.Matches(@"\A[!-9;-~]+\z", name);
                Assert.Matches(@"\A[ -~]*\z", value);
                built++;
            }
            catch (ArgumentException refusal)
            {
                Assert.DoesNotContain('\n', refusal.Message);
            }
        }

        Assert.InRange(built, 5_000, 19_000);
    }
}
