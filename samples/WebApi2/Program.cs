using System.Globalization;
using System.Web.Http;
using WebApi2;

using var config = new HttpConfiguration();
WebApiConfig.Register(config);
await LoopbackHost.RunAsync(config, args.Length > 0 ? int.Parse(args[0], CultureInfo.InvariantCulture) : 5080);
