using System.Web.Http;
using System.Web.Http.ExceptionHandling;
using WebApi2;

using var config = new HttpConfiguration();
config.Services.Add(typeof(IExceptionLogger), new ConsoleLogger());
WebApiConfig.Register(config);
await LoopbackHost.RunAsync(config, port: 0);

internal sealed class ConsoleLogger : ExceptionLogger
{
    public override void Log(ExceptionLoggerContext context) => Console.Error.WriteLine(context.Exception);
}
