using Mortality.Cli.Commands;
using Mortality.Cli.Terminal;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Lives;
using Mortality.Domain.Populations;
using Mortality.Estimation.Tails;
using Mortality.Formats;
using Mortality.Pipeline;

namespace Mortality.Cli.Fitting;

/// <summary>
/// What the files given to <c>fit</c> hold. Ages are taken as they stand: nothing is validated here. Every sex and
/// cohort is kept, since those beside the chosen ones show when the list opens and whether survivors are to be
/// expected.
/// </summary>
internal sealed class FitData(Sex? sex, YearRange? cohorts)
{
    private readonly List<ObservedLife> _people = [];
    private readonly List<DeathCount> _counts = [];

    /// <summary>Null for both.</summary>
    public Sex? ChosenSex => sex;

    /// <summary>Null for all.</summary>
    public YearRange? ChosenCohorts => cohorts;

    public IReadOnlyList<ObservedLife> People => _people;

    public IReadOnlyList<DeathCount> Counts => _counts;

    public RateTables Rates { get; } = new(sex, cohorts);

    public ReleaseFiles Release { get; } = new();

    /// <summary>The age at which the files start.</summary>
    public int? YoungestAge =>
        _counts
            .Where(count =>
                IsWanted(count.Sex) && (count.BirthYear is not { } born || cohorts?.Contains(born) != false)
            )
            .Select(count => (int?)count.Age)
            .Append(YoungestIndividualAge)
            .Append(Rates.YoungestAge)
            .Min();

    /// <summary>With counts too, they serve below this age, so that no death is used twice.</summary>
    public int? YoungestIndividualAge => _people.Where(ShowsFirstAge).Min(life => (int?)life.StartingAge);

    public bool IsWanted(ObservedLife life) => IsWanted(life.Sex) && cohorts?.Contains(life.BirthYear) != false;

    /// <exception cref="SettingsException">A file held counts or rates.</exception>
    public void RequireIndividuals()
    {
        if (_counts.Count + Rates.Count > 0)
        {
            throw new SettingsException("This fit needs individual dates, and a file given holds counts or rates.");
        }
    }

    /// <exception cref="SettingsException">There are rates, and also deaths or a window.</exception>
    public bool HoldsOnlyRates(TruncationWindow window)
    {
        if (Rates.Count > 0 && _people.Count + _counts.Count > 0)
        {
            throw new SettingsException("A table of rates cannot be pooled with deaths. Fit them apart.");
        }

        if (Rates.Count > 0 && window != new TruncationWindow())
        {
            throw new SettingsException(
                "A table of rates has its own exposures, so --deaths-from and --deaths-to do not apply to it."
            );
        }

        return Rates.Count > 0;
    }

    /// <summary>For each sex chosen, the lives behind the counts.</summary>
    public CountedLives[] CountedLives(int firstAge) =>
        [
            .. _counts
                .Where(count => IsWanted(count.Sex))
                .GroupBy(count => count.Sex)
                .OrderBy(same => same.Key)
                .Select(same => new CountedLives(same.Key, same, firstAge, YoungestIndividualAge)),
        ];

    public void Read(string path, ReadOptions options)
    {
        using InputFile file = new(path, options);
        int before = _people.Count;
        List<long> leftOut = [];
        foreach (SourceRecord record in file.Records().ReadAhead(CancellationToken.None))
        {
            switch (record)
            {
                case DeathRecord death when LifeOf(death) is { } life:
                    _people.Add(
                        death.FollowUp?.Population is { } population ? life with { Population = population } : life
                    );
                    break;
                case DeathRecord death when IsWanted(death.Sex):
                    leftOut.Add(death.Line);
                    break;
                case DeathCount count:
                    _counts.Add(count);
                    break;
                case RateRecord rate:
                    Rates.Add(path, rate);
                    break;
                case BirthRecord or EvidenceRecord:
                    throw new SettingsException($"{path} holds no deaths: it has no death_date column.");
            }
        }

        // Said only now, since the reader's thread writes its own messages until the file ends.
        foreach (long line in leftOut)
        {
            StandardError.Say(
                $"{path}, line {line}: left out: it needs a birth date, then any entry date, "
                    + "then a death date or a date last seen."
            );
        }

        Release.Add(path, file.IgnoredColumns, _people.Skip(before));
    }

    private static ObservedLife? LifeOf(DeathRecord record)
    {
        FollowUp? followUp = record.FollowUp;
        PartialDate exit = record.DeathDate.IsKnown ? record.DeathDate : followUp?.LastSeen ?? default;
        ObservedLife? life = record.DeathDate.IsKnown
            ? DatedLives.Death(record.ClaimedBirthDate, exit, record.StatedAge, record.Sex)
            : DatedLives.Survivor(record.BirthDate, exit, record.StatedAge, record.Sex);
        if (life is null || followUp?.Entry is not { IsKnown: true } entry)
        {
            return life;
        }

        // Only after a vague entry date is the person surely under observation.
        DateOnly entered = DatedLives.IsNarrow(entry) ? entry.Middle : entry.Latest;
        return entry.Latest < record.ClaimedBirthDate.Earliest || entry.Earliest > exit.Latest
            ? null
            : life.ListedBetween(entered, null);
    }

    private bool IsWanted(Sex of) => sex is null || sex == of;

    // An open case may be censored, or die by its document, below the first age of its release.
    private bool ShowsFirstAge(ObservedLife life) =>
        IsWanted(life) && !Release.IsOpenCase(life) && (life.Died || !Release.HasPeople);
}
