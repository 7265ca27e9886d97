using Mortality.Domain;
using Mortality.Domain.Lives;

namespace Mortality.Estimation.Observed;

/// <summary>
/// Sums lives into deaths and person-years by age, and sets aside as terms what cannot be summed exactly.
/// </summary>
internal sealed class LifeTally(int firstAge)
{
    // What is left of entries and exits that cancel.
    private const double Rounding = 1e-9;

    private readonly List<Year> _years = [];
    private readonly RegionTerms _terms = new();

    public double Deaths { get; private set; }

    /// <summary>The lives last known to go on. One that returns to observation is not among them.</summary>
    public double Censored { get; private set; }

    public void Add(FollowedLife followed)
    {
        (ObservedLife life, LexisRegion end, LexisRegion listed) = followed;
        if (life.Died)
        {
            Deaths += life.Count;
        }

        if (!life.Died)
        {
            Censored += life.Count;
        }

        Censored -= life.IsContinuation ? life.Count : 0;

        if (followed.HasPlainEntry)
        {
            AddTimeTo(listed.Lowest, -life.Count);
        }
        else
        {
            _terms.Add(-life.Count, listed);
        }

        if (followed.HasPlainExit)
        {
            Year last = AddTimeTo(end.Lowest, life.Count);
            if (end.IsPoint)
            {
                last.Deaths += life.Count;
            }
        }
        else if (double.IsFinite(listed.Highest) || !TryAddTriangle(end.Simplified(), life.Count))
        {
            _terms.Add(life.Count, end);
        }
    }

    public RegionTerm[] Terms() => _terms.ToArray();

    /// <summary>What is known exactly, with the triangles at the time lived that their age's rate implies.</summary>
    /// <param name="ofTerms">What the terms add to each age, roughly. It serves to find that rate.</param>
    public List<AgeRate> Exact(bool evenTriangles, IReadOnlyList<AgeRate> ofTerms)
    {
        double[] passing = new double[_years.Count + 1];
        for (int i = _years.Count - 1; i > 0; i--)
        {
            passing[i - 1] = passing[i] + _years[i].Exits;
        }

        List<AgeRate> rates = [];
        foreach ((int i, Year year) in _years.Index())
        {
            double exposure = passing[i] + year.PartYears;
            if (Math.Abs(exposure) < Rounding)
            {
                exposure = 0;
            }

            if (year.Lower + year.Upper > 0)
            {
                AgeRate more = i < ofTerms.Count ? ofTerms[i] : default;
                double previousRate = i > 0 ? rates[^1].Rate ?? 0 : 0;
                exposure += evenTriangles
                    ? TriangleExposure.Even(year.Lower, year.Upper)
                    : TriangleExposure.Of(
                        year.Lower,
                        year.Upper,
                        year.Deaths + more.Deaths,
                        exposure + more.Exposure,
                        previousRate
                    );
            }

            rates.Add(new AgeRate(firstAge + i, year.Deaths + year.Lower + year.Upper, exposure));
        }

        int last = rates.FindLastIndex(rate => rate.Deaths > 0 || rate.Exposure != 0);
        return rates[..(last + 1)];
    }

    private bool TryAddTriangle(LexisRegion end, double count)
    {
        double age = Math.Floor(end.Lowest);
        if (end == new LexisRegion(To: age, Spread: 1, MinAge: age))
        {
            AddTimeTo(age, count).Lower += count;
            return true;
        }

        if (end == new LexisRegion(From: age, Spread: 1, MaxAge: age + 1))
        {
            AddTimeTo(age, count).Upper += count;
            return true;
        }

        return false;
    }

    /// <summary>Adds the time from the first age to this one, and gives the year in which it ends.</summary>
    private Year AddTimeTo(double age, double lives)
    {
        int index = (int)age - firstAge;
        while (_years.Count <= index)
        {
            _years.Add(new Year());
        }

        Year year = _years[index];
        year.Exits += lives;
        year.PartYears += lives * (age - (int)age);
        return year;
    }

    /// <summary>One year of age. An entry counts as an exit taken away.</summary>
    private sealed class Year
    {
        public double Exits { get; set; }

        public double PartYears { get; set; }

        /// <summary>At a known exact age.</summary>
        public double Deaths { get; set; }

        public double Lower { get; set; }

        public double Upper { get; set; }
    }
}
