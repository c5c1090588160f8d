# Edits a running app under the real `dotnet watch`. After an edit to its attributes the app must answer as the source
# says, by hot reload or by a restart. An edit to a method body must need no restart.
source .ci/lib.sh
need curl curl
need script bsdutils
enter_consumer_folder

mkdir App
cat >App/App.csproj <<'PROJECT'
<Project Sdk="Microsoft.NET.Sdk.Web">
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <NuGetAudit>false</NuGetAudit>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="ResultGen" Version="*" />
    <Using Include="ResultGen;Microsoft.AspNetCore.Mvc" />
  </ItemGroup>
</Project>
PROJECT

# The app says which edit it is running, so that no request goes to the address of a process that has ended.
cat >App/Program.cs <<'SOURCE'
var builder = WebApplication.CreateBuilder(args);
builder.Logging.ClearProviders();
builder.Services.AddControllers();
var app = builder.Build();
app.MapControllers();
app.MapGet("/handler/{name}", Handlers.Get);
app.MapGet("/shared/{name}", Handlers.Shared);
await app.StartAsync();

for (var reported = 0; !app.Lifetime.ApplicationStopping.IsCancellationRequested; await Task.Delay(100))
{
    if (Edit.Number() != reported)
    {
        reported = Edit.Number();
        Console.WriteLine($"running edit {reported} in {Environment.ProcessId} at {app.Urls.First()}");
    }
}

public record Item(int Id);
SOURCE

edit=1
restarts=0
on_method='[Returns(200, typeof(string))] [Returns(404)]'
arms='"ok" => R.Ok("one"), "missing" => R.NotFound(),'
on_class='[Returns(429, Name = "Busy")]'
on_union='[Returns(204)] [Returns(410)]'
union_arms='"none" => SharedResult.NoContent(), "gone" => SharedResult.Gone(),'
greeting=hello

