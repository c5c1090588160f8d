namespace Shop;

// The tests replace this file, to convert the app under other settings.
public static class Settings
{
    public static void Add(IServiceCollection services, IMvcBuilder mvc) => services.AddAuthentication().AddBearerToken();

    public static void Use(WebApplication app) => app.UseAuthorization();
}
