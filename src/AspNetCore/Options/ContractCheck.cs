namespace ResultGen;

/// <summary>What happens when an endpoint sends a response that its OpenAPI document does not describe.</summary>
public enum ContractCheck
{
    /// <summary>Nothing is checked.</summary>
    Off,

    /// <summary>The response is sent, and a warning is logged.</summary>
    Log,

    /// <summary>A warning is logged, and an <see cref="InvalidOperationException"/> is thrown in place of the response.</summary>
    Throw,
}
