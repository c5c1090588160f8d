# Each OpenAPI package, packed, as the only reference of a new project: served and build-time documents, and .NET 8.
source .ci/lib.sh
need curl curl
need npm npm

version=$(dotnet msbuild src/OpenApi -getProperty:Version)
server_version=$(sed -n 's/.*"Microsoft.Extensions.ApiDescription.Server" Version="\([^"]*\)".*/\1/p' Directory.Packages.props)
enter_consumer_folder
cp "$repository"/tests/Clients/{package.json,package-lock.json,packed/documents.mjs} .
npm ci --no-audit --no-fund

# new_app NAME FRAMEWORK PACKAGE
new_app() {
  mkdir "$1"
  cp "$repository"/tests/OpenApi/Apis/*.cs "$repository/tests/Clients/packed/Program.cs" "$1"
  cat >"$1/$1.csproj" <<PROJECT
<Project Sdk="Microsoft.NET.Sdk.Web">
  <PropertyGroup>
    <TargetFramework>$2</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <Nullable>annotations</Nullable>
    <GenerateDocumentationFile>true</GenerateDocumentationFile>
    <NoWarn>CS1591</NoWarn>
    <DefineConstants>${3^^}</DefineConstants>
    <OpenApiDocumentsDirectory>.</OpenApiDocumentsDirectory>
    <OpenApiGenerateDocumentsOptions>--openapi-version OpenApi3_1</OpenApiGenerateDocumentsOptions>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="ResultGen.$3" Version="$version" />
    <PackageReference Include="Microsoft.Extensions.ApiDescription.Server" Version="$server_version" Condition="'$2' != 'net8.0'" />
  </ItemGroup>
</Project>
PROJECT
}

# fetch APP SETTING...: writes the document that the app serves to served.json.
fetch() {
  serve "$@"
  curl -fsS "$address/openapi/v1.json" -o served.json
  kill "$server"
}

statuses_are() {
  local found
  found=$(node documents.mjs statuses served.json "$1")
  [ "$found" = "$2" ] || fail "$1 has the statuses '$found', and not '$2'"
}

for package in OpenApi Swashbuckle; do
  name=With$package
  app=$name/bin/Debug/net10.0/$name
  new_app "$name" net10.0 "$package"
  dotnet build "$name" -warnaserror
  expect "$(dotnet msbuild "$name" -getItem:CompilerVisibleProperty)" 'buildTransitive/ResultGen.props'

  fetch "$app" --Register=false
  statuses_are /Add '201 409 410'
  statuses_are /Ranged '409 2XX 4XX 5XX'

  fetch "$app" --Version=OpenApi3_0
  node documents.mjs valid served.json 3.0

  fetch "$app"
  node documents.mjs valid served.json 3.1
  statuses_are '/products/{id}' '200 400 404 409 413 415 500'
  node documents.mjs responses served.json >served.txt
  node documents.mjs responses "$name/$name.json" | diff served.txt - || fail 'the build-time document has other responses'
done

# MVC on .NET 8 keeps a return type's metadata from ApiExplorer. Either AddResultGen cures that.
new_app OnNet8 net8.0 Swashbuckle
dotnet publish OnNet8 -warnaserror --self-contained --use-current-runtime --output net8
fetch net8/OnNet8 --Register=false --Transform=false
statuses_are /Add '200'
statuses_are '/products/{id}' '200 409'
fetch net8/OnNet8 --Transform=false
statuses_are /Add '201 404 409 410 500'
fetch net8/OnNet8 --Register=false
statuses_are /Add '201 409 410'
fetch net8/OnNet8
node documents.mjs responses served.json | diff served.txt - || fail '.NET 8 has other responses than .NET 10'
