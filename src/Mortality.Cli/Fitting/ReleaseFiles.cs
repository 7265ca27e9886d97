using System.Globalization;
using Mortality.Domain;
using Mortality.Domain.Lives;
using Mortality.Estimation;
using Mortality.Formats;

namespace Mortality.Cli.Fitting;

/// <summary>
/// The files given to <c>fit</c> that come from a release, known by the columns that only a release writes. Their
/// cohorts are complete and extinct, but people.csv holds neither the open cases nor the counts.
/// </summary>
internal sealed class ReleaseFiles
{
    // Vague dates put a few people on the other side of the first age.
    private const double ShareOfNoAccount = 0.02;

    private readonly Dictionary<string, ObservedLife[]> _people = [];
    private readonly HashSet<ObservedLife> _released = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<ObservedLife> _open = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<string> _populationsWithOpenCases = [];
    private bool _hasEmptyCensoredFile;

    public bool HasPeople => _people.Count > 0;

    public bool Holds(ObservedLife life) => _released.Count > 0 && _released.Contains(life);

    public bool IsOpenCase(ObservedLife life) => _open.Count > 0 && _open.Contains(life);

    public void Add(string path, IReadOnlyList<string> ignoredColumns, IEnumerable<ObservedLife> lives)
    {
        bool Has(params string[] columns) => columns.All(ignoredColumns.Contains);

        if (Has("verdict", "exact_age"))
        {
            _people[path] = [.. lives];
            _released.UnionWith(lives);
        }
        else if (Has("verdict", "claimed_age"))
        {
            _released.UnionWith(lives);
            _open.UnionWith(lives);
            _populationsWithOpenCases.UnionWith(lives.Select(life => life.Population));
            _hasEmptyCensoredFile |= !lives.Any();
        }
        else if (lives.Any(life => !life.Died))
        {
            // A censored.csv cut down to its first columns.
            _populationsWithOpenCases.UnionWith(lives.Select(life => life.Population));
        }
    }

    /// <summary>What each people.csv lacks, as the files beside it show.</summary>
    public IEnumerable<FitWarning> Warnings(FitData data, int firstAge)
    {
        foreach ((string path, ObservedLife[] people) in _people.Where(file => file.Value.Length > 0))
        {
            string censored = Beside(path, "censored.csv");
            bool hasOpenCases =
                _populationsWithOpenCases.Contains(people[0].Population) || _populationsWithOpenCases.Contains("");
            int? open = File.Exists(censored)
                ? NamedTable.Read(censored, ["sex"]).Count(row => IsChosen(row, data))
                : null;
            if (!hasOpenCases && open > 0)
            {
                yield return new FitWarning(
                    FitWarning.IncompleteRelease,
                    $"{path} lacks the {open:N0} cases of its release whose age awaits proof. "
                        + "Without them the hazard is too high below the age that needs "
                        + $"a document, which mimics slowing. Give {censored} too."
                );
            }
            else if (!hasOpenCases && open is null && !_hasEmptyCensoredFile)
            {
                yield return new FitWarning(
                    FitWarning.PartOfRelease,
                    $"{path} comes from a release, and so lacks any open cases. "
                        + "Without them the hazard is too high below the age that needs "
                        + "a document, which mimics slowing. Give the release's censored.csv too."
                );
            }

            if (
                data.Counts.Count == 0
                && CountedDeaths(path, people, data, firstAge) - (open ?? 0) is > 0 and double counted
            )
            {
                yield return new FitWarning(
                    FitWarning.IncompleteRelease,
                    $"{path} lacks about {counted:N0} deaths from age {firstAge} that its release took from counts. "
                        + $"Fit {Beside(path, "rates.csv")}, or start from the first age of the individual records."
                );
            }
        }
    }

    private static string Beside(string path, string name) => Path.Combine(Path.GetDirectoryName(path) ?? "", name);

    private static bool IsChosen(NamedRow row, FitData data) =>
        data.ChosenSex is not { } sex || row["sex"] == sex.Code();

    private static double CountedDeaths(string path, ObservedLife[] people, FitData data, int firstAge)
    {
        static double Number(string? text) =>
            double.TryParse(text, CultureInfo.InvariantCulture, out double number) ? number : 0;

        string rates = Beside(path, "rates.csv");
        double inRates = !File.Exists(rates)
            ? 0
            : NamedTable
                .Read(rates, ["sex", "age", "deaths"])
                .Where(row => IsChosen(row, data) && Number(row["age"]) >= firstAge)
                .Sum(row => Number(row["deaths"]));
        int inFile = people.Count(life =>
            (data.ChosenSex is null || life.Sex == data.ChosenSex) && life.End.Highest >= firstAge
        );
        return inRates > (1 + ShareOfNoAccount) * inFile ? inRates - inFile : 0;
    }
}
