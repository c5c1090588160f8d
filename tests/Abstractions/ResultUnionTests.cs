namespace ResultGen.Abstractions.Tests;

public class ResultUnionTests
{
    [Theory]
    [InlineData(399)]
    [InlineData(500)]
    public void A_status_outside_the_range_of_its_case_throws(int statusCode)
    {
        var thrown = Assert.Throws<ArgumentOutOfRangeException>(() => ExampleResult.ClientError(statusCode));

        Assert.StartsWith("The case ClientError takes a status from 400 to 499.", thrown.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void ToString_of_a_result_shows_the_case_the_body_and_the_headers()
    {
        Assert.Equal("ExampleResult.ClientError (404)", ExampleResult.ClientError(404).ToString());
        Assert.Equal("ExampleResult.Ok (200) { Body = 1.5, ETag = \"v1\" }", ExampleResult.Ok(1.5).WithETag("v1").ToString());
        Assert.Equal(
            "ExampleResult.Ok (200) { Location = Items.Get(id: 7) }",
            ExampleResult.Ok().WithLocation("Get", "Items", new { id = 7 }).ToString()
        );
    }

    [Fact]
    public void The_copy_that_a_header_builder_makes_keeps_the_status_the_body_and_the_fields_of_a_partial_union()
    {
        var original = new StatefulResult { Note = "kept" };

        var copy = original.WithLocation("/a").WithETag("v1");

        Assert.Equal((201, "kept", "/a"), (copy.StatusCode, copy.Note, copy.Headers["Location"]));
        Assert.Equal("ExampleResult.Ok (200) { Body = body, Location = /a }", ExampleResult.Ok("body").WithLocation("/a").ToString());
    }

    private sealed class StatefulResult() : ResultUnion(new("Created", 201, null), null)
    {
        public string Note { get; init; }
    }
}
