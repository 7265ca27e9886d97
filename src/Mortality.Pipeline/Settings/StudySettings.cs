using Microsoft.Extensions.Configuration;
using Mortality.Estimation;
using Mortality.Review;
using Mortality.Storage;
using Mortality.Validation;

namespace Mortality.Pipeline.Settings;

internal sealed record StudyFolders
{
    public string Inbox { get; init; } = "inbox";

    public string Data { get; init; } = "data";

    /// <summary>A file found here is used in place of the built-in one of that name.</summary>
    public string Config { get; init; } = "config";
}

internal sealed record IngestSettings
{
    /// <summary>A file changed more recently than this may still be being copied, and is waited for.</summary>
    public TimeSpan SettleTime { get; init; } = TimeSpan.FromSeconds(2);

    /// <summary>Further tries at a file that is locked or changing. The pause doubles from half a second.</summary>
    public int Retries { get; init; } = 5;
}

internal sealed record LinkageSettings
{
    public double LinkThreshold { get; init; } = 0.9;

    public double ReviewThreshold { get; init; } = 0.5;
}

internal sealed record EstimationSettings
{
    /// <summary>Samples drawn for the power of AIC, and for the effect of age errors. Zero leaves both out.</summary>
    public int Simulations { get; init; } = new SimulationPlan().Count;

    public int Seed { get; init; } = new SimulationPlan().Seed;

    public bool MakehamAndPerks { get; init; }

    /// <summary>Take each yearly rate as the hazard at x + alpha.</summary>
    public bool OffCentred { get; init; }

    /// <summary>Where the fits to individual lifetimes start, unless a population's individuals start later.</summary>
    public int LifetimesFromAge { get; init; } = 105;

    public SimulationPlan? ToPlan() => Simulations > 0 ? new SimulationPlan(Simulations, Seed) : null;
}

/// <summary>The settings that hold for every population, checked before any work starts.</summary>
internal sealed record StudySettings(
    StudyFolders Folders,
    StorageSettings Storage,
    IngestSettings Ingest,
    LinkageSettings Linkage,
    ValidationOptions Validation,
    EstimationSettings Estimation,
    ScheduleSettings Schedule,
    ReleaseSettings Releases,
    MonitoringSettings Monitoring,
    ClusterSettings Cluster,
    CertificateSettings Certificates
)
{
    /// <exception cref="SettingsException">A setting is misspelt or out of range.</exception>
    public static StudySettings From(IConfiguration configuration)
    {
        StudySettings settings = new(
            Section<StudyFolders>(configuration, "Study"),
            Section<StorageSettings>(configuration, "Storage")
                .With(configuration.GetConnectionString(StorageSettings.ConnectionName)),
            Section<IngestSettings>(configuration, "Ingest"),
            Section<LinkageSettings>(configuration, "Linkage"),
            Section<ValidationOptions>(configuration, "Validation"),
            Section<EstimationSettings>(configuration, "Estimation"),
            Section<ScheduleSettings>(configuration, "Schedule"),
            Section<ReleaseSettings>(configuration, "Releases"),
            Section<MonitoringSettings>(configuration, "Monitoring"),
            Section<ClusterSettings>(configuration, "Cluster"),
            Section<CertificateSettings>(configuration, "Certificates")
        );
        if (settings.Problem() is { } problem)
        {
            throw new SettingsException(problem);
        }

        return settings;
    }

    /// <summary>Nothing is opened or created until it is used.</summary>
    public StudyDatabase OpenDatabase(DatabaseOptions? options = null) =>
        Storage.Open(Folders.Data, (options ?? new DatabaseOptions()) with { NodeTimeout = Cluster.NodeTimeout });

    private static T Section<T>(IConfiguration configuration, string name)
        where T : new()
    {
        IConfigurationSection section = configuration.GetSection(name);
        string[] known =
        [
            .. typeof(T).GetProperties().Where(property => property.CanWrite).Select(property => property.Name),
        ];
        if (
            section
                .GetChildren()
                .FirstOrDefault(child => !known.Contains(child.Key, StringComparer.OrdinalIgnoreCase)) is
            { } stray
        )
        {
            throw new SettingsException($"There is no setting {stray.Path}. {Spelling.Advice(stray.Key, known)}");
        }

        // The binder would make a null or a zero of it.
        if (section.GetChildren().FirstOrDefault(child => child.Value is null) is { } empty)
        {
            throw new SettingsException($"{empty.Path} needs a single value. Leave it out to have the default.");
        }

        try
        {
            return section.Get<T>() ?? new T();
        }
        catch (InvalidOperationException error)
        {
            throw new SettingsException(error.Message);
        }
    }

    private string? Problem() =>
        this switch
        {
            _ when string.IsNullOrWhiteSpace(Folders.Inbox) || string.IsNullOrWhiteSpace(Folders.Data) =>
                "The inbox and the data folder must each have a name.",
            _ when Ingest.SettleTime < TimeSpan.Zero || Ingest.SettleTime > TimeSpan.FromHours(1) =>
                "Ingest:SettleTime must be from 00:00:00 to 01:00:00.",
            { Ingest.Retries: < 1 or > 12 } => "Ingest:Retries must be from 1 to 12.",
            { Linkage.LinkThreshold: not (> 0.5 and < 1) } => "Linkage:LinkThreshold must be above 0.5 and below 1.",
            _ when !(Linkage.ReviewThreshold >= 0.01 && Linkage.ReviewThreshold <= Linkage.LinkThreshold) =>
                "Linkage:ReviewThreshold must be from 0.01 to Linkage:LinkThreshold.",
            _ when Validation.HasNegative() => "No Validation setting may be negative.",
            { Estimation.Simulations: < 0 or > 1_000_000 } => "Estimation:Simulations must be from 0 to 1,000,000.",
            { Estimation.LifetimesFromAge: < 0 or > 150 } => "Estimation:LifetimesFromAge must be from 0 to 150.",
            _ => Storage.Problem ?? Releases.Problem ?? Monitoring.Problem ?? Cluster.Problem ?? Certificates.Problem,
        };
}
