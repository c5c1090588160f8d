# The real command converts the app in tests/Migration/App, from the package. The app prints its own responses.
source .ci/lib.sh
enter_consumer_folder

mkdir Shop Shop.Tests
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
  </ItemGroup>
</Project>
PROJECT
cat >Shop.Tests/Tests.cs <<'SOURCE'
public static class Tests
{
    public static bool ListIsOk() => new Shop.ObliviousController().List(1) is Microsoft.AspNetCore.Mvc.OkObjectResult;
}
SOURCE
echo '<Solution><Project Path="Shop/Shop.csproj" /><Project Path="Shop.Tests/Shop.Tests.csproj" /></Solution>' >Shop.slnx

responses() {
  output=$(dotnet build 2>&1) || fail "the build failed:"$'\n'"$output"
  dotnet Shop/bin/Debug/net10.0/Shop.dll >"$1"
}

convert() {
  dotnet format analyzers --diagnostics RG0100 --severity info --no-restore
}

echo 'The converted app builds with no warning, and answers as before'
responses before.txt
expect "$(cat before.txt)" 'items/1?n=1 [] 200' '/api/items/0?n=0 [] 404'
convert
diff "$repository/tests/Migration/Converted/ItemsController.cs" Shop/ItemsController.cs
responses after.txt
diff before.txt after.txt
echo "$(wc -l <after.txt) responses are the same"
expect "$(cat Shop/Handlers.cs)" 'partial class FindItemResult : IResultUnion;'

echo 'What cannot be converted stays, with its reason'
diff "$repository/tests/Migration/App/KeptController.cs" Shop/KeptController.cs
expect "$(cat Shop/OrdersController.cs)" 'public IActionResult List(int n)'
! output=$(dotnet format analyzers --diagnostics RG0101 --severity info --no-restore --verify-no-changes 2>&1) || fail 'no reason was reported'
expect "$output" 'RG0101: Status is not converted: its signature is fixed by IStatusApi'

echo 'A second run changes nothing'
converted=$(cat Shop/*.cs)
convert
[ "$(cat Shop/*.cs)" = "$converted" ] || fail 'the second run changed the app'

echo 'The second fix declares the responses of the rest'
dotnet format analyzers --diagnostics RG0102 --severity hidden --no-restore
expect "$(cat Shop/KeptController.cs)" $'[Returns(200, typeof(string))]\n    public IActionResult Status() => Ok("up");'
responses declared.txt
diff before.txt declared.txt
