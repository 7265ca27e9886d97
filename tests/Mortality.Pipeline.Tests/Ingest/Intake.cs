using Microsoft.EntityFrameworkCore;
using Mortality.Domain.Documents;
using Mortality.Formats;
using Mortality.Pipeline.Ingest;
using Mortality.Pipeline.Settings;
using Mortality.Reports;
using Mortality.Storage;
using Mortality.Storage.Sqlite;

namespace Mortality.Pipeline.Tests.Ingest;

/// <summary>The first stage of a run alone, which is much quicker than the whole.</summary>
internal sealed class Intake : IDisposable
{
    public const string File = "isle/deaths/a.csv";

    public Intake()
    {
        Database = new SqliteDatabase(Directory.CreateDirectory(Desk.Settings["Study:Data"]).FullName);
        Database.Migrate(Token);
        Store = new ExtractStore(Database);
        Register = new ExtractCatalogue(Desk.StudySettings, Database, TimeProvider.System);
    }

    public Desk Desk { get; } = new();

    public StudyDatabase Database { get; }

    public ExtractStore Store { get; }

    public ExtractCatalogue Register { get; }

    public long LargeFileBytes { get; set; } = LargeFiles.DefaultBytes;

    public Func<Extract, IEnumerable<SourceRecord>, IEnumerable<SourceRecord>> CopyRows { get; set; } =
        (_, rows) => rows;

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    public List<RefusedFile> Deliver(string text, string path = File)
    {
        Desk.Put(path, text);
        return Run();
    }

    public List<RefusedFile> Run(Action afterScan = null, DateOrder? dateOrder = null)
    {
        Desk.Messages.Clear();
        StudySettings settings = Desk.StudySettings;
        InboxPopulation population = Assert.Single(Inbox.Scan(settings.Folders).Populations);
        afterScan?.Invoke();
        Ingestor ingestor = new(Store, settings.Ingest, new ConfigFolder(settings), TimeProvider.System, Desk)
        {
            CopyRows = CopyRows,
            LargeFileBytes = LargeFileBytes,
        };
        return ingestor.Ingest(population, dateOrder, Token);
    }

    public string[] DeathIds() => [.. Store.Read<DeathRecord>(Store.Current("isle"), Token).Select(death => death.Id)];

    public int StoredDeaths() => Database.Use(db => db.Set<DeathRecord>().Count(), Token);

    public void Execute(string sql) => Database.Use(db => db.Database.ExecuteSqlRaw(sql), Token);

    public void Dispose() => Desk.Dispose();
}
