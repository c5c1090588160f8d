# Publishes the Native AOT sample with no trim or AOT warning, and sends its .http file to the binary.
source .ci/lib.sh
need clang clang zlib1g-dev

dotnet publish samples/NativeAot -warnaserror --output artifacts/native-aot
binary=$PWD/artifacts/native-aot/NativeAot
[ ! -e "$binary.dll" ] || fail 'the sample was not compiled to a native binary'

SAMPLE_BINARY_NativeAot=$binary dotnet test tests/Documentation -c Release --no-build --filter 'DisplayName~NativeAot'
