using System.Globalization;
using Mortality.Reports.Changes;

namespace Mortality.Pipeline.Releases.Changes;

/// <summary>
/// Compares two <c>cohorts.csv</c>. A cohort that has left the table is no longer included, but has not come back to
/// life.
/// </summary>
internal static class CohortShifts
{
    public static IReadOnlyList<CohortChanges> Compare(ByteRows earlier, ByteRows later)
    {
        ILookup<string, Cohort> before = Read(earlier).ToLookup(cohort => cohort.Sex);
        ILookup<string, Cohort> after = Read(later).ToLookup(cohort => cohort.Sex);
        return
        [
            .. before
                .Concat(after)
                .Select(sex => sex.Key)
                .Distinct()
                .Order(StringComparer.Ordinal)
                .Select(sex => new CohortChanges(
                    sex,
                    NewlyExtinct: Gained(before[sex], after[sex], cohort => cohort.Extinct),
                    NoLongerExtinct:
                    [
                        .. Gained(after[sex], before[sex], cohort => cohort.Extinct)
                            .Intersect(after[sex].Select(cohort => cohort.BirthYear)),
                    ],
                    NewlyIncluded: Gained(before[sex], after[sex], cohort => cohort.Included),
                    NoLongerIncluded: Gained(after[sex], before[sex], cohort => cohort.Included)
                ))
                .Where(sex =>
                    sex.NewlyExtinct.Count
                        + sex.NoLongerExtinct.Count
                        + sex.NewlyIncluded.Count
                        + sex.NoLongerIncluded.Count
                    > 0
                ),
        ];
    }

    private static int[] Gained(IEnumerable<Cohort> from, IEnumerable<Cohort> to, Func<Cohort, bool> has) =>
        [
            .. to.Where(has)
                .Select(cohort => cohort.BirthYear)
                .Except(from.Where(has).Select(cohort => cohort.BirthYear))
                .Order(),
        ];

    private static IEnumerable<Cohort> Read(ByteRows rows)
    {
        int year = rows.Column("birth_year");
        int sex = rows.Column("sex");
        int extinct = rows.Column("extinct");
        int included = rows.Column("included");
        while (rows.MoveNext())
        {
            yield return int.TryParse(rows.Text(year), CultureInfo.InvariantCulture, out int birthYear)
                ? new Cohort(birthYear, rows.Text(sex), rows.Text(extinct) == "true", rows.Text(included) == "true")
                : throw new InvalidDataException("a birth year is not a number");
        }
    }

    private sealed record Cohort(int BirthYear, string Sex, bool Extinct, bool Included);
}
