# The Catalog sample, from the packed packages, beside OData and with every log at Trace. It answers its .http file
# unchanged, and nothing that only a response holds is in its log.
source .ci/lib.sh
need curl curl

enter_consumer_folder
copy_samples "$repository" .
cd samples/Catalog

# edit FILE SED-SCRIPT: fails if the sample has changed so that the edit no longer applies.
edit() {
  local before
  before=$(cat "$1")
  sed -i "$2" "$1"
  [ "$before" != "$(cat "$1")" ] || fail "'$2' changed nothing in $1"
}

edit Catalog.csproj 's|</ItemGroup>|  <PackageReference Include="Microsoft.AspNetCore.OData" VersionOverride="9.5.0" />\n&|'
edit Program.cs '1i using Microsoft.AspNetCore.OData;'
edit Program.cs 's|\.AddXmlSerializerFormatters()|&.AddOData()|'
edit appsettings.json 's/"Information"\|"Warning"/"Trace"/'
edit Items/ItemsController.cs 's|GetItemResult.Ok(item)|&.WithCookie("session", "cookie-of-an-action")|'
edit Stock/StockEndpoints.cs 's|return level;|return FindStockResult.Ok(level).WithCookie("session", "cookie-of-a-handler");|'
dotnet build --verbosity quiet

serve dotnet bin/Debug/net10.0/Catalog.dll
answers_http_file Catalog.http

# MVC itself logs an action's arguments at Trace, so these are values that no request has held.
secrets=(cookie-of-an-action cookie-of-a-handler 'Enamel mug' 'Pen, blue' 'There is no item' 'A SKU has' 'Not enough in stock')
ask() { curl --silent --show-error --include --noproxy '*' "$address$1" "${@:2}"; }
expect "$(
  ask /items/1
  ask /items
  ask /items/99
  ask '/stock?sku=PEN-1'
  ask '/stock?sku=pen'
  ask /stock/3/changes -H 'Content-Type: application/json' --data '{"quantity":-1}'
)" "${secrets[@]}"

# The logger writes its queue out when the app stops.
kill "$server"
wait "$server"
grep -q '^trce: Microsoft.AspNetCore.Mvc' "$server_log" || fail 'MVC did not log at Trace'
grep -q 'ODataInputFormatter' "$server_log" || fail "OData's formatters were not in use"
for secret in "${secrets[@]}"; do
  if grep -F "$secret" "$server_log" >&2; then fail "the log holds '$secret'"; fi
done
