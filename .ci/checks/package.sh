# What each package shows in a feed. Then the readme's example in a new project outside the checkout: from the packed package
# on each runtime, and from the clone.
source .ci/lib.sh
need curl curl
need unzip unzip

# relative_links: the inline links, link definitions and HTML attributes on standard input whose target has no scheme.
relative_links() { grep -P '(\]\(|^\s*\[[^]]+\]:\s|\b(href|src)=")(?!\s*https?://)' || true; }

[ -n "$(relative_links <README.md)" ] || fail "the relative links of the repository's own README were not found"

for package in artifacts/packages/*.nupkg; do
  expect "$(unzip -Z1 "$package")" .xml docs/getting-started.md
  expect "$(unzip -Z1 "${package%.nupkg}.snupkg")" .pdb
  expect "$(unzip -p "$package" '*.nuspec')" '<icon>icon.png</icon>' '<readme>README.md</readme>'
  unzip -p "$package" icon.png | cmp - src/Packaging/icon.png || fail "$package lacks the icon"

  readme=$(unzip -p "$package" README.md)
  links=$(relative_links <<<"$readme")
  [ -z "$links" ] || fail "the readme of $package has links that lead nowhere in a package feed:"$'\n'"$links"
done

enter_consumer_folder

new_example() {
  dotnet new web --output "$1" --no-restore >/dev/null
  cp "$repository"/tests/Package/Example/*.cs "$1"
}

answers_as_declared() {
  serve "$@"
  local post=(curl -si "$address/items" -H 'Content-Type: application/json' -d '{"sku":"MUG-1"}')
  expect "$("${post[@]}")" '201 Created' 'Location: /items/1' '{"id":1,"sku":"MUG-1"}'
  expect "$("${post[@]}" -H 'Accept: application/xml')" '409 Conflict' 'Vary: Accept' '<Id>1</Id></Canonical>'
  expect "$(curl -si "$address/items/1" -H 'Accept: application/xml')" '200 OK' '<Sku>MUG-1</Sku>'
  expect "$(curl -si "$address/items/2")" '404 Not Found' 'Content-Length: 0'
  kill "$server"
}

new_example FromPackage
dotnet add FromPackage package ResultGen --version "$(packed_version)" >/dev/null
dotnet build FromPackage -warnaserror --output out/net10
answers_as_declared out/net10/FromPackage

sed -i 's/net10.0/net8.0/' FromPackage/FromPackage.csproj
dotnet publish FromPackage -warnaserror --self-contained --use-current-runtime --output out/net8
grep -q '"version": "8\.' out/net8/FromPackage.runtimeconfig.json || fail 'the example did not get the .NET 8 runtime'
answers_as_declared out/net8/FromPackage

# A copy of the source, so that restoring it into this empty cache leaves the checkout's own restore alone.
mkdir ResultGen
git -C "$repository" ls-files -z --cached --others --exclude-standard | tar -C "$repository" --null -T - --ignore-failed-read -c | tar -C ResultGen -x
new_example FromClone
sed -i 's|</Project>|  <Import Project="../ResultGen/src/ResultGen.props" />\n</Project>|' FromClone/FromClone.csproj
dotnet build FromClone -warnaserror
answers_as_declared FromClone/bin/Debug/net10.0/FromClone

# From the clone, the migration and the assemblies that it needs are loaded from different folders.
echo 'public class OldController : Microsoft.AspNetCore.Mvc.ControllerBase { public Microsoft.AspNetCore.Mvc.IActionResult Ping() => Ok(); }' >FromClone/Old.cs
dotnet format analyzers FromClone --diagnostics RG0100 --severity info --no-restore
expect "$(cat FromClone/Old.cs)" 'PingResult Ping() => PingResult.Ok();'
