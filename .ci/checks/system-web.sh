# Builds an old-style Web API 2 project with packages.config from the packed package, and runs it on Mono's System.Web.
source .ci/lib.sh
need mono mono-devel
need curl curl
version=$(packed_version)
enter_consumer_folder

cp -r "$repository"/tests/SystemWeb/{Site,Server} .
cp "$repository"/samples/WebApi2/{Catalog,ItemsController,Models,WebApiConfig}.cs Site
sed -i "s/PACKED/$version/" Site/Site.csproj Site/packages.config

# The SDK cannot restore packages.config, so it downloads what that lists, and the folders get the names that Visual Studio gives.
listed=$(sed -nE 's/.* id="([^"]+)" version="([^"]+)".*/\1 \2/p' Site/packages.config)
mkdir download packages
cat >download/Download.csproj <<PROJECT
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
  <ItemGroup>$(sed -E 's|(.+) (.+)|<PackageDownload Include="\1" Version="[\2]" />|' <<<"$listed")</ItemGroup>
</Project>
PROJECT
dotnet restore download
while read -r id number; do
  ln -s "$NUGET_PACKAGES/${id,,}/$number" "packages/$id.$number"
done <<<"$listed"

dotnet msbuild Site -p:TreatWarningsAsErrors=true
dotnet build Server -o server
cp server/Server.exe Site/bin

# The analyzers run too, against the real Web API.
cp -r Site Faulty
sed -i 's/Request.CreateResponse(id)/throw new HttpResponseException(HttpStatusCode.Gone)/; /\[Returns(404)\]/d' Faulty/OrdersController.cs
expect "$(dotnet msbuild Faulty -t:Rebuild || true)" 'error RG0001: Get does not declare 404' 'warning RG0028: Get throws a response with 410'

serve mono Site/bin/Server.exe

# Application_EndRequest adds the header Ended, which it can only while System.Web buffers the response.
expect "$(ask /by-convention/orders)" 'HTTP/1.1 200' 'Ended: yes' '[7]'
expect "$(ask /api/items -H 'Content-Type: application/json' --data '{"sku":"M1","name":"Mug"}')" \
  'HTTP/1.1 201' 'Ended: yes' "Location: $address/api/items/1" '"Name":"Mug"'
expect "$(ask /api/items/1 -H 'Accept: application/xml')" 'HTTP/1.1 200' 'Ended: yes' 'ETag: "1"' '<Sku>M1</Sku>'
length=$(ask /api/items/1 | grep '^Content-Length: [1-9]')
expect "$(ask /api/items/1 --head)" 'HTTP/1.1 200' 'Ended: yes' "$length"
expect "$(ask /api/items/9)" 'HTTP/1.1 404' 'Ended: yes'
expect "$(ask /api/items -H 'Content-Type: application/json' --data '{"sku":"M 2","name":"Mug"}')" 'HTTP/1.1 422' 'Ended: yes' '"Status":422'
expect "$(ask /by-convention/orders/7)" 'HTTP/1.1 200' 'Ended: yes' $'\n\n7'
for unknown in / /unknown /api/unknown; do
  expect "$(ask "$unknown" -H 'Accept: application/xml')" 'HTTP/1.1 404' 'Ended: yes' '<Status>404</Status>'
done

# A link to a conventional route, from an action that is reached by one and from an action that has an attribute route.
for path in /by-convention/orders /checkout; do
  expect "$(ask "$path" --data '')" 'HTTP/1.1 201' "Location: $address/by-convention/Orders/7"
done
