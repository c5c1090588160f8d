using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ResultGen.Analyzers.Tests.Manual;

/// <summary>
/// Makes an app of an example. Its statements go after the app's set-up, its methods and private types into a controller, and its
/// other types beside that. A comment with a file's name starts another file.
/// </summary>
internal static partial class ExampleProject
{
    private const string WebApi2 = "Web API 2";
    private const string LanguageSetting = "LangVersion=";

    private const string Usings =
        "using System; using System.Collections.Generic; using System.Net; using System.Net.Http; using System.Threading.Tasks; using ResultGen;";

    private const string AspNetCoreUsings =
        "using Microsoft.AspNetCore.Builder; using Microsoft.AspNetCore.Http; using Microsoft.AspNetCore.Mvc; using Microsoft.AspNetCore.Mvc.RazorPages;";

    private const string Models = """
        public record Item(int Id, string Name);

        public record ApiError(string Message);

        public interface IOutcome<T>
        {
            TNext Match<TNext>(Func<T, TNext> onValue, Func<ApiError, TNext> onError);
        }

        public interface ICatalog
        {
            bool IsLocked { get; }
            List<Item> All();
            Item? Find(int id);
            IOutcome<Item> TryFind(int id);
            Item Add(Item item);
            bool Remove(int id);
        }
        """;

    /// <param name="example">The code.</param>
    /// <param name="setting">The name of the other framework, a language version, an MSBuild property, or nothing.</param>
    public static TestProject Create(string example, string setting)
    {
        var isWebApi = setting == WebApi2;
        var files = FileComment().Split(example).Where(file => file.Length > 0).Select((file, index) => Complete(file, index, isWebApi));
        var project = isWebApi ? WebApiStandIn.Project("") : new TestProject { HasPrelude = false };
        project = project with { Sources = [.. files, Usings + Models] };
        if (setting.StartsWith(LanguageSetting, StringComparison.Ordinal))
        {
            Assert.True(LanguageVersionFacts.TryParse(setting[LanguageSetting.Length..], out var language));
            return project with { Language = language };
        }

        return setting.Contains('=') ? project with { Properties = [setting] } : project;
    }

    private static string Complete(string file, int index, bool isWebApi)
    {
        var parts = SyntaxFactory.ParseCompilationUnit(file).Members.ToLookup(PlaceOf, member => member.ToFullString());
        var hasSetUp = index == 0 && !isWebApi;
        return $$"""
            {{Usings}} {{(isWebApi ? "using System.Web.Http;" : AspNetCoreUsings)}}
            {{(hasSetUp ? "var builder = WebApplication.CreateBuilder(); var app = builder.Build();" : "")}}
            {{string.Concat(parts[Place.SetUp])}}
            public class Example{{index}}Controller : {{(isWebApi ? "ApiController" : "ControllerBase")}}
            {
                protected readonly ICatalog catalog = null!;
                {{string.Concat(parts[Place.Controller])}}
            }
            {{string.Concat(parts[Place.File])}}
            """;
    }

    private static Place PlaceOf(MemberDeclarationSyntax member) =>
        member switch
        {
            GlobalStatementSyntax { Statement: not LocalFunctionStatementSyntax } => Place.SetUp,
            TypeDeclarationSyntax type when !type.Modifiers.Any(SyntaxKind.PrivateKeyword) => Place.File,
            _ => Place.Controller,
        };

    [GeneratedRegex(@"^// \w+\.cs\n", RegexOptions.Multiline)]
    private static partial Regex FileComment();

    private enum Place
    {
        SetUp,
        Controller,
        File,
    }
}
