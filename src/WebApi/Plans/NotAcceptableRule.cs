using System.Net.Http.Formatting;
using System.Web.Http.Services;
using ResultGen.CompilerServices;
using ResultGen.WebApi.Formats;
using ResultGen.WebApi.Writers;

namespace ResultGen.WebApi.Plans;

/// <summary>When 406 is sent: the app has asked for it, and the request accepts no format of any successful response.</summary>
internal static class NotAcceptableRule
{
    public static bool IsSwitchedOn(HttpConfiguration configuration, ResultGenOptions options)
    {
        if (options.ReturnNotAcceptable)
        {
            return true;
        }

        var negotiator = Decorator.GetInner(configuration.Services.GetContentNegotiator());
        return negotiator is DefaultContentNegotiator { ExcludeMatchOnTypeOnly: true };
    }

    /// <summary>The offers that count. An error is sent whatever is accepted, and so is what the pipeline sends.</summary>
    public static SuccessOffers FindSuccessOffers(ResponseCase[] cases, AppFormats formats)
    {
        var successes = Array.FindAll(cases, declared => !declared.FromPipeline && declared.Statuses.First < 400);
        if (Array.Exists(successes, declared => BodyWriters.ForCase(declared).ChoosesOwnFormat))
        {
            return SuccessOffers.Unknown;
        }

        var offers = successes.Select(declared => BodyWriters.ForCase(declared).DeclaredOffers(declared, formats));
        return new SuccessOffers([.. offers.OfType<OfferSet>()]);
    }
}
