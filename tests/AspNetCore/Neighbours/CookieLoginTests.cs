using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http.HttpResults;

namespace ResultGen.AspNetCore.Tests.Neighbours;

/// <summary>From .NET 10, a handler's return type decides whether cookie authentication redirects to the login page or answers 401.</summary>
public sealed class CookieLoginTests(CookieLoginTests.Fixture fixture) : IClassFixture<CookieLoginTests.Fixture>
{
    [Theory]
    [InlineData("Model")]
    [InlineData("Empty")]
    [InlineData("WrappedModel")]
    [InlineData("WrappedEmpty")]
    [InlineData("Download")]
    [InlineData("WrappedDownload")]
    [InlineData("Redirect")]
    [InlineData("Challenge")]
    public async Task Cookie_authentication_treats_a_union_as_it_does_the_typed_result(string shape)
    {
        var expected = await fixture.App.Client.Get($"/{shape}Result");
        var actual = await fixture.App.Client.Get($"/{shape}Union");

        Assert.True(expected.Status is 302 or 401, $"The framework answered {expected.Status}.");
        Assert.Equal(expected.Status, actual.Status);
    }

    public sealed class Fixture : IAsyncLifetime
    {
        public TestApp App { get; private set; }

        public async Task InitializeAsync() =>
            App = await TestApp.Start<GuardedActions>(
                HostKind.MinimalApis,
                new() { Services = services => services.AddAuthorization().AddAuthentication("Cookies").AddCookie() }
            );

        public Task DisposeAsync() => App.DisposeAsync().AsTask();
    }

    public class GuardedActions : Actions
    {
        [Authorize]
        public Ok<int> ModelResult() => TypedResults.Ok(1);

        [Authorize, Returns(200, typeof(int))]
        public GuardedModel ModelUnion() => GuardedModel.Ok(1);

        [Authorize]
        public NoContent EmptyResult() => TypedResults.NoContent();

        [Authorize, Returns(204)]
        public GuardedEmpty EmptyUnion() => GuardedEmpty.NoContent();

        [Authorize]
        public Ok<int> WrappedModelResult() => TypedResults.Ok(1);

        [Authorize, Returns(200, typeof(Ok<int>))]
        public GuardedWrappedModel WrappedModelUnion() => GuardedWrappedModel.Ok(TypedResults.Ok(1));

        [Authorize]
        public NoContent WrappedEmptyResult() => TypedResults.NoContent();

        [Authorize, Returns(204, typeof(NoContent))]
        public GuardedWrappedEmpty WrappedEmptyUnion() => GuardedWrappedEmpty.NoContent(TypedResults.NoContent());

        [Authorize]
        public Results<FileContentHttpResult, NotFound> DownloadResult() => TypedResults.NotFound();

        [Authorize, Returns(200, typeof(byte[])), Returns(404)]
        public GuardedDownload DownloadUnion() => GuardedDownload.NotFound();

        [Authorize]
        public FileContentHttpResult WrappedDownloadResult() => TypedResults.File([1]);

        [Authorize, Returns(200, typeof(FileContentHttpResult))]
        public GuardedWrappedDownload WrappedDownloadUnion() => GuardedWrappedDownload.Ok(TypedResults.File([1]));

        [Authorize]
        public RedirectHttpResult RedirectResult() => TypedResults.Redirect("/");

        [Authorize, Returns(302)]
        public GuardedRedirect RedirectUnion() => GuardedRedirect.Found().WithLocation("/");

        public ChallengeHttpResult ChallengeResult() => TypedResults.Challenge();

        [Returns(302, typeof(ChallengeHttpResult))]
        public LogIn ChallengeUnion() => LogIn.Found(TypedResults.Challenge());
    }
}
