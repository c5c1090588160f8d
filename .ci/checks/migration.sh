# The real command converts the app in tests/Migration/App, from the package. The app prints its own responses.
source .ci/lib.sh
enter_consumer_folder

mkdir Shop Shop.Tests Older
cp "$repository"/tests/Migration/App/*.cs Shop
cat >Directory.Build.props <<'PROJECT'
<Project>
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <Nullable>enable</Nullable>
    <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
    <NuGetAudit>false</NuGetAudit>
  </PropertyGroup>
</Project>
PROJECT
cat >Shop/Shop.csproj <<'PROJECT'
<Project Sdk="Microsoft.NET.Sdk.Web">
  <PropertyGroup>
    <EnableRequestDelegateGenerator>true</EnableRequestDelegateGenerator>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="ResultGen" Version="*" />
  </ItemGroup>
</Project>
PROJECT
cat >Shop.Tests/Shop.Tests.csproj <<'PROJECT'
<Project Sdk="Microsoft.NET.Sdk">
  <ItemGroup>
    <ProjectReference Include="../Shop/Shop.csproj" />
    <PackageReference Include="xunit" Version="2.9.3" />
  </ItemGroup>
</Project>
PROJECT
cat >Shop.Tests/Tests.cs <<'SOURCE'
using Microsoft.AspNetCore.Mvc;
using Xunit;

public class Tests
{
    [Fact]
    public void Lists() => Assert.IsType<OkObjectResult>(new Shop.ObliviousController().List(1));

    [Fact]
    public void Formats() => Assert.Empty(((OkObjectResult)new Shop.ObliviousController().Unchecked(1)).Formatters);
}
SOURCE

# On .NET 8, with files as other tools save them, and with two types that Swashbuckle would give one name.
cat >Older/Older.csproj <<'PROJECT'
<Project Sdk="Microsoft.NET.Sdk.Web">
  <PropertyGroup>
    <TargetFramework>net8.0</TargetFramework>
    <OutputType>Library</OutputType>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="ResultGen" Version="*" />
    <PackageReference Include="Swashbuckle.AspNetCore.SwaggerGen" Version="10.3.1" />
  </ItemGroup>
</Project>
PROJECT
cat >Older/Cups.cs <<'SOURCE'
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;

public record Cup(int Id);

public class CupsController : ControllerBase
{
    public ActionResult<Cup> Find() => new Cup(1);

    public IActionResult Draft() => Ok(new Drafts.Cup());

    private static void Document(IServiceCollection services) => services.AddSwaggerGen();
}

namespace Drafts { public record Cup; }
SOURCE

# saved ENCODING SOURCE: the source with CRLF line ends. iconv gives UTF-16 its byte-order mark.
saved() {
  [ "$1" != UTF-8 ] || printf '\xEF\xBB\xBF'
  printf '%b' "${2//NAME/${1//-/}}" | sed 's/$/\r/' | iconv -f UTF-8 -t "$1"
}
encodings=(WINDOWS-1252 UTF-16 UTF-8)
class='// Café …\npublic class NAMEController : ControllerBase\n{\n'
unconverted="using Microsoft.AspNetCore.Mvc;\n$class\tpublic IActionResult NAME() => Ok(\"thé\");\n}\n"
converted="using Microsoft.AspNetCore.Mvc;\nusing ResultGen;\n$class\t[Returns(200, typeof(string))]\n"
converted+="\tpublic NAMEResult NAME() => NAMEResult.Ok(\"thé\");\n}\n"
for encoding in "${encodings[@]}"; do
  saved "$encoding" "$unconverted" >"Older/$encoding.cs"
done
dotnet new sln --name Shop >/dev/null
dotnet sln add Shop Shop.Tests Older >/dev/null

responses() {
  output=$(dotnet build 2>&1) || fail "the build failed:"$'\n'"$output"
  # A minimal API's problem in a controller is completed as MVC's own are, which is a deliberate difference.
  dotnet Shop/bin/Debug/net10.0/Shop.dll | sed -E '/^forms\/Minimal\?n=2 /s/,"traceId":"trace"|; charset=utf-8//g' >"$1"
}

convert() {
  dotnet format analyzers --diagnostics RG0100 --severity info --no-restore
}

echo 'The converted app builds with no warning, and answers as before'
responses before.txt
expect "$(cat before.txt)" 'items/1?n=1 [] 200' '/api/items/0?n=0 [] 404'
warnings=$(convert 2>&1)
diff "$repository/tests/Migration/Converted/ItemsController.cs" Shop/ItemsController.cs
responses after.txt
diff before.txt after.txt
echo "$(wc -l <after.txt) responses are the same"
expect "$(cat Shop/Handlers.cs)" 'partial class FindItemResult : IResultUnion;'

echo 'A test is rewritten with its action, or its use is named'
expect "$(cat Shop.Tests/Tests.cs)" 'Assert.IsType<Shop.ListResult.OkCase>('
expect "$(cat Shop/OrdersController.cs)" 'public IActionResult Unchecked(int n)'
expect "$warnings" 'warning RG0101: Unchecked is not converted: the test Tests.Formats in Shop.Tests' 'on line 10 of Tests.cs'

echo 'Files keep their encoding, line ends and indentation'
for encoding in "${encodings[@]}"; do
  saved "$encoding" "$converted" | cmp - "Older/$encoding.cs"
done

echo 'The document keeps its schemas on .NET 8, and a clash of their names is warned of'
expect "$(cat Older/Cups.cs)" $'[ProducesResponseType(typeof(Cup), 200)]\n    [Returns(200, typeof(Cup))]' 'public IActionResult Draft()'
expect "$warnings" 'warning RG0101: Draft is not converted' 'call CustomSchemaIds in AddSwaggerGen'

echo 'What cannot be converted stays, with its reason'
diff "$repository/tests/Migration/App/KeptController.cs" Shop/KeptController.cs
! output=$(dotnet format analyzers --diagnostics RG0101 --severity info --no-restore --verify-no-changes 2>&1) || fail 'no reason was reported'
expect "$output" 'RG0101: Status is not converted: its signature is fixed by IStatusApi'

echo 'A second run changes nothing'
sources=$(cat ./*/*.cs | cksum)
convert 2>/dev/null
[ "$(cat ./*/*.cs | cksum)" = "$sources" ] || fail 'the second run changed the app'

echo 'The second fix declares the responses of the rest'
dotnet format analyzers --diagnostics RG0102 --severity hidden --no-restore
expect "$(cat Shop/KeptController.cs)" $'[Returns(200, typeof(string))]\n    public IActionResult Status() => Ok("up");'
responses declared.txt
diff before.txt declared.txt
