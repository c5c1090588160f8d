# Generates a C# and a TypeScript client from the Catalog sample's document, and calls the sample with them and a browser.
source .ci/lib.sh
need curl curl
need npm npm
need chromium chromium

enter_consumer_folder
cp -r "$repository"/tests/Clients/{package.json,package-lock.json,reference-page.mjs,typescript} .
npm ci --no-audit --no-fund

sample=$repository/samples/Catalog
serve dotnet "$sample/bin/Release/net10.0/Catalog.dll" --contentRoot "$sample" "--ConnectionStrings:Catalog=Data Source=$consumer/catalog.db"
curl -fsS "$address/openapi/v1.json" -o catalog.json

npx openapi-typescript catalog.json --output typescript/catalog.ts
npx tsc --strict --skipLibCheck --target es2022 --module nodenext typescript/main.ts
node typescript/main.js "$address"

dotnet tool install NSwag.ConsoleCore --version 14.8.0 --tool-path tools >/dev/null
dotnet new console --output csharp --no-restore >/dev/null
cp "$repository/tests/Clients/csharp/Program.cs" csharp
tools/nswag openapi2csclient /input:catalog.json /output:csharp/CatalogClient.cs /namespace:Catalog.Client /className:CatalogClient \
  /operationGenerationMode:SingleClientFromPathSegments /jsonLibrary:SystemTextJson /wrapResponses:true
dotnet run --project csharp -- "$address"

mkdir -p "$repository/artifacts"
node reference-page.mjs "$(command -v chromium)" "$address" "$repository/artifacts/reference-page.png"
