namespace ResultGen.Wire;

public abstract class ExceptionBodyTests(IWireHost host)
{
    [Theory]
    [InlineData("application/json")]
    [InlineData("application/xml")]
    public async Task A_case_sends_the_body_that_its_exception_carries(string accept)
    {
        var answer = await Throw(host.Client, "Carry", new DuplicateException(3), accept);

        Assert.Equal((409, accept, "3"), (answer.Status, answer.MediaType, answer.Field("id")));
    }

    [Fact]
    public async Task A_carried_body_may_be_a_struct_or_come_from_a_subclass_of_what_is_caught()
    {
        var number = await Throw(host.CheckedClient, "Carry", new TooManyException());
        var text = await Throw(host.CheckedClient, "Carry", new LockedException());

        Assert.Equal((429, "12", 410, "Locked until noon."), (number.Status, number.Text, text.Status, text.Text));
    }

    [Fact]
    public async Task A_caught_exception_has_the_detail_of_its_mapping_under_the_cases_status()
    {
        var answer = await Throw(host.CheckedClient, "Carry", new OutOfStockException());

        Assert.Equal((410, "Out of stock."), (answer.Status, answer.Text));
    }

    [Theory]
    [InlineData("application/json")]
    [InlineData("application/xml")]
    public async Task The_field_errors_of_a_validation_exception_reach_the_apps_model(string accept)
    {
        var usual = await Throw(host.CheckedClient, "Fail", new InvalidInputException(), accept);
        var withStatus = await Throw(host.CheckedClient, "Fail", new UnprocessableException(), accept);

        Assert.Equal((400, 422), (usual.Status, withStatus.Status));
        Assert.Equal("name: Too short. Taken. price: Too low.", usual.Field("message"));
        Assert.Equal(usual.Text, withStatus.Text);
    }

    private static Task<Answer> Throw(HttpClient client, string action, Exception exception, string accept = null) =>
        client.Get($"/{action}?exception={WireController.Hand(exception)}", accept);
}
