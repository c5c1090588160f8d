using System.ComponentModel;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using ResultGen.Errors;
using ResultGen.Problems;

namespace ResultGen.CompilerServices;

/// <summary>Makes the <c>Errors</c> of a validation problem. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ValidationErrors
{
    /// <summary>Copies the messages of each field.</summary>
    /// <param name="errors">The messages, by the name of their field.</param>
    /// <returns>The copy.</returns>
    public static IDictionary<string, string[]> From(IEnumerable<KeyValuePair<string, string[]>> errors) =>
        new RequestedErrors(FieldMessages.Merge(errors));

    /// <summary>Reads the messages of each field, as MVC does.</summary>
    /// <param name="modelState">The model state.</param>
    /// <returns>The messages, by the name of their field.</returns>
    public static IDictionary<string, string[]> From(ModelStateDictionary modelState) =>
        new RequestedErrors(new ValidationProblemDetails(modelState).Errors);
}
