using Mortality.Cohorts;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Populations;
using Mortality.Estimation.Hazards;
using Mortality.Estimation.Laws;
using Mortality.Estimation.Surveys;
using Mortality.Estimation.Tails;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Settings;
using Mortality.Reports;

namespace Mortality.Pipeline.Fitting;

/// <summary>Hands a population's clean cohorts to the estimation module.</summary>
internal sealed class FitStage(EstimationSettings settings)
{
    public SexFits Laws(CohortStudy study, Sex sex)
    {
        LawOptions options = new() { MakehamAndPerks = settings.MakehamAndPerks, OffCentred = settings.OffCentred, Simulations = settings.ToPlan() };
        var laws = LawStudy.Fit(study.Rates(sex), options with { Cohorts = study.RatesByCohort(sex) });
        bool anyOpen = study.InCohorts.Any(placed => placed.IsOpenInCohort && placed.Case.Sex == sex);
        return new SexFits(sex, laws, anyOpen ? LawStudy.FiveLaws(study.Rates(sex, withOpenCases: true), options) : null)
        {
            AgeErrors = AgeErrorStage.Run(study, sex, laws.Comparison, settings.ToPlan()),
        };
    }

    public LifetimeFits Lifetimes(Population population, CohortStudy study)
    {
        int firstAge = Math.Max(settings.LifetimesFromAge, population.IndividualFromAge);
        Lifetime[] people = [.. study.InCohorts.Where(placed => placed.Included && placed.Case.Age >= firstAge).Select(placed => Lifetime(placed, entry: null))];
        return new LifetimeFits(people, HazardComparison.Fit(people, firstAge, population.Centre), Tail(study, firstAge), Survey(study));
    }

    /// <summary>Null unless several populations have deaths at the ages that all of them hold as individuals.</summary>
    public static HazardComparison? AcrossPopulations(IEnumerable<Edition> populations)
    {
        Edition[] observed = [.. populations.Where(population => population.Lifetimes.Count > 0)];
        return observed.Length < 2 ? null : HazardComparison.Fit(
            observed.SelectMany(population => population.Lifetimes.Select(person => person with { Population = population.Summary.Name })),
            observed.Max(population => population.LifetimesFromAge));
    }

    private static Lifespan Life(PlacedCase placed) => placed.Case.Lifespan.GetValueOrDefault();

    private static Lifetime Lifetime(PlacedCase placed, DateOnly? entry) =>
        Estimation.Hazards.Lifetime.FromDates(Life(placed).Birth, entry, Life(placed).Death, died: true, placed.Case.Sex == Sex.Male);

    // Truncation allows for the deaths outside the window, so every cohort serves, whether or not it is complete and extinct.
    private static TailStudy? Tail(CohortStudy study, int threshold) => study.Window is not { } window || window.From > window.To ? null : TailStudy.Of(
        study.Cases.Where(placed => placed.Case.Age >= threshold && placed.IsSound).Select(placed => (Life(placed).Birth, Life(placed).Death)), threshold, new TruncationWindow(window.From, window.To));

    // Only in extinct cohorts is everyone who was visited known, by their death.
    private static SurveyCorrection? Survey(CohortStudy study)
    {
        Lifetime[] visited = [.. study.InCohorts.Where(placed => placed.Included && placed.Case.FirstVisit is not null).Select(placed => Lifetime(placed, placed.Case.FirstVisit))];
        return visited.Length > 0 ? SurveyCorrection.Fit(visited) : null;
    }
}
