# Publishes the Native AOT sample with no trim or AOT warning, and sends its .http file to the binary.
source .ci/lib.sh
need clang clang zlib1g-dev

dotnet publish samples/NativeAot -warnaserror --output artifacts/native-aot
binary=$PWD/artifacts/native-aot/NativeAot
[ ! -e "$binary.dll" ] || fail 'the sample was not compiled to a native binary'

trap 'kill $(jobs -p) 2>/dev/null || true' EXIT
serve "$binary"
answers_http_file samples/NativeAot/NativeAot.http
