# ResultGen.OpenApi reaches some members of Microsoft.OpenApi by reflection. A Native AOT binary must still serve the whole document.
source .ci/lib.sh
need curl curl
need clang clang zlib1g-dev

version=$(packed_version)
enter_consumer_folder
dotnet new web --output app --no-restore >/dev/null
cp "$repository/tests/Clients/packed/NativeAot.cs" app/Program.cs
sed -i 's|</TargetFramework>|&<PublishAot>true</PublishAot>|' app/app.csproj
dotnet add app package ResultGen.OpenApi --version "$version" --no-restore >/dev/null
dotnet build app -warnaserror --output managed
dotnet publish app -warnaserror --output native

for kind in managed native; do
  serve "$kind/app"
  curl -fsS -H 'Host: notes.test' "$address/openapi/v1.json" -o "$kind.json"
  kill "$server"
done

expect "$(cat native.json)" '"The note."' '"oneOf"' '"Location"' '"binary"' '"application/problem+json"'
diff managed.json native.json || fail 'the native binary serves another document'
