using Mortality.Domain.Populations;
using Mortality.Reports.Page;
using Mortality.Validation;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Verdicts;

/// <summary>The verdicts on the cases that claim an age in one range.</summary>
internal sealed record AgeGroup(string Label, IReadOnlyDictionary<Verdict, int> Verdicts)
{
    private const int SingleYearsFrom = 105;

    // Past the longest life on record, ages are scattered errors.
    private const int OpenGroupFrom = 123;

    public int Cases => Verdicts.Values.Sum();

    /// <summary>
    /// Youngest first, and only the groups that hold a case. No group straddles an age at which the protocol changes.
    /// </summary>
    public static List<AgeGroup> Of(
        IReadOnlyDictionary<(int? ClaimedAge, Verdict Verdict), int> cases,
        Population population
    )
    {
        int[] starts =
        [
            .. Enumerable
                .Range(0, OpenGroupFrom + 1)
                .Where(age =>
                    age % 5 == 0
                    || age >= SingleYearsFrom
                    || age == population.CaseFromAge
                    || age == population.MinAge
                    || age == population.IndividualFromAge
                    || age == population.ValidateFromAge
                ),
        ];
        string Label(int group)
        {
            if (group == starts.Length)
            {
                return Say["Impossible|an age"];
            }

            if (group == starts.Length - 1)
            {
                return $"{OpenGroupFrom}+";
            }

            return Numbers.Range(starts[group], starts[group + 1] - 1);
        }

        return
        [
            .. cases
                .GroupBy(tally =>
                    tally.Key.ClaimedAge is { } age ? Array.FindLastIndex(starts, start => start <= age) : starts.Length
                )
                .OrderBy(group => group.Key)
                .Select(group => new AgeGroup(
                    Label(group.Key),
                    group.AggregateBy(tally => tally.Key.Verdict, 0, (sum, tally) => sum + tally.Value).ToDictionary()
                )),
        ];
    }

    public int Count(Verdict verdict) => Verdicts.GetValueOrDefault(verdict);
}
