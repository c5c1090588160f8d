# Generates clients with Kiota, NSwag and openapi-typescript from both packages' documents of one API, in OpenAPI 3.0 and 3.1.
# Each is compiled, and must get a typed value for every response of the running API.
source .ci/lib.sh
need curl curl
need npm npm

version=$(packed_version)
nswag_version=$(central_version NSwag.AspNetCore)
shop=$repository/tests/Clients/shop
enter_consumer_folder
cp -r "$repository"/tests/Clients/{package.json,package-lock.json,typescript} .
npm ci --no-audit --no-fund
dotnet tool install Microsoft.OpenApi.Kiota --version 1.38.0 --tool-path tools >/dev/null
dotnet tool install NSwag.ConsoleCore --version "$nswag_version" --tool-path tools >/dev/null
export KIOTA_OFFLINE_ENABLED=true KIOTA_TUTORIAL_ENABLED=false KIOTA_CLI_TELEMETRY_OPTOUT=true

dotnet new web --output api --no-restore >/dev/null
cp "$shop"/api/*.cs "$repository/tests/OpenApi/Support/ResultGenProcessor.cs" api
dotnet add api package ResultGen.OpenApi --version "$version" --no-restore >/dev/null
dotnet add api package ResultGen.Swashbuckle --version "$version" --no-restore >/dev/null
dotnet add api package NSwag.AspNetCore --version "$nswag_version" --no-restore >/dev/null
dotnet build api

dotnet new console --output clients --no-restore >/dev/null
cp "$shop"/*.cs clients
dotnet add clients package Microsoft.Kiota.Bundle --version 2.1.2 --no-restore >/dev/null

# nswag_client DOCUMENT NAMESPACE
nswag_client() {
  tools/nswag openapi2csclient "/input:$1" "/output:clients/$2.cs" "/namespace:$2" /className:ShopClient \
    /operationGenerationMode:SingleClientFromPathSegments /jsonLibrary:SystemTextJson /wrapResponses:true /useBaseUrl:false >/dev/null
}

for openapi in 3_0 3_1; do
  # NSwag's client does not compile with a key such as 4XX.
  serve api/bin/Debug/net10.0/api "--Version=OpenApi$openapi" --RangeKeys=false
  curl -fsS "$address/{microsoft,swashbuckle,nswag}/v1.json" -o '#1-without-ranges.json'
  kill "$server"
  nswag_client nswag-without-ranges.json Shop.NSwagAlone

  serve api/bin/Debug/net10.0/api "--Version=OpenApi$openapi"
  for generator in microsoft swashbuckle; do
    echo "-- $generator, OpenAPI ${openapi/_/.}"
    curl -fsS "$address/$generator/v1.json" -o "$generator.json"

    npx openapi-typescript "$generator.json" --output typescript/shop.ts
    npx tsc --strict --skipLibCheck --target es2022 --module nodenext typescript/shop-calls.ts
    node typescript/shop-calls.js "$address"

    tools/kiota generate --openapi "$generator.json" --language CSharp --output clients/Kiota --clean-output \
      --namespace-name Shop.Kiota --class-name ShopClient --exclude-backward-compatible --log-level Error >/dev/null
    nswag_client "$generator-without-ranges.json" Shop.NSwag
    dotnet build clients -v:quiet
    clients/bin/Debug/net10.0/clients "$address"
  done
  kill "$server"
done
