# Each OpenAPI package, packed, as the only reference of a new project: served and build-time documents,
# each version of .NET, and each major version of Swashbuckle.
source .ci/lib.sh
need curl curl
need npm npm

version=$(dotnet msbuild src/OpenApi -getProperty:Version)
server_version=$(central_version Microsoft.Extensions.ApiDescription.Server)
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
    <PackageReference Include="Microsoft.Extensions.ApiDescription.Server" Version="$server_version" Condition="'$2' == 'net10.0'" />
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

# Before .NET 10, MVC keeps a return type's metadata from ApiExplorer.
for framework in net8.0 net9.0; do
  new_app "On$framework" "$framework" Swashbuckle
  dotnet publish "On$framework" -warnaserror --self-contained --use-current-runtime --output "$framework"
  app=$framework/On$framework
  fetch "$app" --Register=false --Transform=false
  statuses_are /Add '201 409 410'
  statuses_are '/products/{id}' '200 409'
  fetch "$app" --Transform=false
  statuses_are /Add '201 404 409 410 500'
  fetch "$app"
  node documents.mjs responses served.json | diff served.txt - || fail "$framework has other responses than .NET 10"
done

# The package is built with one version of Swashbuckle and Microsoft.OpenApi. Swashbuckle 11 brings another major version of both.
node documents.mjs xml served.json >xml.txt
expect "$(cat xml.txt)" '"wrapped":true' '"attribute":true'
for swashbuckle in 10.0.0 11.0.1; do
  name=Swashbuckle${swashbuckle%%.*}
  new_app "$name" net10.0 Swashbuckle
  dotnet add "$name" package Swashbuckle.AspNetCore --version "$swashbuckle" --no-restore >/dev/null
  dotnet build "$name" -warnaserror
  fetch "$name/bin/Debug/net10.0/$name"
  node documents.mjs valid served.json 3.1
  node documents.mjs responses served.json | diff served.txt - || fail "Swashbuckle $swashbuckle has other responses"
  node documents.mjs xml served.json | diff xml.txt - || fail "Swashbuckle $swashbuckle has other XML Objects"
done
fetch Swashbuckle11/bin/Debug/net10.0/Swashbuckle11 --Version=OpenApi3_2
node documents.mjs valid served.json 3.2

# A run meets only some of the writer's code. The compiler shows that all of it suits Microsoft.OpenApi 3.
dotnet new web --output writer --name ResultGen.Swashbuckle --no-restore >/dev/null
cp "$repository"/src/{OpenApiWriter,Swashbuckle}/*.cs writer
echo 'global using Microsoft.OpenApi;' >writer/Usings.cs
dotnet add writer package ResultGen --version "$version" --no-restore >/dev/null
dotnet add writer package Swashbuckle.AspNetCore.SwaggerGen --version 11.0.1 --no-restore >/dev/null
dotnet build writer -warnaserror -p:NoWarn=CS8524

# Older versions get a warning, and the way that it names works.
for swashbuckle in 6.6.2 9.0.6; do
  name=Swashbuckle${swashbuckle%%.*}
  new_app "$name" net10.0 Swashbuckle
  cp "$repository/tests/Clients/packed/OlderSwashbuckle.cs" "$name/Program.cs"
  sed -i '/ApiDescription.Server/d' "$name/$name.csproj"
  dotnet add "$name" package Swashbuckle.AspNetCore --version "$swashbuckle" --no-restore >/dev/null
  expect "$(dotnet build "$name" -p:OpenApiGenerateDocuments=false)" 'warning RG0026' "Swashbuckle.AspNetCore $swashbuckle" 'services.AddResultGen()'

  sed -i 's/"ResultGen.Swashbuckle"/"ResultGen"/' "$name/$name.csproj"
  dotnet build "$name" -warnaserror -p:OpenApiGenerateDocuments=false
  fetch "$name/bin/Debug/net10.0/$name"
  statuses_are /Add '201 409 410'
  expect "$(node documents.mjs responses served.json)" '"image/png":{"schema":{"type":"string","format":"binary"}}' '#/components/schemas/Duplicate'
done

# The templates of .NET 8 and 9 bring a package that was built for Microsoft.OpenApi 1 too.
dotnet add Onnet8.0 package Microsoft.AspNetCore.OpenApi --version 8.0.24 --no-restore >/dev/null
expect "$(dotnet build Onnet8.0)" 'warning RG0026' 'Microsoft.AspNetCore.OpenApi 8.0.24'
