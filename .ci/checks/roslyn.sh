# `dotnet test` runs the compiler's tests on Roslyn 4.8, the oldest supported. This runs them on the SDK's own Roslyn, and
# on the newest release, which users of a later SDK load the generator into. Each uses its newest C#.
source .ci/lib.sh

newest=5.12.0
roslyn=$(dotnet msbuild src/Generator -getProperty:RoslynTargetsPath)
own=$(dotnet "$roslyn/bincore/csc.dll" -version | cut -d. -f1,2).0

for version in $(printf '%s\n' "$own" "$newest" | uniq); do
  echo "Roslyn $version"
  for project in tests/Snapshots tests/Analyzers; do
    dotnet test "$project" -p:RoslynVersion="$version" --artifacts-path artifacts/roslyn
  done
done
