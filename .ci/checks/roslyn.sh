# `dotnet test` runs the compiler's tests on Roslyn 4.8, the oldest supported. This runs them on the SDK's own Roslyn.
source .ci/lib.sh

roslyn=$(dotnet msbuild src/Generator -getProperty:RoslynTargetsPath)
version=$(dotnet "$roslyn/bincore/csc.dll" -version | cut -d. -f1,2).0
echo "Roslyn $version"

for project in tests/Snapshots tests/Analyzers; do
  dotnet test "$project" -p:RoslynVersion="$version" --artifacts-path artifacts/roslyn
done
