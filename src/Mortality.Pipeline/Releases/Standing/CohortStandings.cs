using System.Globalization;
using System.Text.RegularExpressions;
using Mortality.Domain;
using Mortality.Pipeline.Releases.Changes;
using Mortality.Review;

namespace Mortality.Pipeline.Releases.Standing;

/// <summary>Reads from the files of one release where a case stands in its cohorts.</summary>
internal sealed partial class CohortStandings
{
    // How cohorts.csv opens its reason, for each code that comes from a cohort.
    private static readonly Dictionary<string, string> CohortReasons = new()
    {
        ["cohort_not_wanted"] = "not among",
        ["cohort_incomplete"] = "incomplete",
        ["cohort_not_extinct"] = "not extinct",
    };

    private readonly string _folder;
    private readonly Manifest _manifest;
    private readonly CaseSummary _case;

    private CohortStandings(string folder, Manifest manifest, CaseSummary summary)
    {
        _folder = folder;
        _manifest = manifest;
        _case = summary;
    }

    public static CohortStanding InLatest(ReleaseStore releases, CaseSummary summary)
    {
        Manifest? manifest = null;
        try
        {
            string folder = releases.LatestFolder();
            manifest = ReleaseStore.ManifestIn(folder);
            if (manifest is not null)
            {
                return new CohortStandings(folder, manifest, summary).Read();
            }

            bool wasPublished = folder != releases.Latest || releases.HasAny;
            return new CohortStanding(wasPublished ? CohortFileState.Unreadable : CohortFileState.NoRelease, null);
        }
        catch (Exception error)
            when (error is InvalidDataException or KeyNotFoundException or IOException or UnauthorizedAccessException)
        {
            return new CohortStanding(CohortFileState.Unreadable, manifest?.Release);
        }
    }

    // A vague birth date may span two years, and then the age says which of them the release took.
    private static int? BirthYear(Dictionary<string, string> row)
    {
        if (
            DateOnly.TryParseExact(
                row["death_date"],
                "O",
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out DateOnly death
            )
            && int.TryParse(row["age_years"], CultureInfo.InvariantCulture, out int years)
            && int.TryParse(row["age_days"], CultureInfo.InvariantCulture, out int days)
        )
        {
            return death.AddDays(-days).Year - years;
        }

        string born = row["birth_date"];
        return WithinOneYear().IsMatch(born) ? int.Parse(born.AsSpan(0, 4), CultureInfo.InvariantCulture) : null;
    }

    [GeneratedRegex("^[0-9]{4}(-[0-9]{2}){0,2}$")]
    private static partial Regex WithinOneYear();

    private CohortStanding Read()
    {
        using FileStream? cases = Open("cases.csv");
        Dictionary<string, string>? row = cases is null
            ? null
            : SortedTable.Bisect(cases, _case.CaseId) ?? SortedTable.Scan(cases, _case.CaseId);
        if (row is null)
        {
            return new CohortStanding(CohortFileState.NotInRelease, _manifest.Release);
        }

        CohortStanding standing = new(CohortFileState.Included, _manifest.Release)
        {
            MayBeOutdated = _case.AwaitsRun || row["verdict"] != Wording.Of(_case.Verdict),
        };
        if (row["included"] == "true")
        {
            return standing;
        }

        (int Year, string Reason)? cohort = ExcludedCohort(row);
        return standing with
        {
            State = CohortFileState.Excluded,
            Reason = row["reason"],
            Cohort = cohort?.Year,
            CohortReason = cohort?.Reason,
            CountedAs = HowCounted(),
        };
    }

    private (int Year, string Reason)? ExcludedCohort(Dictionary<string, string> row)
    {
        if (!CohortReasons.TryGetValue(row["reason"], out string? opening) || BirthYear(row) is not { } year)
        {
            return null;
        }

        using FileStream? file = Open("cohorts.csv");
        ByteRows cohorts = new(file ?? Stream.Null);
        while (cohorts.MoveNext())
        {
            Dictionary<string, string> cohort = cohorts.Fields();
            if (cohort["birth_year"] == year.ToString(CultureInfo.InvariantCulture) && cohort["sex"] == row["sex"])
            {
                return cohort["reason"].StartsWith(opening, StringComparison.Ordinal) ? (year, cohort["reason"]) : null;
            }
        }

        return null;
    }

    // This table holds no text from the extracts, so bisection cannot miss.
    private CountedAs? HowCounted()
    {
        using FileStream? censored = Open("censored.csv");
        if (censored is null || SortedTable.Bisect(censored, _case.CaseId) is not { } row)
        {
            return null;
        }

        return row.GetValueOrDefault("death_date", "") == "" ? CountedAs.Censored : CountedAs.DeathAtLowerAge;
    }

    /// <summary>Null if the release never had it.</summary>
    private FileStream? Open(string name)
    {
        string path = $"{_case.Population}/{name}";
        if (!_manifest.Outputs.TryGetValue(path, out string? hash))
        {
            return null;
        }

        return ReleaseCheck.SeemsAsWritten(_folder, path, hash)
            ? ReleaseCheck.Open(Path.Combine(_folder, path))
            : throw new InvalidDataException($"{path} is missing or has been altered");
    }
}
