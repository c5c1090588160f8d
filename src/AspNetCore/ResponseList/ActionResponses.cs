using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.Extensions.DependencyInjection;
using ResultGen.Negotiation;
using ResultGen.Plans;

namespace ResultGen.ResponseList;

/// <summary>
/// Describes a controller's action to ApiExplorer in an app that has not registered ResultGen. MVC ranks endpoint metadata below
/// attributes and conventions that name no body, drops its descriptions and, before .NET 10, does not read it at all.
/// </summary>
internal static class ActionResponses
{
    public static void AddUnlessRegistered(EndpointBuilder builder, AppPlan app)
    {
        if (!app.HasServices || builder.ApplicationServices.GetService<AppPlan>() is not null)
        {
            return;
        }

        // MVC adds the action to the metadata before it runs the factories. One that adds no filter costs a request nothing.
        builder.FilterFactories.Add(
            (_, next) =>
            {
                AddTo(new EndpointPlan(app, [.. builder.Metadata]), builder.ApplicationServices);
                return next;
            }
        );
    }

    private static void AddTo(EndpointPlan plan, IServiceProvider services)
    {
        if (plan.Action is not { } action || !IsExplored(action))
        {
            return;
        }

        // An action may have several endpoints.
        if (IsDescribed(action))
        {
            return;
        }

        // An action that tells nothing is left to each generator's own guess.
        var statuses = ExploredStatus.AllOf(EndpointResponses.DeclaredBy(plan, services)).ToList();
        if (statuses.TrueForAll(status => status.IsUnknownRange))
        {
            return;
        }

        // Of two attributes for a status MVC takes the later, and one of the app's that names a body is to stand.
        var convention = FrameworkDeclarations.ConventionOf(action).ToList();
        var own = FrameworkDeclarations.AttributesOf(action).ToList();
        statuses.RemoveAll(status => own.Exists(attribute => attribute.StatusCode == status.StatusCode && NamesBody(attribute)));
        var ours = statuses.Select(status => ToAttribute(status, [.. convention, .. own], plan.App));

        // A convention costs a request nothing, where MVC looks at every filter in each of its stages.
        if (convention.Count == 0 && FrameworkDeclarations.LeaveRoomForConvention(own))
        {
            action.SetProperty(new ApiConventionResult([.. ours]));
            return;
        }

        // MVC will no longer apply a convention, now that the action has attributes. All but its default response are on the list.
        var defaults = convention.OfType<IApiDefaultResponseMetadataProvider>();
        var added = ours.Concat<IFilterMetadata>(defaults).Select(filter => new FilterDescriptor(filter, FilterScope.Action));
        action.FilterDescriptors = [.. action.FilterDescriptors ?? [], .. added];
    }

    private static bool IsDescribed(ActionDescriptor action) =>
        action.GetProperty<ApiConventionResult>() is { ResponseMetadataProviders: [CaseAttribute, ..] }
        || action.FilterDescriptors?.Any(descriptor => descriptor.Filter is CaseAttribute) == true;

    private static bool NamesBody(IApiResponseMetadataProvider attribute) => attribute.Type is { } type && type != typeof(void);

    private static bool IsExplored(ActionDescriptor action) => action.GetProperty<ApiDescriptionActionData>() is not null;

    private static CaseAttribute ToAttribute(ExploredStatus status, List<IApiResponseMetadataProvider> theirs, AppPlan app)
    {
        var description = status.Description;
#if NET10_0_OR_GREATER
        description ??= theirs.FindLast(other => other.StatusCode == status.StatusCode && other.Type is not null)?.Description;
#endif
        return new CaseAttribute(status.StatusCode, status.DescribedType(app), () => MediaTypesOf(status), description);
    }

    private static string[] MediaTypesOf(ExploredStatus status)
    {
        try
        {
            // MVC would take */* for all the media types of its formatters.
            return [.. status.MediaTypes().Select(mediaType => mediaType == MediaTypes.Any ? MediaTypes.Bytes : mediaType)];
        }
        catch (InvalidOperationException)
        {
            // A case that nothing can write says so when it is sent, and need not take the whole document with it.
            return [];
        }
    }
}
