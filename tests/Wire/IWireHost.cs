namespace ResultGen.Wire;

/// <summary>
/// One host serving <see cref="WireController"/>: each action at <c>/{action}</c> for every method, in JSON and then in
/// XmlSerializer's XML, behind middleware that first sets <c>Middleware: yes</c> and <c>Vary: Origin</c>.
/// </summary>
public interface IWireHost
{
    HttpClient Client { get; }

    /// <summary>The same app with 406 switched on.</summary>
    HttpClient StrictClient { get; }

    /// <summary>The same app with the error handling of <see cref="WireController.MapErrors"/>, and any contract check set to throw.</summary>
    HttpClient CheckedClient { get; }
}
