using System.Text.Json.Nodes;
using Mortality.Estimation.Hazards;

namespace Mortality.Estimation.Surveys;

/// <summary>
/// A survey misses people who are about to die. This estimates how many, and the hazard without that bias.
/// </summary>
public sealed record SurveyCorrection
{
    private SurveyCorrection(FollowUp followUp, SurveyOptions options)
    {
        Lifetime[] people = followUp.People;
        Lifetime[] delayed = followUp.Delayed(options.DelayMonths);
        Options = options;
        People = people.Length;
        Deaths = people.Count(person => person.Died);
        FirstAge = people.Select(person => (int)person.EntryAge).DefaultIfEmpty(0).Min();
        MeanEntryAge = People > 0 ? people.Average(person => person.EntryAge) : null;
        Seen = HazardFit.Plain(Sample.Of(people, FirstAge), gompertz: true);
        Refit = HazardFit.Plain(Sample.Of(delayed, FirstAge), gompertz: true);

        ExpectedMortality? expected = People > 0 ? ExpectedMortality.Of(options.ExpectedHazard, Refit, FirstAge) : null;
        if (expected is not null)
        {
            HazardAtEntry = people.Average(person => expected.Hazard(person.EntryAge));
            Months = followUp.Table(expected);
            Factor = Scaling.Factor(followUp, Months, expected, options.DelayMonths);
        }

        // Missing every death of d months multiplies the later survival by exp(mu d / 12).
        MissingMonths = options.MissingMonths
            ?? (Factor is null ? null : 12 * Math.Log(Math.Max(1, Factor.Value)) / HazardAtEntry);
        Ages = SurveyAge.Table(people, delayed, FirstAge, MissingMonths);
        Warnings = [.. SurveyWarnings.Of(this, followUp, expected)];
    }

    public SurveyOptions Options { get; }

    public int People { get; }

    public int Deaths { get; }

    /// <summary>The youngest completed age at entry, at which the <c>a</c> of both fits applies.</summary>
    public int FirstAge { get; }

    public double? MeanEntryAge { get; }

    /// <summary>The mean of the expected hazard at each person's age at entry.</summary>
    public double? HazardAtEntry { get; }

    /// <summary>
    /// Scales the expected survival to the observed one in months 1 to 4. Null where the data cannot give it, and a
    /// warning says why.
    /// </summary>
    public Estimate? Factor { get; }

    /// <summary>The factor less 1, times the people. Negative where more died early than expected.</summary>
    public Estimate? Missed =>
        Factor is null
            ? null
            : new Estimate("missed", People * (Factor.Value - 1), People * Factor.StandardError)
            {
                Interval95 = Factor.Interval95 is var (low, high)
                    ? new Interval(People * (low - 1), People * (high - 1))
                    : null,
            };

    /// <summary>The d that corrected the rates, as given or as estimated.</summary>
    public double? MissingMonths { get; }

    /// <summary>The first year since entry. Empty without an expected hazard.</summary>
    public IReadOnlyList<SurveyMonth> Months { get; } = [];

    public IReadOnlyList<SurveyAge> Ages { get; }

    /// <summary>Gompertz's law, fitted from entry. Null with under two deaths, or if it did not converge.</summary>
    public HazardFit? Seen { get; }

    /// <summary>
    /// Gompertz's law, fitted from the delayed entry. Null with under two deaths, or if it did not converge.
    /// </summary>
    public HazardFit? Refit { get; }

    public IReadOnlyList<FitWarning> Warnings { get; internal init; }

    /// <param name="people">
    /// Each with the age at which the survey saw them. Sexes, cohorts and populations are pooled.
    /// </param>
    /// <exception cref="ArgumentException">
    /// An option is out of range, or a lifetime has no entry age or ends before it starts.
    /// </exception>
    public static SurveyCorrection Fit(IEnumerable<Lifetime> people, SurveyOptions? options = null)
    {
        options ??= new SurveyOptions();
        if (
            !SurveyOptions.AreMonths(options.DelayMonths)
            || !SurveyOptions.AreMonths(options.MissingMonths)
            || !SurveyOptions.IsHazard(options.ExpectedHazard)
        )
        {
            throw new ArgumentOutOfRangeException(
                nameof(options),
                $"Months must be from 0 to {SurveyOptions.MostMonths}, "
                    + $"and a hazard above 0 and up to {SurveyOptions.HighestHazard}."
            );
        }

        Lifetime[] all = Lifetime.Checked(people);
        if (Array.Exists(all, person => person.EntryAge == 0))
        {
            throw new ArgumentException("Everyone in a survey needs an age at entry.", nameof(people));
        }

        return new SurveyCorrection(new FollowUp(all), options);
    }

    /// <summary>What <c>fit survey --json</c> prints.</summary>
    public JsonObject ToJson() => SurveyJson.Of(this);
}
