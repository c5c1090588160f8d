using ResultGen.Conditions;
using ResultGen.Offering;
using ResultGen.WebApi.Formats;

namespace ResultGen.WebApi.Writers;

/// <summary>What a writer needs to know of the action whose response it makes.</summary>
internal interface IActionSettings
{
    /// <summary>The app's configuration, or the controller's own.</summary>
    HttpConfiguration Configuration { get; }

    ResultGenOptions Options { get; }

    AppFormats Formats { get; }

    PipelineStatuses PipelineStatuses { get; }

    SuccessFormats<HttpRequestMessage> SuccessFormats { get; }
}
