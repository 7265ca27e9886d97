namespace Mortality.Estimation.LifeTables;

/// <summary>From rates to the columns of a life table, by the HMD's Methods Protocol, version 6.</summary>
internal static class Decrement
{
    /// <summary>The rate at which qx is exactly 1.</summary>
    public const double FatalRate = 1 / MidYear;

    private const double MidYear = 0.5;

    public static LifeTableRow[] Rows(Schedule schedule, ClosedRates closed, A0Rule rule)
    {
        List<LifeTableRow> rows = [];
        double alive = LifeTable.Radix;
        for (int i = 0; i < closed.Rates.Length && alive > 0; i++)
        {
            int age = schedule.FirstAge + i;
            RateCell? published = age < closed.PublishedBelow ? schedule[age] : null;
            double ax = published?.Ax ?? Ax(age, closed.Rates[i], schedule.Sex, rule);
            LifeTableRow row = Row(age, closed.Rates[i], ax, alive, published, isLast: i == closed.Rates.Length - 1);
            rows.Add(row);
            alive *= 1 - row.Qx;
        }

        WarnOfHighRates(schedule, closed, rows);
        return WithExpectancies(rows);
    }

    /// <summary>The mean time lived at an age by those who die at it, below the open group.</summary>
    public static double Ax(int age, double mx, LifeTableSex sex, A0Rule rule) =>
        age == 0 ? A0(mx, sex, rule) : MidYear;

    /// <summary>Above 1 for a rate that nobody survives.</summary>
    public static double Qx(double mx, double ax) => mx / (1 + ((1 - ax) * mx));

    /// <summary>Gives a single age that has only a qx its rate.</summary>
    public static RateCell WithRate(RateCell cell, LifeTableSex sex, A0Rule rule) =>
        cell is { Rate: null, Qx: < 1 and var qx, AgeWidth: 1, IsOpenAge: false }
            ? (cell with { Rate = RateOf(qx, cell.Age, sex, rule) }).Completed()
            : cell;

    public static double RateOf(double qx, int age, LifeTableSex sex, A0Rule rule)
    {
        // At age 0, ax depends on the rate that is sought, so weakly that each round gains a digit or more.
        double rate = qx;
        for (int round = age == 0 ? 12 : 1; round > 0; round--)
        {
            rate = qx / (1 - ((1 - Ax(age, rate, sex, rule)) * qx));
        }

        return rate;
    }

    private static double A0(double m0, LifeTableSex sex, A0Rule rule) =>
        sex switch
        {
            LifeTableSex.Male when rule == A0Rule.CoaleDemeny => m0 < 0.107 ? 0.045 + (2.684 * m0) : 0.33,
            LifeTableSex.Female when rule == A0Rule.CoaleDemeny => m0 < 0.107 ? 0.053 + (2.8 * m0) : 0.35,
            LifeTableSex.Male => m0 < 0.02300 ? 0.14929 - (1.99545 * m0)
            : m0 < 0.08307 ? 0.02832 + (3.26021 * m0)
            : 0.29915,
            LifeTableSex.Female => m0 < 0.01724 ? 0.14903 - (2.05527 * m0)
            : m0 < 0.06891 ? 0.04667 + (3.88089 * m0)
            : 0.31411,
            _ => (A0(m0, LifeTableSex.Male, rule) + A0(m0, LifeTableSex.Female, rule)) / 2,
        };

    private static LifeTableRow Row(int age, double mx, double ax, double alive, RateCell? published, bool isLast)
    {
        double qx = published?.Qx ?? Qx(mx, ax);
        if (isLast || qx >= 1)
        {
            qx = 1;
            ax =
                mx > 0
                    ? 1 / mx
                    : published?.Ax
                        ?? throw new LifeTableException(
                            $"The open group, {age}+, has no deaths, so life in it would have no end."
                        );
        }

        double deaths = alive * qx;
        return new LifeTableRow(age, mx, qx, ax, alive, deaths, alive - deaths + (ax * deaths), 0, 0);
    }

    private static LifeTableRow[] WithExpectancies(List<LifeTableRow> rows)
    {
        var complete = new LifeTableRow[rows.Count];
        double remaining = 0;
        for (int i = rows.Count - 1; i >= 0; i--)
        {
            remaining += rows[i].PersonYears;
            complete[i] = rows[i] with { Tx = remaining, Ex = remaining / rows[i].Lx };
        }

        return complete;
    }

    private static void WarnOfHighRates(Schedule schedule, ClosedRates closed, List<LifeTableRow> rows)
    {
        // A last row that its source makes both open and fatal within the year only marks the end of life.
        bool IsLimit(LifeTableRow row) => row.Mx == FatalRate && schedule[row.Age] is { IsOpenAge: true };
        if (
            closed.Closing.Method != Closures.PublishedClosure.Method
            && rows.Find(row => row.Mx > 1 && !IsLimit(row)) is { } first
        )
        {
            string end =
                rows.Count < closed.Rates.Length
                    ? $" Nobody survives the rate at {rows[^1].Age}, so the table ends there."
                    : "";
            schedule.Warn(
                LifeTableWarnings.RatesAboveOne,
                $"Rates above 1, the first at age {first.Age}, were kept.{end}"
            );
        }
    }
}
