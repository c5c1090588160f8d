namespace ResultGen.WebApi.Formats;

/// <summary>The offers of an action's successful responses, one set for each that has a body.</summary>
internal sealed class SuccessOffers(OfferSet[] sets)
{
    /// <summary>For an action that may leave the format to a wrapped result or an upstream.</summary>
    public static SuccessOffers Unknown { get; } = new([]);

    /// <summary>Whether a success depends on <c>Accept</c>, which a 304 has to repeat (RFC 9110, section 15.4.5).</summary>
    public bool Varies => Array.Exists(sets, offers => offers.Varies);

    /// <summary>Whether some success has a body, and none could be sent in a format that the request accepts.</summary>
    public bool AreAllRefusedBy(HttpRequestMessage request)
    {
        if (sets.Length == 0)
        {
            return false;
        }

        return !Array.Exists(sets, offers => offers.IsAcceptableTo(request));
    }
}
