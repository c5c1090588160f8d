using System.Reflection;
using System.Web.Http.Controllers;
using System.Web.Http.ModelBinding;

namespace ResultGen.WebApi.Errors;

/// <summary>Finds the input that ASP.NET Core's <c>[ApiController]</c> would reject, where Web API would run the action with it.</summary>
internal static class BindingFailures
{
    // The value that the compiler records for a reference type written with a question mark.
    private const byte Annotated = 2;

    /// <summary>The error to answer with, or null if the arguments are sound.</summary>
    public static HttpError? Of(HttpActionContext context)
    {
        var failures = new ModelStateDictionary();
        foreach (var field in context.ModelState)
        {
            foreach (var error in field.Value.Errors)
            {
                // A formatter reports an exception and no message; the exception's text is not for every client.
                var detail = context.RequestContext.IncludeErrorDetail ? error.Exception?.Message : null;
                failures.AddModelError(
                    field.Key,
                    error.ErrorMessage is { Length: > 0 } message ? message : detail ?? "The input was not valid."
                );
            }
        }

        foreach (var binding in context.ActionDescriptor.ActionBinding.ParameterBindings)
        {
            var parameter = binding.Descriptor;
            if (!context.ActionArguments.TryGetValue(parameter.ParameterName, out var argument) || argument is not null)
            {
                continue;
            }

            if (!binding.WillReadBody)
            {
                // Web API calls an empty value, as in ?search=, missing even where null will do, under a key such as search.String.
                failures.Remove($"{parameter.Prefix ?? parameter.ParameterName}.{parameter.ParameterType.Name}");
            }
            else if (context.ModelState.IsValid && !IsNullable(parameter))
            {
                failures.AddModelError(parameter.ParameterName, "A non-empty request body is required.");
            }
        }

        return failures.IsValid ? null : new HttpError(failures, includeErrorDetail: false);
    }

    private static bool IsNullable(HttpParameterDescriptor parameter)
    {
        if (parameter.ParameterType.IsValueType || parameter is not ReflectedHttpParameterDescriptor { ParameterInfo: var declaration })
        {
            return true;
        }

        // The compiler leaves the annotation off a parameter that agrees with the default of its method or type.
        var annotation = Annotation(declaration.CustomAttributes, "NullableAttribute");
        for (var scope = declaration.Member; annotation is null && scope is not null; scope = scope.DeclaringType)
        {
            annotation = Annotation(scope.CustomAttributes, "NullableContextAttribute");
        }

        return annotation is Annotated;
    }

    private static object? Annotation(IEnumerable<CustomAttributeData> attributes, string name)
    {
        var value = attributes
            .FirstOrDefault(attribute => attribute.AttributeType.FullName == "System.Runtime.CompilerServices." + name)
            ?.ConstructorArguments[0]
            .Value;
        return value is IEnumerable<CustomAttributeTypedArgument> forEachTypeArgument ? forEachTypeArgument.First().Value : value;
    }
}
