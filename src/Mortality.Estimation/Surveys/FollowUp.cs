using Mortality.Estimation.Hazards;

namespace Mortality.Estimation.Surveys;

/// <summary>A survey's people by time since entry.</summary>
internal sealed class FollowUp
{
    private const int MonthsListed = 12;

    private readonly double[] _durations;

    public FollowUp(IEnumerable<Lifetime> people)
    {
        // Deaths come before those last seen at the same time. The rest of the order keeps that of the file from the
        // last digit.
        People =
        [
            .. people
                .OrderBy(Months)
                .ThenByDescending(person => person.Died)
                .ThenBy(person => person.EntryAge)
                .ThenBy(person => person.ExitAge),
        ];
        _durations = Array.ConvertAll(People, Months);
    }

    /// <summary>In order of exit, so that those at risk at a death are that person and all who follow.</summary>
    public Lifetime[] People { get; }

    /// <summary>Rounded, so that the subtraction cannot put the end of a month on its wrong side.</summary>
    public static double Months(Lifetime person) => Math.Round(12 * (person.ExitAge - person.EntryAge), 9);

    /// <summary>Those still observed after so many months, as if they had entered then.</summary>
    public Lifetime[] Delayed(double months) =>
        [
            .. People
                .Where(person => Months(person) >= months)
                .Select(person => person with { EntryAge = Math.Min(person.ExitAge, person.EntryAge + (months / 12)) }),
        ];

    /// <summary>The first year, as far as anyone is followed.</summary>
    public List<SurveyMonth> Table(ExpectedMortality expected)
    {
        List<SurveyMonth> months = [];
        double survival = 1;
        int next = 0;
        for (int month = 1; month <= MonthsListed && next < People.Length; month++)
        {
            int atRisk = People.Length - next;
            int deaths = 0;
            for (; next < People.Length && _durations[next] < month; next++)
            {
                if (People[next].Died)
                {
                    deaths++;
                    survival *= 1 - (1.0 / (People.Length - next));
                }
            }

            months.Add(
                new SurveyMonth(
                    month,
                    atRisk,
                    deaths,
                    ExpectedDeaths(expected, month - 1, month),
                    survival,
                    expected.Survival(People, month / 12.0)
                )
            );
        }

        return months;
    }

    public bool Reaches(int month) => _durations.Length > 0 && _durations[^1] >= month;

    public int Deaths(double fromMonth, double toMonth) =>
        People.Where((person, i) => person.Died && _durations[i] >= fromMonth && _durations[i] < toMonth).Count();

    public double ExpectedDeaths(ExpectedMortality expected, double fromMonth, double toMonth)
    {
        double wholeSpan = Moments.Of(expected.B, (toMonth - fromMonth) / 12).Zeroth;
        double sum = 0;
        for (int i = 0; i < People.Length; i++)
        {
            double age = People[i].EntryAge + (fromMonth / 12);
            sum +=
                _durations[i] >= toMonth ? expected.Hazard(age) * wholeSpan
                : _durations[i] > fromMonth ? expected.Cumulative(age, (_durations[i] - fromMonth) / 12)
                : 0;
        }

        return sum;
    }
}
