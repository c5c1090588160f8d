namespace ResultGen.Cases;

/// <summary>A sequence that holds the response it is read from. A host that sends it on disposes it, since it may never enumerate it.</summary>
internal interface IReceivedSequence : IDisposable;
