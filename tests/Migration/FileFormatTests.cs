using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace ResultGen.Migration.Tests;

/// <summary>Files as they are saved in the wild. They are read as <c>dotnet format</c> reads them, which .ci/checks/migration.sh runs itself.</summary>
public sealed class FileFormatTests : IDisposable
{
    private const string Before = """
        using Microsoft.AspNetCore.Mvc;

        // WORD
        public class Api : ControllerBase
        {
            public IActionResult Get(int[] ids) => Created("/WORD/" + ids.Length, Save(ids));

            public IActionResult Put(int[] ids)
            {
                if (ids.Length > 0)
                    return Created("/" + ids.Length, Save(ids));

                return BadRequest("WORD");
            }

            private static int Save(int[] ids) => ids[0]++;
        }
        """;

    private const string After = """
        using Microsoft.AspNetCore.Mvc;
        using ResultGen;

        // WORD
        public class Api : ControllerBase
        {
            [Returns(201, typeof(int))]
            public GetResult Get(int[] ids)
            {
                var location = "/WORD/" + ids.Length;
                return GetResult.Created(Save(ids)).WithLocation(location);
            }

            [Returns(201, typeof(int))]
            [Returns(400, typeof(string))]
            public PutResult Put(int[] ids)
            {
                if (ids.Length > 0)
                {
                    var location = "/" + ids.Length;
                    return PutResult.Created(Save(ids)).WithLocation(location);
                }

                return PutResult.BadRequest("WORD");
            }

            private static int Save(int[] ids) => ids[0]++;
        }
        """;

    private readonly string path = Path.GetTempFileName();

    public void Dispose() => File.Delete(path);

    [Theory]
    [InlineData("windows-1252", "café … €", "\r\n", "\t")]
    [InlineData("windows-1251", "чашка", "\n", "  ")]
    [InlineData("shift_jis", "コップ茶碗", "\r\n", "    ")]
    [InlineData("utf-8", "café \uFFFD", "\r", "   ")]
    [InlineData("utf-16", "café", "\r\n", "\t")]
    public async Task A_converted_file_keeps_its_encoding_its_line_ends_and_its_indentation(
        string name,
        string word,
        string newLine,
        string step
    )
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] Saved(string source) =>
            [
                .. encoding.GetPreamble(),
                .. encoding.GetBytes(source.Replace("WORD", word).Replace("    ", step).ReplaceLineEndings(newLine)),
            ];

        await File.WriteAllBytesAsync(path, Saved(Before));
        using var solution = new TestSolution(new TestProject("") { HasPrelude = false });
        var file = solution.Api.DocumentIds[0];
        var loaded = SourceText.From(new MemoryStream(Saved(Before)), new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
        solution.Current = solution.Current.WithDocumentFilePath(file, path).WithDocumentText(file, loaded);

        await solution.FixAllAsync();

        var text = await solution.Current.GetDocument(file).GetTextAsync();
        Assert.Equal(Saved(After), (byte[])[.. text.Encoding.GetPreamble(), .. text.Encoding.GetBytes(text.ToString())]);
    }
}