# The file is moved into place, so that it is never read half written.
write_source() {
  cat >Api.cs.new <<SOURCE
public static class Edit
{
    public static int Number() => $edit;
}

$on_class
public class Api : ControllerBase
{
    [HttpGet("/action/{name}")]
    $on_method
    public ActionAnswer Get(string name) =>
        name switch { ${arms//R./ActionAnswer.} "busy" => ActionAnswer.Busy(), _ => throw new TimeoutException() };
}

$on_class
public static class Handlers
{
    $on_method
    public static HandlerAnswer Get(string name) =>
        name switch { ${arms//R./HandlerAnswer.} "busy" => HandlerAnswer.Busy(), _ => throw new TimeoutException() };

    public static SharedResult Shared(string name) => name switch { $union_arms _ => SharedResult.Greet() };
}

$on_union
[Returns(200, typeof(string))]
public partial class SharedResult : IResultUnion
{
    public static SharedResult Greet() => Ok("$greeting");
}
SOURCE
  mv Api.cs.new App/Api.cs
}

# Sets $process and $address once the app runs the current edit. When watch asks for a restart, it gets one.
await_edit() {
  local tick report
  for tick in $(seq 1500); do
    report=$(sed -n "s/.*running edit $edit in \([0-9]*\) at \([a-z0-9:/.]*\).*/\1 \2/p" watch.log | tail -n 1)
    if [ -n "$report" ]; then
      read -r process address <<<"$report"
      return
    fi
    kill -0 "$terminal" 2>/dev/null || break
    if [ "$(grep -c 'Do you want to restart' watch.log)" -gt "$restarts" ]; then
      restarts=$((restarts + 1))
      printf y >&3
    fi
    # A change that is saved while watch is still starting the app can go unnoticed.
    [ $((tick % 200)) -ne 0 ] || write_source
    sleep 0.2
  done
  cat watch.log >&2
  fail "the app never ran edit $edit"
}

save() {
  echo "$1"
  edit=$((edit + 1))
  write_source
  await_edit
}

save_without_restart() {
  local before=$process
  save "$1"
  [ "$process" = "$before" ] || fail "the app was restarted:"$'\n'"$(cat watch.log)"
}

# answers PATH STATUS TEXT...
answers() {
  expect "$(curl -si --max-time 60 --noproxy '*' "$address/$1")" "HTTP/1.1 $2 " "${@:3}"
}

both_answer() {
  answers "action/$1" "${@:2}"
  answers "handler/$1" "${@:2}"
}

# Watch leads the process group of its terminal, so the app and the builds end with it.
stop_watch() {
  local group
  group=-$(cat watch.pid 2>/dev/null) || return 0
  kill -TERM -- "$group" 2>/dev/null || true
  for _ in $(seq 50); do
    kill -0 -- "$group" 2>/dev/null || break
    sleep 0.1
  done
  kill -KILL -- "$group" "$terminal" 2>/dev/null || true
}

echo 'The app starts'
write_source
dotnet restore App >/dev/null
: >watch.log
mkfifo keys
exec 3<>keys
# It runs in a terminal, as it does for a user. With --non-interactive it restarts after a mere warning, which hides the fault.
ASPNETCORE_URLS=http://127.0.0.1:0 MSBUILDDISABLENODEREUSE=1 DOTNET_WATCH_SUPPRESS_BROWSER_REFRESH=1 SHELL=/bin/sh TERM=dumb \
  script -qfc 'echo $$ >watch.pid; exec dotnet watch --project App' /dev/null <&3 >watch.log 2>&1 &
terminal=$!
trap 'stop_watch; rm -rf "$consumer"' EXIT
await_edit

# Each round ends with requests to all that the next one changes, because a fault needs tables that are already built.
both_answer ok 200 one
both_answer missing 404
answers shared/other 200 hello

arms=${arms/one/two}
save_without_restart 'A method body is edited'
both_answer ok 200 two

on_method="[Returns(409)] $on_method"
arms+=' "taken" => R.Conflict(),'
save 'A case is added first'
both_answer missing 404
both_answer taken 409
both_answer ok 200 two

on_method=${on_method/'[Returns(404)]'/'[Returns(403)] [Returns(404)]'}
arms+=' "denied" => R.Forbidden(),'
save 'A case is added between two others'
both_answer denied 403
both_answer missing 404
both_answer busy 429

on_method+=' [Returns(422, typeof(string))]'
arms+=' "invalid" => R.UnprocessableEntity("why"),'
save 'A case is added last'
both_answer invalid 422 why
both_answer ok 200 two

on_method='[Returns(422, typeof(string))] [Returns(409)] [Returns(403)] [Returns(404)] [Returns(200, typeof(string))]'
save 'Cases are moved'
both_answer ok 200 two
both_answer invalid 422 why

on_method=${on_method/'[Returns(409)] '/}
arms=${arms/' "taken" => R.Conflict(),'/}
save 'A case is removed'
both_answer ok 200 two
both_answer missing 404

on_method=${on_method/'[Returns(404)]'/'[Returns(410, Name = "NotFound")]'}
save 'A status is changed'
both_answer missing 410
both_answer invalid 422 text/plain

on_method=${on_method/'422, typeof(string)'/'422, typeof(Item)'}
arms=${arms/'"why"'/'new Item(7)'}
save 'A body is changed'
both_answer invalid 422 application/json '{"id":7}'
both_answer ok 200 text/plain

on_method=${on_method/'200, typeof(string)'/'200, typeof(string), ContentTypes = ["text/html"]'}
save 'ContentTypes is changed'
both_answer ok 200 text/html two

on_method+=' [ReturnsHeader(200, "Item-Count", typeof(int), Required = true)]'
arms=${arms/'"two"'/'"two", 3'}
save 'A header is added'
both_answer ok 200 'Item-Count: 3'
both_answer throw 500

on_method=${on_method/'[Returns(403)]'/'[Returns(403, Catches = [typeof(TimeoutException)])]'}
save 'Catches is added'
both_answer throw 403
both_answer busy 429

on_class=${on_class/429/503}
save 'A case on the class is changed'
both_answer busy 503
answers shared/other 200 hello

on_union="[Returns(404)] $on_union"
union_arms+=' "missing" => SharedResult.NotFound(),'
save 'A case is added to a partial union'
answers shared/missing 404
answers shared/none 204
answers shared/gone 410
answers shared/other 200 hello

greeting=goodbye
save_without_restart 'A method body in the partial union is edited'
answers shared/other 200 goodbye
