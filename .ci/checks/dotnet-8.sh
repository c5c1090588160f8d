# The ASP.NET Core tests again on .NET 8. Its runtime is laid out from the runtime packs, so it need not be installed.
source .ci/lib.sh

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
root=$work/dotnet
installed=$(dirname "$(readlink -f "$(command -v dotnet)")")
mkdir "$root"
cp -r "$installed/dotnet" "$installed/host" "$root"
cp -rs "$installed/shared" "$root"

cat >"$work/Packs.csproj" <<'PROJECT'
<Project Sdk="Microsoft.NET.Sdk.Web">
  <PropertyGroup>
    <TargetFramework>net8.0</TargetFramework>
    <SelfContained>true</SelfContained>
    <UseCurrentRuntimeIdentifier>true</UseCurrentRuntimeIdentifier>
  </PropertyGroup>
  <Target Name="ListPacks" DependsOnTargets="ResolveFrameworkReferences">
    <WriteLinesToFile File="packs.txt" Lines="@(ResolvedRuntimePack->'%(FrameworkName) %(NuGetPackageVersion) %(PackageDirectory)')" />
  </Target>
</Project>
PROJECT
dotnet msbuild "$work/Packs.csproj" -restore -t:ListPacks -v:quiet

while read -r framework version pack; do
  mkdir -p "$root/shared/$framework/$version"
  find "$pack/runtimes" -type f -exec cp -t "$root/shared/$framework/$version" {} +
done <"$work/packs.txt"
expect "$("$root/dotnet" --list-runtimes)" 'Microsoft.NETCore.App 8.' 'Microsoft.AspNetCore.App 8.'

dotnet build tests/AspNetCore -p:TestOnDotNet8=true
dotnet restore tests/AspNetCore

# The test runner starts its test host with the dotnet that started the runner.
"$root/dotnet" "$installed/sdk/$(dotnet --version)/vstest.console.dll" tests/AspNetCore/bin/Debug/net8.0/ResultGen.AspNetCore.Tests.dll
