namespace ResultGen.Generator.Responses;

/// <summary>What follows the status line.</summary>
internal enum ResponseContent
{
    Unknown,
    None,

    /// <summary>An object, written by the host's formatters.</summary>
    Object,

    /// <summary>An object, always written as JSON.</summary>
    Json,

    /// <summary>A problem that the helper makes or is given.</summary>
    Problem,

    /// <summary>Text that is already formatted, or a view.</summary>
    Text,

    /// <summary>A file, bytes or a stream.</summary>
    File,

    /// <summary>No body, and a <c>Location</c>.</summary>
    Redirect,

    /// <summary>Whatever the authentication handler sends; a cookie handler redirects instead of giving the status.</summary>
    Authentication,
}
