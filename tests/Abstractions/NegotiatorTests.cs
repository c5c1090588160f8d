using CsCheck;
using ResultGen.Negotiation;

namespace ResultGen.Abstractions.Tests;

public class NegotiatorTests
{
    private static readonly string[] MediaTypes =
    [
        "application/json",
        "application/xml",
        "text/plain",
        "text/csv",
        "text/html",
        "application/problem+json",
    ];

    [Theory]
    [InlineData("application/json;q=2, application/xml;q=0.1", 1)]
    [InlineData("application/json;q=-1, application/xml;q=0.1", 1)]
    [InlineData("application/json;q=NaN, application/xml;q=0.1", 1)]
    [InlineData("application/json;q=0.0001, application/xml;q=0", 0)]
    [InlineData("application/json;q=0.1, application/xml;q=0.5;extension=1", 1)]
    [InlineData("text/csv;note=\"never closed, application/xml", 1)]
    [InlineData("bad;note=\"a,application/json,b\" x, application/xml;q=0.5", 1)]
    [InlineData("*/json, application/xml;", 1)]
    [InlineData("text/html, application/json;q=0, */*", 1)]
    public void An_odd_Accept_header_still_chooses_the_right_offer(string accept, int index) =>
        Assert.Equal(
            new Choice(index, IsAcceptable: true),
            new Negotiator(MediaTypes[..2], respectBrowserAcceptHeader: false).Choose(accept)
        );

    [Theory]
    [InlineData("application/vnd.shop+json; V=\"2\"", 1)]
    [InlineData("application/vnd.shop+json", 0)]
    [InlineData("application/vnd.shop+json;q=0.9, application/vnd.shop+json;v=1;q=0.1", 1)]
    public void Media_type_parameters_tell_offers_apart(string accept, int index) =>
        Assert.Equal(index, new Negotiator(["application/vnd.shop+json;v=1", "application/vnd.shop+json;v=2"], false).Choose(accept).Index);

    [Fact]
    public void The_Accept_header_of_a_browser_counts_when_the_app_asks_for_that() =>
        Assert.Equal(
            1,
            new Negotiator(MediaTypes[..2], respectBrowserAcceptHeader: true).Choose("text/html,application/xml;q=0.9,*/*;q=0.8").Index
        );

    [Fact]
    public void No_text_in_an_Accept_header_makes_negotiation_throw()
    {
        var pieces = Gen.OneOf(
            Gen.OneOfConst([.. MediaTypes, "*/*", ";q=", ";a=\"", "0", ".5"]),
            Gen.String[Gen.Char[",;=\"\\/* \t+"], 1, 2],
            Gen.String[0, 3]
        );
        var negotiator = new Negotiator(MediaTypes, respectBrowserAcceptHeader: false);

        Assert.All(pieces.Array[0, 20].Take(30_000), parts =>
            Assert.InRange(negotiator.Choose(string.Concat(parts)).Index, 0, MediaTypes.Length - 1)
        );
    }

    [Fact]
    public void An_offer_that_Accept_excludes_is_never_chosen_over_one_that_it_does_not()
    {
        var range = Gen.Select(
            Gen.OneOfConst([.. MediaTypes, "*/*", "text/*", "application/*", "image/png"]),
            Gen.OneOfConst("0", "0", "0.3", "0.8", "1")
        );

        foreach (
            var (ranges, offers, respectsBrowsers) in Gen.Select(range.Array[1, 5], Gen.Shuffle(MediaTypes, 1, 4), Gen.Bool).Take(30_000)
        )
        {
            // The rules restated: an offer's weight is that of the first range among its names, nearest name first.
            string WeightOf(string offer) =>
                new[]
                {
                    offer,
                    offer.EndsWith("+json", StringComparison.Ordinal) ? "application/json" : offer,
                    offer.Split('/')[0] + "/*",
                    "*/*",
                }
                    .SelectMany(name => ranges.Where(candidate => candidate.Item1 == name))
                    .FirstOrDefault()
                    .Item2;
            var accept = string.Join(", ", ranges.Select(element => $"{element.Item1};q={element.Item2}"));
            var weights = offers.Select(WeightOf).ToList();

            var choice = new Negotiator(offers, respectsBrowsers).Choose(accept);

            var story = $"{accept} with {string.Join(' ', offers)} chose {choice}";
            Assert.True(choice.IsAcceptable == weights.Any(weight => weight is not (null or "0")), story);
            Assert.True(choice.IsAcceptable == weights[choice.Index] is not (null or "0"), story);
            Assert.True(weights[choice.Index] != "0" || weights.All(weight => weight == "0"), story);
        }
    }

    [Fact]
    public void Accept_headers_that_collide_in_the_cache_do_not_share_an_answer()
    {
        var negotiator = new Negotiator(MediaTypes[..2], respectBrowserAcceptHeader: false);

        var chosen = Enumerable
            .Range(0, 200)
            .Select(number => negotiator.Choose($"application/xml;q={number % 2}, image/{number % 50:D2}, */*;q=0.5").Index);

        Assert.Equal(Enumerable.Range(0, 200).Select(number => number % 2), chosen);
    }
}
