using System.Web.Http.Controllers;
using System.Web.Http.ModelBinding;

namespace ResultGen.WebApi.Errors;

/// <summary>Finds the input that ASP.NET Core's <c>[ApiController]</c> would reject, where Web API would run the action with it.</summary>
internal static class BindingFailures
{
    /// <summary>The error to answer with, or null if the arguments are sound.</summary>
    public static HttpError? Find(HttpActionContext context)
    {
        var failures = CopyMessages(context);
        foreach (var binding in context.ActionDescriptor.ActionBinding.ParameterBindings)
        {
            var isBound = context.ActionArguments.TryGetValue(binding.Descriptor.ParameterName, out var argument);
            if (isBound && argument is null)
            {
                JudgeNullArgument(binding, context, failures);
            }
        }

        return failures.IsValid ? null : new HttpError(failures, includeErrorDetail: false);
    }

    private static ModelStateDictionary CopyMessages(HttpActionContext context)
    {
        var failures = new ModelStateDictionary();
        foreach (var field in context.ModelState)
        {
            foreach (var error in field.Value.Errors)
            {
                failures.AddModelError(field.Key, MessageFor(error, context.RequestContext));
            }
        }

        return failures;
    }

    private static string MessageFor(ModelError error, HttpRequestContext request)
    {
        if (!string.IsNullOrEmpty(error.ErrorMessage))
        {
            return error.ErrorMessage;
        }

        // A formatter reports an exception and no message; the exception's text is not for every client.
        if (error.Exception is not null && request.IncludeErrorDetail)
        {
            return error.Exception.Message;
        }

        return "The input was not valid.";
    }

    private static void JudgeNullArgument(HttpParameterBinding binding, HttpActionContext context, ModelStateDictionary failures)
    {
        var parameter = binding.Descriptor;
        if (!binding.WillReadBody)
        {
            // Web API calls an empty value, as in ?search=, missing even where null will do, under a key such as search.String.
            failures.Remove($"{parameter.Prefix ?? parameter.ParameterName}.{parameter.ParameterType.Name}");
            return;
        }

        if (context.ModelState.IsValid && !NullableParameters.AllowsNull(parameter))
        {
            failures.AddModelError(parameter.ParameterName, "A non-empty request body is required.");
        }
    }
}
