// The sample's files, which this site compiles too, rely on the SDK's implicit usings.
global using System;
global using System.Collections.Generic;
global using System.IO;
global using System.Linq;
global using System.Threading;
using System.Web;
using System.Web.Http;

namespace Site;

public class Global : HttpApplication
{
    protected void Application_Start() =>
        GlobalConfiguration.Configure(config =>
        {
            config.Routes.MapHttpRoute("Default", "by-convention/{controller}/{id}", new { id = RouteParameter.Optional });
            WebApi2.WebApiConfig.Register(config);
        });

    // This throws once the response has begun to leave.
    protected void Application_EndRequest() => Response.AppendHeader("Ended", "yes");
}
