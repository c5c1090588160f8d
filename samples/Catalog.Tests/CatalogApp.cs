using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc.Testing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using ResultGen;

namespace Catalog.Tests;

/// <summary>The sample on an in-memory server, with an in-memory database. A status that an endpoint does not declare becomes 500.</summary>
public sealed class CatalogApp : WebApplicationFactory<CatalogStore>
{
    protected override void ConfigureWebHost(IWebHostBuilder builder)
    {
        builder.UseSetting("ConnectionStrings:Catalog", "Data Source=:memory:");
        builder.ConfigureLogging(logging => logging.ClearProviders());
        builder.ConfigureServices(services => services.AddResultGen(o => o.ContractCheck = ContractCheck.Throw));
    }
}
