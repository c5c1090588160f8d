# What was written against a release still works with today's packages. .ci/releases has each release's version and commit.
source .ci/lib.sh
need git git
need curl curl

today=$(packed_version)
mapfile -t releases <.ci/releases

# pack_release COMMIT: leaves the commit's source and its packages in $released. A commit never changes, so they are kept.
pack_release() {
  released=$repository/artifacts/releases/$1
  [ ! -d "$released" ] || return 0
  git cat-file -e "$1" || fail "this clone lacks the released commit $1. Fetch the whole history."

  local build project
  build=$(mktemp -d)
  git archive "$1" | tar -C "$build" -x
  for project in $(grep -l '<IsPackable>true' "$build"/src/*/*.csproj); do
    dotnet pack "$project" --verbosity quiet
  done

  rm -rf "$released.partial"
  mkdir -p "$released.partial"
  git archive --prefix=source/ "$1" | tar -C "$released.partial" -x
  mv "$build/artifacts/packages" "$released.partial"
  mv "$released.partial" "$released"
  rm -rf "$build"
}

# validate_packages VERSION: the SDK's package validation of each released package against today's.
validate_packages() {
  local work project id validated=0
  work=$(mktemp -d)
  for project in $(grep -l '<IsPackable>true' src/*/*.csproj); do
    id=$(dotnet msbuild "$project" -getProperty:PackageId)
    [ -f "$released/packages/$id.$1.nupkg" ] || continue

    # The SDK skips validation while its marker file is up to date, whatever the baseline. A new marker makes it run.
    dotnet pack "$project" --no-build --output "$work" --verbosity quiet \
      -p:EnablePackageValidation=true \
      -p:PackageValidationBaselinePath="$released/packages/$id.$1.nupkg" \
      -p:ApiCompatEnableRuleCannotChangeParameterName=true \
      -p:_ApiCompatValidatePackageSemaphoreFile="$work/$id.validated" || fail "$id $today breaks the API of $1"
    [ -f "$work/$id.validated" ] || fail "the SDK did not validate $id"
    validated=$((validated + 1))
  done

  rm -rf "$work"
  [ "$validated" -eq "$(find "$released/packages" -name '*.nupkg' | wc -l)" ] || fail "a package of $1 is no longer packed"
  echo "$validated packages keep the API of $1."
}

# The release's own samples, tests and .http files. A later version may warn of more, but may not fail a build.
run_released_samples() {
  local project folder name
  copy_samples "$released/source" tree
  for project in tree/samples/*/*.csproj; do
    folder=$(dirname "$project")
    name=$(basename "$folder")
    dotnet build "$project" --verbosity quiet -p:TreatWarningsAsErrors=false -p:PublishAot=false
    if [[ $name == *.Tests ]]; then
      dotnet test "$project" --no-build
    elif [ -f "$folder/$name.http" ]; then
      serve dotnet "$folder/bin/Debug/net10.0/$name.dll" --contentRoot "$PWD/$folder"
      answers_http_file "$folder/$name.http"
      kill "$server"
    fi
  done
}

# Today's Catalog sample opens the catalog.db that the released one has just left, with all that is in it.
open_released_catalog() {
  local before answers_with json=(--silent --fail --header 'Content-Type: application/json')
  contents() { curl "${json[@]}" "$address/items" "$address/stock?sku=JUG-1"; }

  serve dotnet tree/samples/Catalog/bin/Debug/net10.0/Catalog.dll --contentRoot "$PWD/tree/samples/Catalog"
  curl "${json[@]}" --data '{ "sku": "JUG-1", "name": "Krüglein", "price": 7.50 }' --output /dev/null "$address/items"
  before=$(contents)
  expect "$before" '"sku":"MUG-1"' '"sku":"JUG-1"'
  kill "$server"
  wait "$server" || true

  serve dotnet "$repository/samples/Catalog/bin/Release/net10.0/Catalog.dll" --contentRoot "$repository/samples/Catalog"
  [ "$(contents)" = "$before" ] || fail "today's Catalog sample does not read all of the released one's catalog.db"
  answers_with=$(curl --silent --write-out '%{http_code}' --request PUT --header 'Content-Type: image/png' --data picture "$address/items/1/picture")
  [ "$answers_with" = 204 ] || fail "an item from the released catalog.db takes no picture: $answers_with"
  kill "$server"
}

# run_released_library VERSION: a library that the released generator compiled, in an app that today's compiles.
run_released_library() {
  cp -r "$repository"/tests/Release/{Library,App} .
  dotnet build App --verbosity quiet -p:ReleasedVersion="$1" -p:TodaysVersion="$today" -p:RestoreAdditionalProjectSources="$released/packages"
  grep -qF "\"ResultGen/$1\"" Library/obj/project.assets.json || fail "the library was not compiled with $1"
  grep -qF "\"ResultGen/$today\"" App/bin/Debug/net10.0/App.deps.json || fail "the app does not run on $today"

  serve dotnet App/bin/Debug/net10.0/App.dll
  answers_http_file App/App.http
  kill "$server"
}

for release in "${releases[@]}"; do
  read -r version commit <<<"$release"
  [ "$version" != "$today" ] || fail "$today has been released. Raise the version in src/Directory.Build.props."
  pack_release "$commit"
  validate_packages "$version"
  (
    enter_consumer_folder
    run_released_samples
    open_released_catalog
    run_released_library "$version"
  )
done
