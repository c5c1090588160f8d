# The real command converts the Web API 2 app in tests/Migration/WebApiApp, from the package. The app prints its own responses.
source .ci/lib.sh
need mono mono-devel
enter_consumer_folder

mkdir Shop Core
cp "$repository"/tests/Migration/WebApiApp/*.cs Shop
cat >Directory.Build.props <<'PROJECT'
<Project>
  <PropertyGroup>
    <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
    <NuGetAudit>false</NuGetAudit>
  </PropertyGroup>
</Project>
PROJECT
cat >Shop/Shop.csproj <<'PROJECT'
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net472</TargetFramework>
    <LangVersion>9.0</LangVersion>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="ResultGen.WebApi" Version="*" />
    <Reference Include="System.ComponentModel.DataAnnotations;System.Net.Http" />
  </ItemGroup>
</Project>
PROJECT
cat >Core/Core.csproj <<'PROJECT'
<Project Sdk="Microsoft.NET.Sdk.Web">
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <OutputType>Library</OutputType>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="ResultGen" Version="*" />
  </ItemGroup>
</Project>
PROJECT
cp -r Shop Strict
sed -i 's/o => o.RejectInvalidModelState = false//' Strict/Program.cs

build() { output=$(dotnet build "$1" 2>&1) || fail "the build failed:"$'\n'"$output"; }

# responses FOLDER FILE
responses() {
  build "$1"
  # Unlike .NET Framework, Mono otherwise takes a Location such as /items/2 for a file.
  MONO_URI_DOTNETRELATIVEORABSOLUTE=true mono "$1/bin/Debug/net472/Shop.exe" >"$2"
}

convert() { dotnet format analyzers "$1" --diagnostics RG0100 --severity info --no-restore; }

echo 'The converted app builds with no warning, and answers as before'
responses Shop before.txt
expect "$(cat before.txt)" 'items/get?id=0 [] [] 404' 'Location: http://localhost/items/get?id=1' 'Set-Cookie: a=1|b=2' '<Name>'
convert Shop
[ "$(grep -cE 'public (async )?(Task<)?[A-Z][a-z]+Result>? ' Shop/ItemsController.cs)" = 12 ] || fail "not all were converted: $(cat Shop/ItemsController.cs)"
[ "$(grep -cE 'public (IHttpActionResult|HttpResponseMessage) ' Shop/LegacyController.cs)" = 2 ] || fail "not two were left: $(cat Shop/LegacyController.cs)"
responses Shop after.txt
diff before.txt after.txt
echo "$(wc -l <after.txt) responses are the same"

echo 'The dozen actions compile on ASP.NET Core with another base class, routing attribute and usings'
cp Shop/Models.cs Core
sed -e 's/: ApiController/: ControllerBase/' -e 's/RoutePrefix(/Route(/' \
  -e 's/^using System.Web.Http;/using Microsoft.AspNetCore.Mvc;\nusing IHttpActionResult = Microsoft.AspNetCore.Mvc.IActionResult;/' \
  Shop/ItemsController.cs >Core/ItemsController.cs
build Core

echo 'What cannot be converted stays, with its reason'
! output=$(dotnet format analyzers Shop --diagnostics RG0100 RG0101 --severity info --no-restore --verify-no-changes 2>&1) || fail 'no reason was reported'
expect "$output" 'RG0101: Thrown is not converted: it throws HttpResponseException' 'RG0101: Made is not converted'
[[ $output != *RG0100* ]] || fail "a second run would change the app: $output"

echo 'With the automatic 400 on, the actions that it would change are left, and the second fix declares their responses'
build Strict
convert Strict
dotnet format analyzers Strict --diagnostics RG0102 --severity hidden --no-restore
expect "$(cat Strict/*Controller.cs)" 'public GetResult Get(' $'[Returns(409)]\n        public IHttpActionResult Update(' \
  $'[Returns(410)]\n        public IHttpActionResult Thrown('
responses Strict strict.txt

# A required value that cannot be bound was a 400 before too. Its body is a deliberate difference.
without_binding_errors() { sed -E '/\?id=x /s/ 400 Bad Request .*/ 400/' "$1"; }
diff <(without_binding_errors before.txt) <(without_binding_errors strict.txt)
