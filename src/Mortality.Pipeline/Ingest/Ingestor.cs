using Microsoft.Extensions.Logging;
using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Formats;
using Mortality.Formats.Archives;
using Mortality.Pipeline.Settings;
using Mortality.Reports;
using Mortality.Storage;
using Polly;
using Polly.Retry;

namespace Mortality.Pipeline.Ingest;

/// <summary>Brings a population's files into the database, each content once.</summary>
internal sealed class Ingestor(
    ExtractStore store,
    IngestSettings settings,
    ConfigFolder config,
    TimeProvider clock,
    ILogger logger
)
{
    // Raised when the readers come to take something new from the same bytes, so that stored extracts are read again.
    private const string ReadersVersion = "3";

    private readonly ColumnAliases _aliases = config.Aliases();
    private readonly LargeFiles _largeFiles = new(store);
    private readonly WorkProgress _progress = new();

    /// <summary>One that also copies deaths and births into the run's cache.</summary>
    public Ingestor(RunContext run)
        : this(run.Extracts, run.Settings.Ingest, run.Config, run.Clock, run.Logger)
    {
        CopyRows = run.Cache.Records.Copy;
        _progress = run.Progress;
    }

    /// <summary>
    /// Sees the rows of each extract on their way into the database, and hands them on unchanged. They are enumerated
    /// on another thread.
    /// </summary>
    public Func<Extract, IEnumerable<SourceRecord>, IEnumerable<SourceRecord>> CopyRows { get; init; } =
        (_, rows) => rows;

    /// <summary>A file of more bytes is hashed only if its length, its time or one of its ends has changed.</summary>
    public long LargeFileBytes { get; init; } = LargeFiles.DefaultBytes;

    /// <summary>Keeps other processes from storing the content with that hash, until disposed.</summary>
    public Func<string, CancellationToken, IDisposable?> LockContent { get; init; } = (_, _) => null;

    /// <summary>No other process may be at work on the population's files.</summary>
    /// <returns>The files and members refused whole. They are named on every run, until they are mended.</returns>
    /// <exception cref="StorageException">What was read could not be written.</exception>
    public List<RefusedFile> Ingest(InboxPopulation population, DateOrder? dateOrder, CancellationToken cancellation)
    {
        // Also before reading, to free the space that a killed load has taken.
        store.ClearIncomplete(population.Name, cancellation);
        List<RefusedFile> refused =
        [
            .. population.Files.SelectMany(file => Ingest(population.Name, file, dateOrder, cancellation)),
        ];
        store.ClearIncomplete(population.Name, cancellation);
        return refused;
    }

    /// <summary>One file, beside which other processes may be reading others.</summary>
    public List<RefusedFile> Ingest(
        string population,
        InboxFile file,
        DateOrder? dateOrder,
        CancellationToken cancellation
    )
    {
        try
        {
            return RetryWhileBusy(file)
                .Execute(token => IngestOnceStable(population, file, dateOrder, token), cancellation);
        }
        catch (Exception error) when (error is UnreadableFileException or IOException or UnauthorizedAccessException)
        {
            return [Refusal(population, file.Path, Cause(error, file))];
        }
    }

    // A study has no place for rates, so such a sheet is refused as of another kind.
    private static InboxFile WithKindOf(Member member, InboxFile entry) =>
        member.OwnKind is { } own and not RecordKind.Rates ? entry with { Kind = own } : entry;

    private static string Cause(Exception error, InboxFile file) =>
        error switch
        {
            FileBusyException => $"{error.Message}, so it is left for the next run",
            FileNotFoundException or DirectoryNotFoundException =>
                "it vanished before it could be read, or is a link to nothing",
            UnauthorizedAccessException when Directory.Exists(file.FullPath) =>
                "it is a link to a folder, which is not followed",
            UnauthorizedAccessException => "this user may not read it",
            _ => error.Message.TrimEnd('.'),
        };

    private RefusedFile Refusal(string population, string path, string cause) =>
        new(path, cause + (HoldsRecords(population, path) ? "; the version read earlier stays in the study" : ""));

    private bool HoldsRecords(string population, string path) =>
        store
            .Current(population)
            .Any(current =>
                current.Paths.Any(held => Delivery.IsWithin(held, path))
                && current.Extract.Rows > current.Extract.RejectedRows + current.Extract.SkippedRows
            );

    private ResiliencePipeline RetryWhileBusy(InboxFile file) =>
        new ResiliencePipelineBuilder { TimeProvider = clock }
            .AddRetry(
                new RetryStrategyOptions
                {
                    ShouldHandle = new PredicateBuilder().Handle<FileBusyException>(),
                    MaxRetryAttempts = settings.Retries,
                    DelayGenerator = attempt =>
                        ValueTask.FromResult<TimeSpan?>(
                            new[]
                            {
                                TimeSpan.FromSeconds(0.5 * Math.Pow(2, attempt.AttemptNumber)),
                                (attempt.Outcome.Exception as FileBusyException)?.Wait ?? default,
                            }.Max()
                        ),
                    OnRetry = attempt =>
                    {
                        logger.WaitingForFile(file.Path, attempt.Outcome.Exception?.Message);
                        return default;
                    },
                }
            )
            .Build();

    private List<RefusedFile> IngestOnceStable(
        string population,
        InboxFile entry,
        DateOrder? dateOrder,
        CancellationToken cancellation
    )
    {
        using StableFile file = StableFile.Open(entry.FullPath, settings.SettleTime, clock);
        ColumnMapping? mapping = ColumnMapping.Beside(entry.FullPath);
        List<RefusedFile> IngestAll() => IngestMembers(population, entry, file, mapping, dateOrder, cancellation);

        return file.Stream.Length > LargeFileBytes
            ? _largeFiles.Once(entry.Path, file, ReadWith(dateOrder, mapping), IngestAll)
            : IngestAll();
    }

    private string ReadWith(DateOrder? dateOrder, ColumnMapping? mapping) =>
        ContentHash.Of(ReadersVersion, config.AliasesHash, dateOrder?.ToString(), mapping?.Text);

    // Nothing is delivered until the last member is read, so that two versions of an archive are never mixed by a copy
    // in progress.
    private List<RefusedFile> IngestMembers(
        string population,
        InboxFile entry,
        StableFile file,
        ColumnMapping? mapping,
        DateOrder? dateOrder,
        CancellationToken cancellation
    )
    {
        List<(string Path, Extract Extract)> read = [];
        List<RefusedFile> refused = [];
        try
        {
            foreach (Member member in Members.Of(file.Stream, _aliases, mapping))
            {
                cancellation.ThrowIfCancellationRequested();
                string path = member.PathIn(entry.Path);
                try
                {
                    Extract extract = Load(
                        population,
                        WithKindOf(member, entry),
                        member,
                        file,
                        dateOrder,
                        cancellation
                    );
                    Truncation.CheckPrefix(store, path, extract, file.EndsInMidLine(), logger, cancellation);
                    read.Add((path, extract));
                }
                catch (UnreadableFileException error)
                {
                    refused.Add(Refusal(population, path, Cause(error, entry)));
                }
            }
        }
        catch (UnreadableFileException error)
        {
            // Half a copy is unreadable too, but only for now.
            file.EnsureUnchanged();
            return [Refusal(population, entry.Path, Cause(error, entry))];
        }

        file.EnsureUnchanged();
        Deliver(population, entry.Path, read, refused);
        return refused;
    }

    private void Deliver(
        string population,
        string file,
        List<(string Path, Extract Extract)> read,
        List<RefusedFile> refused
    )
    {
        DateTime now = clock.GetUtcNow().UtcDateTime;
        bool replaced = false;
        foreach ((string path, Extract extract) in read)
        {
            replaced |= store.Deliveries.Deliver(path, extract, now);
        }

        // A reissue that gives nothing must not empty the study. A refused member keeps its earlier version, sheets
        // included.
        if (read.Exists(member => member.Extract.Rows > member.Extract.RejectedRows + member.Extract.SkippedRows))
        {
            IEnumerable<string> standing =
                refused.Count == 0
                    ? []
                    : store
                        .Current(population)
                        .SelectMany(current => current.Paths)
                        .Where(path => refused.Exists(member => Delivery.IsWithin(path, member.Path)));
            replaced |=
                store
                    .Deliveries.EndAllBut(file, read.Select(member => member.Path).Concat(standing).ToHashSet(), now)
                    .Count > 0;
        }

        if (replaced)
        {
            logger.Reissued(file);
        }
    }

    private Extract Load(
        string population,
        InboxFile entry,
        Member member,
        StableFile file,
        DateOrder? dateOrder,
        CancellationToken cancellation
    )
    {
        (string sha256, long bytes) = member.Hash();
        string readWith = ReadWith(dateOrder, member.Mapping);
        if (entry.Kind == RecordKind.Counts)
        {
            // The name of a table of counts can give its sex, or say that it holds no deaths.
            readWith = ContentHash.Of(readWith, FileNames.Meaning(Path.GetFileName(member.PathIn(entry.Path))));
        }

        Extract? Known() =>
            store.Find(population, entry.Kind, sha256, readWith) ?? store.FindWithdrawn(population, entry.Kind, sha256);
        if (Known() is { } known)
        {
            return known;
        }

        using IDisposable? contentLock = LockContent(sha256, cancellation);
        if (Known() is { } storedMeanwhile)
        {
            return storedMeanwhile;
        }

        Extract extract = new()
        {
            Population = population,
            Kind = entry.Kind,
            Sha256 = sha256,
            ReadWith = readWith,
            Bytes = bytes,
            ReadAt = clock.GetUtcNow().UtcDateTime,
        };
        string path = member.PathIn(entry.Path);
        logger.Reading(path);
        using ExtractReader reader = ExtractReader.Open(
            member,
            new ReadOptions
            {
                FileName = Path.GetFileName(entry.Path),
                Kind = entry.Kind,
                Aliases = _aliases,
                DateOrder = dateOrder,
            }
        );
        bool replaces = HoldsRecords(population, path);
        Store(
            extract,
            path,
            new WatchedRows(
                StoredRows.Of(reader, extract, file, replaces, line => OnCut(extract, path, line, replaces))
            ),
            cancellation
        );
        return extract;
    }

    private void OnCut(Extract extract, string path, int line, bool replacesRecords)
    {
        string finding = $"it ends in the middle of line {line}, as if it were cut short";
        if (
            replacesRecords
            && store.Deliveries.WouldReplace(path, extract) is { } whole
            && whole.Sha256 != extract.Sha256
        )
        {
            throw new UnreadableFileException($"{finding}. {Truncation.HowToAccept(whole.Id)}");
        }

        extract.Format += $"; {finding}";
        logger.CutShort(path, line);
    }

    private void Store(Extract extract, string path, WatchedRows input, CancellationToken cancellation)
    {
        try
        {
            ProgressStep step = _progress.Start($"Reading {path}", "rows");
            store.Add(extract, CopyRows(extract, step.Count(input.Rows())), cancellation);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException && !input.HasFailed)
        {
            throw new StorageException(
                $"The data folder could not be written while {path} was being stored: {error.Message.TrimEnd('.')}. "
                    + "Check its free space and permissions, then run again.",
                error
            );
        }
    }
}
