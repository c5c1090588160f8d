namespace ResultGen;

/// <summary>A class of statuses, for a case whose status is chosen at run time.</summary>
public enum StatusRange
{
    /// <summary>200 to 299.</summary>
    Success,

    /// <summary>300 to 399.</summary>
    Redirection,

    /// <summary>400 to 499.</summary>
    ClientError,

    /// <summary>500 to 599.</summary>
    ServerError,

    /// <summary>400 to 599.</summary>
    Error,

    /// <summary>200 to 599; OpenAPI's <c>default</c> response.</summary>
    Any,
}
