namespace ResultGen.Parity.Neighbours;

/// <summary>A library, hook or middleware that an app may have beside its unions.</summary>
public sealed record Neighbour(string Name)
{
    public Action<IServiceCollection> BeforeMvc { get; init; }

    public Action<IMvcBuilder> Mvc { get; init; }

    public Action<IServiceCollection> Services { get; init; }

    public Action<WebApplication> AheadOfErrors { get; init; }

    public Action<WebApplication> Pipeline { get; init; }

    public Type[] Controllers { get; init; } = [];

    /// <summary>Accept headers that wake the neighbour, beside those that every app is sent.</summary>
    public string[] Accepts { get; init; } = [];

    public (string Name, string Value)[] RequestHeaders { get; init; } = [];

    public bool NeedsPost { get; init; }

    /// <summary>Whether it may answer a repeated request by itself, so that each request is sent twice.</summary>
    public bool StoresAnswers { get; init; }

    /// <summary>A combination has one neighbour of each role, because two would only undo each other.</summary>
    public string Role { get; init; }
}
