using Mortality.Reports.Changes;

namespace Mortality.Pipeline.Releases.Changes;

/// <summary>
/// Works out what changed from the files of two releases alone. A file that cannot be trusted costs a note, never the
/// release.
/// </summary>
internal sealed class ReleaseChanges
{
    private const string CasesFile = "cases.csv";
    private const string QueueFile = "review.csv";

    private readonly string _previous;
    private readonly string _draft;
    private readonly IReadOnlyDictionary<string, string>? _draftHashes;
    private readonly Manifest? _manifest;
    private readonly List<string> _notes = [];

    private ReleaseChanges(string previous, string draft, IReadOnlyDictionary<string, string>? draftHashes)
    {
        _previous = previous;
        _draft = draft;
        _draftHashes = draftHashes;
        _manifest = ReleaseStore.ManifestIn(previous);
    }

    /// <param name="previousFolder">Null for a first release.</param>
    /// <param name="populations">Those that have files in the draft.</param>
    /// <param name="draftHashes">With these, a file that has not changed is not read.</param>
    public static ReleaseComparison Between(
        string? previousFolder,
        string draftFolder,
        IEnumerable<string> populations,
        IReadOnlyDictionary<string, string>? draftHashes = null
    ) =>
        previousFolder is null
            ? new ReleaseComparison(null, [], [])
            : new ReleaseChanges(previousFolder, draftFolder, draftHashes).Compare([.. populations]);

    /// <summary>The cases of a population that the release before did not have, all of which are new.</summary>
    public static CaseList AllCases(string folder, PopulationSummary population)
    {
        string[] FirstOf(string file) =>
            [.. IdsIn(Path.Combine(folder, population.Name, file)).Take(CaseJoin.ListedIds)];

        return new CaseList(population.Verdicts.Values.Sum(), FirstOf(CasesFile))
        {
            Open = new OpenCaseList(population.Queue.Open, FirstOf(QueueFile)),
        };
    }

    private static IEnumerable<string> IdsIn(string path)
    {
        using FileStream file = ReleaseCheck.Open(path);
        ByteRows rows = new(file);
        int id = rows.Column("case_id");
        while (rows.MoveNext())
        {
            yield return rows.Text(id);
        }
    }

    private Dictionary<string, int>? Queue(string population)
    {
        string path = Path.Combine(_draft, population, QueueFile);
        return File.Exists(path) ? IdsIn(path).Index().ToDictionary(open => open.Item, open => open.Index) : null;
    }

    private ReleaseComparison Compare(string[] populations)
    {
        string name = _manifest?.Release ?? Path.GetFileName(Path.TrimEndingDirectorySeparator(_previous));
        if (_manifest is null)
        {
            return new ReleaseComparison(
                name,
                [],
                [
                    "Nothing was compared: the release before "
                        + $"{(Directory.Exists(_previous) ? "has no manifest that can be read" : "is missing")}.",
                ]
            );
        }

        string[] earlier =
        [
            .. _manifest
                .Outputs.Keys.Select(path => path.Split('/'))
                .Where(parts => parts is [_, CasesFile])
                .Select(parts => parts[0]),
        ];
        return new ReleaseComparison(
            name,
            [.. populations.Intersect(earlier).Select(population => Compare(_manifest, population))],
            _notes
        )
        {
            NewPopulations = [.. populations.Except(earlier)],
            RemovedPopulations = [.. earlier.Except(populations)],
        };
    }

    private PopulationChanges Compare(Manifest manifest, string population) =>
        new(
            population,
            Compare(manifest, $"{population}/{CasesFile}", CaseChanges.None, (before, after) =>
                CaseJoin.Compare(new ByteRows(before), new ByteRows(after), Queue(population))
            ),
            Compare(manifest, $"{population}/cohorts.csv", [], (before, after) =>
                CohortShifts.Compare(new ByteRows(before), new ByteRows(after))
            ),
            Compare(manifest, $"{population}/fits.json", [], EstimateShifts.Compare)
        );

    private T? Compare<T>(Manifest manifest, string path, T unchanged, Func<Stream, Stream, T> compare)
        where T : class
    {
        string? hash = manifest.Outputs.GetValueOrDefault(path);
        if (hash is not null && hash == _draftHashes?.GetValueOrDefault(path))
        {
            return unchanged;
        }

        try
        {
            if (hash is null || !ReleaseCheck.SeemsAsWritten(_previous, path, hash))
            {
                throw new InvalidDataException("in the release before, it is missing or has been altered");
            }

            using FileStream before = ReleaseCheck.Open(Path.Combine(_previous, path));
            using FileStream after = ReleaseCheck.Open(Path.Combine(_draft, path));
            return compare(before, after);
        }
        catch (Exception error) when (error is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            // The system's message would put this machine's paths in the release.
            _notes.Add(
                $"{path} was not compared: {(error is InvalidDataException ? error.Message : "it cannot be read")}."
            );
            return null;
        }
    }
}
