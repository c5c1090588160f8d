# Builds the Web API 2 sample for .NET Framework from the packed package, and talks to it under Mono.
source .ci/lib.sh
need mono mono-devel
need curl curl
enter_consumer_folder

mkdir sample csharp9
cp "$repository"/samples/WebApi2/*.cs sample
sed -e '/<ResultGenHost>/d' \
  -e 's|<Import .*ResultGen.props" />|<ItemGroup><PackageReference Include="ResultGen.WebApi" Version="*" /></ItemGroup>|' \
  "$repository/samples/WebApi2/WebApi2.csproj" >sample/WebApi2.csproj

# build_sample FRAMEWORK WEB-API-VERSION: builds it into a folder that is named after the framework.
build_sample() {
  cp -r sample "sample-$1"
  sed -i -e "s|>net48<|>$1<|" -e "s|<Reference |<PackageReference Include=\"Microsoft.AspNet.WebApi.Core\" Version=\"$2\" />&|" "sample-$1/WebApi2.csproj"
  dotnet build "sample-$1" -c Release -o "$1" -p:TreatWarningsAsErrors=true -p:NuGetAudit=false
}

build_sample net462 5.2.6
build_sample net472 5.2.6
build_sample net48 5.2.9
expect "$(build_sample net461 5.2.6 || true)" 'error NU1202: Package ResultGen.WebApi'

# Nothing comes with ResultGen but Web API itself.
libraries=$(cd net472 && LC_ALL=C ls ./*.dll | xargs basename -a | xargs)
[ "$libraries" = 'Newtonsoft.Json.dll ResultGen.Abstractions.dll ResultGen.WebApi.dll System.Net.Http.Formatting.dll System.Web.Http.dll' ] ||
  fail "unexpected libraries: $libraries"

# Mono tolerates a generic attribute in metadata, where .NET Framework throws, so running the app would not show one.
grep -q 'Returns<Item>(201)' sample/ItemsController.cs || fail 'the sample no longer uses the generic attribute'
grep -qaF 'ReturnsAttribute' net472/WebApi2.exe || fail 'the metadata of the sample has no [Returns] at all'
if grep -qaF 'ReturnsAttribute`1' net472/WebApi2.exe; then fail '[Returns<T>] reached the metadata'; fi

# The oldest language version that the manual allows.
sed -e 's|>12.0<|>9.0<|' -e '/<OutputType>/d' -e '/<ImplicitUsings>/d' sample/WebApi2.csproj >csharp9/Oldest.csproj
cat >csharp9/Oldest.cs <<'CODE'
using ResultGen;

[Returns(404)]
public partial class LookupFailure : IResultUnion { }

public class OldestController : System.Web.Http.ApiController
{
    [Returns(200, typeof(string), ContentTypes = new[] { "text/csv" })]
    [ReturnsCasesOf(typeof(LookupFailure))]
    public GetResult Get(int id)
    {
        if (id == 0) return LookupFailure.NotFound();
        return GetResult.Ok("a,b").WithETag("v1");
    }
}
CODE
dotnet build csharp9 -p:TreatWarningsAsErrors=true
expect "$(dotnet build csharp9 --no-restore -p:LangVersion=7.3 -p:Nullable=disable || true)" 'error RG0012'

post() { ask /api/items -H 'Content-Type: application/json' --data "$@"; }
xml=(-H 'Accept: application/xml')

for framework in net462 net472 net48; do
  serve mono "$framework/WebApi2.exe" 0

  expect "$(post '{"sku":"M1","name":"Mug"}')" 'HTTP/1.1 201' "Location: $address/api/items/1" 'Content-Type: application/json' '"Name":"Mug"'
  expect "$(post '{"sku":"M1","name":"Cup"}' "${xml[@]}")" 'HTTP/1.1 409' 'Content-Type: application/xml' '<Canonical' '<Id>1</Id>'
  expect "$(ask /api/items/1)" 'HTTP/1.1 200' 'ETag: "1"' 'Last-Modified: ' 'Vary: Accept' '"Sku":"M1"'
  expect "$(ask /api/items/1 -H 'If-None-Match: "1"')" 'HTTP/1.1 304' 'Last-Modified: ' 'Vary: Accept'
  length=$(ask /api/items/1 | grep '^Content-Length: [1-9]')
  expect "$(ask /api/items/1 --head)" 'HTTP/1.1 200' "$length"
  expect "$(ask /api/items/latest)" 'HTTP/1.1 302' 'Location: /api/items/1'
  expect "$(ask /api/items/skus)" 'HTTP/1.1 200' 'Content-Type: text/plain; charset=utf-8' 'Item-Count: 1' $'\n\nM1'
  expect "$(ask /api/items/skus --range 1-1)" 'HTTP/1.1 206' 'Content-Range: bytes 1-1/3' 'Content-Length: 1' $'\n\n1'
  expect "$(ask /api/items/skus --range 9-)" 'HTTP/1.1 416' 'Content-Range: bytes */3' '"Status":416'
  expect "$(ask /api/items/9)" 'HTTP/1.1 404' 'Content-Length: 0'

  # Each runtime parses Accept in its own way before ResultGen reads it.
  for accept in 'application/json;q=0, */*' 'json, ;;, /, application/xml' 'application/json;q=.2, application/xml;q=.8' \
    'text/csv;note="a,application/json,b", application/xml;q=0.5' 'application/xml, application/json'; do
    expect "$(ask /api/items/1 -H "Accept: $accept")" 'Content-Type: application/xml'
  done
  expect "$(ask /api/items/1 -H 'Accept: text/html,application/xml;q=0.9,*/*;q=0.8')" 'Content-Type: application/json'

  expect "$(post '{"sku":"M 2","name":"Mug"}')" 'HTTP/1.1 422' '{"Status":422,"Message":"A SKU has only letters and digits."'
  expect "$(post '{"sku":"M2"}')" 'HTTP/1.1 400' '"Fields":["input.Name"]'
  expect "$(post '')" 'HTTP/1.1 400' '"Fields":["input"]'
  expect "$(ask /api/items -H 'Content-Type: text/csv' --data 'a,b')" 'HTTP/1.1 415' '"Status":415'
  expect "$(ask /api/items/1 -X DELETE)" 'HTTP/1.1 405' 'Allow: ' 'GET' '"Status":405'
  expect "$(ask /api/unknown "${xml[@]}")" 'HTTP/1.1 404' '<ApiError' '<Status>404</Status>'
  expect "$(ask /)" 'HTTP/1.1 404' '"Status":404'
  kill "$server"
done
