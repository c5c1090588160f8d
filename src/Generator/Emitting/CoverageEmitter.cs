using ResultGen.Generator.Model;

namespace ResultGen.Generator.Emitting;

/// <summary>
/// Marks generated code, so that coverage tools leave it out. Attributes are slow to compile, so one pair on the union
/// stands for all that is in it, unless the user has written members of their own there, which must still be counted.
/// </summary>
internal sealed class CoverageEmitter(CodeWriter code, UserPart userPart)
{
    private const string Excluded = "[global::System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverage]";

    // It names no version, so that a new release does not change the text of every union.
    private const string Generated = "[global::System.CodeDom.Compiler.GeneratedCode(\"ResultGen\", null)]";

    public void MarkUnion()
    {
        if (userPart.HasMembers)
        {
            return;
        }

        // Neither attribute may stand twice on one class.
        if (!userPart.IsMarkedAsGenerated)
        {
            code.Line(Generated);
        }

        if (!userPart.IsExcludedFromCoverage)
        {
            code.Line(Excluded);
        }
    }

    public void MarkNestedClass()
    {
        if (userPart.HasMembers)
        {
            code.Line(Generated);
            code.Line(Excluded);
        }
    }

    public void MarkMethod()
    {
        if (userPart.HasMembers)
        {
            code.Line(Excluded);
        }
    }

    /// <summary>A field's initializer takes no attribute, and shares the static constructor with those of the user.</summary>
    public void HideInitializer(Action write)
    {
        if (!userPart.HasMembers)
        {
            write();
            return;
        }

        code.Line("#line hidden");
        write();
        code.Line("#line default");
    }
}
