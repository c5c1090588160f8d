# ResultGen.Client from the packed packages: one contracts library, and a server, a native client, Refit and Blazor that share it.
source .ci/lib.sh
need clang clang zlib1g-dev

version=$(packed_version)
enter_consumer_folder

# new_project TEMPLATE NAME [OPTION...]: a project with its files from tests/Package/Client, which references the contracts.
new_project() {
  dotnet new "$1" --output "$2" --no-restore "${@:3}" >/dev/null
  cp "$repository/tests/Package/Client/$2"/* "$2"
  [ "$2" = Contracts ] || dotnet add "$2" reference Contracts >/dev/null
}

add_package() { dotnet add "$1" package "$2" --version "$3" --no-restore >/dev/null; }

new_project classlib Contracts
sed -i 's|<TargetFramework>.*|<TargetFramework>netstandard2.0</TargetFramework><LangVersion>12</LangVersion>|' Contracts/Contracts.csproj
add_package Contracts ResultGen.Client "$version"

# The server gets the generator from its own package and from the client's, through the contracts and then directly.
# A second run would not compile.
new_project web Server
add_package Server ResultGen "$version"
dotnet build Server -warnaserror --verbosity quiet
add_package Server ResultGen.Client "$version"
dotnet build Server -warnaserror --verbosity quiet --output out/server
! grep -q Microsoft.AspNetCore Contracts/obj/project.assets.json || fail 'the contracts library depends on ASP.NET Core'
serve dotnet out/server/Server.dll

new_project console Native --aot
dotnet publish Native -warnaserror --verbosity quiet -p:TrimmerSingleWarn=false --output out/native
[ ! -e out/native/Native.dll ] || fail 'the client was not compiled to a native binary'
expect "$(out/native/Native "$address")" \
  'Mug is one of 3, ffffffff-ffff-ffff-ffff-ffffffffffff' 'Give a name.' 'found Mug' '3 2 1' \
  'The response is 405 with no body, but AddItem expects 201 or 400.'

new_project console WithRefit
add_package WithRefit Refit 16.4.0
dotnet build WithRefit -warnaserror --verbosity quiet --output out/refit
expect "$(dotnet out/refit/WithRefit.dll "$address")" found 'Found.NotFound (404)'

new_project blazorwasm Blazor --empty
dotnet build Blazor -warnaserror --verbosity quiet
ls Blazor/bin/Debug/net10.0/wwwroot/_framework/ResultGen.Client*.wasm >/dev/null || fail 'the Blazor app lacks the client'
