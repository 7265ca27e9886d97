using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Mortality.Pipeline;
using Mortality.Pipeline.Settings;
using Mortality.Storage;
using Mortality.Storage.Backup;
using Mortality.Storage.Locks;
using Mortality.Web.Api;
using Mortality.Web.Desk;
using Mortality.Web.Security;

namespace Mortality.Web;

/// <summary>Puts the server together: the guards, the pages and the API.</summary>
internal static class DeskHost
{
    private const int LargestBody = 1 << 20;

    public static void AddDesk(this WebApplicationBuilder builder, StudySettings settings)
    {
        Exposure exposure = Exposure.From(builder.Configuration);

        // Kestrel would look for them beside the program, unlike every other path that a user gives.
        foreach (string key in (string[])["Kestrel:Certificates:Default:Path", "Kestrel:Certificates:Default:KeyPath"])
        {
            if (builder.Configuration[key] is { Length: > 0 } path)
            {
                builder.Configuration[key] = Path.GetFullPath(path);
            }
        }

        builder
            .WebHost.UseKestrelCore()
            .UseKestrelHttpsConfiguration()
            .UseUrls(exposure.Urls)
            .ConfigureKestrel(kestrel =>
            {
                kestrel.AddServerHeader = false;
                kestrel.Limits.MaxRequestBodySize = LargestBody;
                kestrel.Configure(builder.Configuration.GetSection("Kestrel"), reloadOnChange: false);
            });
        builder.Services.AddRouting();
        builder.Services.AddAccess(exposure, new DirectoryInfo(KeyFolder(settings)));
        builder.Services.KeepRequestsOutOfLogs();
        builder.Services.AddApi();
        builder.Services.AddDeskPages();
    }

    /// <summary>The study must be open.</summary>
    /// <exception cref="SettingsException">Other machines could reach it, and it has no accounts.</exception>
    public static void UseDesk(this WebApplication app)
    {
        Exposure exposure = app.Services.GetRequiredService<Exposure>();
        if (exposure.IsShared && app.Services.GetRequiredService<AccountStore>().All().Count == 0)
        {
            throw new SettingsException(
                "Other machines could reach the desk, which shows personal data, and there are no accounts. "
                    + "Add one: mortality users add NAME --role reviewer"
            );
        }

        MakeFirstKey(app);
        app.UseSecurityHeaders();
        app.UseRequestGuard(exposure);
        app.UseApiProblems();
        app.Use(app.Services.GetRequiredService<UndeclaredProxies>().CheckAsync);
        app.UseRouting();
        app.UseAuthentication();
        app.UseAuthorization();
        app.UseAntiforgery();
        app.Use(app.Services.GetRequiredService<AccessRecorder>().RecordAsync);
        app.MapHealth();
        app.MapSignIn();
        app.MapApi();
        app.MapDeskPages();
    }

    private static void MakeFirstKey(WebApplication app)
    {
        // Whoever reads a key can forge a session.
        PrivateFiles.CreateFolder(KeyFolder(app.Services.GetRequiredService<StudySettings>()));

        // Nodes that start together would each make a key, and not know the other's for a day. Later keys are made two
        // days before their use.
        using IDisposable turn = app
            .Services.GetRequiredService<StudyDatabase>()
            .Locks.WaitFor("first-key", app.Lifetime.ApplicationStopping);
        app.Services.GetDataProtector("first key").Protect([0]);
    }

    private static string KeyFolder(StudySettings settings) => Path.Combine(settings.Folders.Data, "keys");
}
