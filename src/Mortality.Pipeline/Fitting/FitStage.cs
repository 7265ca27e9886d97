using Mortality.Cohorts;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Lives;
using Mortality.Estimation;
using Mortality.Estimation.Hazards;
using Mortality.Estimation.Laws;
using Mortality.Estimation.Observed;
using Mortality.Estimation.Surveys;
using Mortality.Estimation.Tails;
using Mortality.Pipeline.Publishing;
using Mortality.Pipeline.Selecting;
using Mortality.Pipeline.Settings;
using Mortality.Reports;

namespace Mortality.Pipeline.Fitting;

/// <summary>Hands a population's clean cohorts to the estimation module.</summary>
internal sealed class FitStage(EstimationSettings settings)
{
    public static PopulationResult Run(PopulationContext context, SelectedCohorts cohorts)
    {
        using StageTimer timer = context.Time("fits");
        FitStage fits = new(context.Run.Settings.Estimation);
        CohortStudy study = cohorts.Study;

        // No fit depends on another, and of each only the simulations use more than one core.
        using BackgroundTask<SexFits> men = new(() => fits.Laws(study, Sex.Male));
        using BackgroundTask<LifetimeFits> lifetimes = new(() => fits.Lifetimes(study));
        SexFits women = fits.Laws(study, Sex.Female);
        return new PopulationResult
        {
            Population = study.Population,
            Study = study,
            Files = cohorts.Files,
            Fits = [women, men.Result],
            Lifetimes = lifetimes.Result,
            LinkageModel = cohorts.Model,
            Linkage = cohorts.Linkage,
            Notices = cohorts.Notices,
        };
    }

    public SexFits Laws(CohortStudy study, Sex sex)
    {
        int firstAge = study.Population.MinAge;
        LawOptions options = new()
        {
            MakehamAndPerks = settings.MakehamAndPerks,
            OffCentred = settings.OffCentred,
            Simulations = settings.ToPlan(),
            ByCohort = true,
            Warnings = [.. OfGaps(study)],
            SourceChangeAge =
                study.Population.UsesCounts && study.Window is not null ? study.Population.IndividualFromAge : null,
        };
        var laws = LawStudy.Of(CohortLives.Of(study, sex), firstAge, options);

        bool anyOpen =
            study.OpenInCohorts.Any(open => open.Case.Sex == sex)
            || study.InCohorts.Any(placed => placed.IsOpenInCohort && placed.Case.Sex == sex);
        LawComparison? With(OpenCases openCases)
        {
            if (!anyOpen)
            {
                return null;
            }

            LawComparison other = LawStudy.FiveLaws(
                Observations.Of(CohortLives.Of(study, sex, openCases), firstAge),
                options
            );
            return other with { Warnings = [.. other.Warnings, .. options.Warnings] };
        }

        return new SexFits(sex, laws, With(OpenCases.AsClaimed))
        {
            WithoutOpenCases = With(OpenCases.LeftOut),
            AgeErrors = AgeErrorStage.Run(study, sex, laws.Comparison, settings.ToPlan()),
        };
    }

    public LifetimeFits Lifetimes(CohortStudy study)
    {
        // Where counts serve at every age, there are no individuals at any.
        int individualAge = study.Population.IndividualFromAge;
        int firstAge =
            individualAge > DatedLives.OldestAge
                ? settings.LifetimesFromAge
                : Math.Max(settings.LifetimesFromAge, individualAge);
        List<ObservedLife> people = CohortLives.IndividualsFrom(study, firstAge);
        var hazards = HazardComparison.FitLives(people, firstAge, study.Population.Centre);
        if (study.OpenInCohorts.Any(open => open.Case.Age >= firstAge))
        {
            var asClaimed = HazardComparison.FitLives(
                CohortLives.IndividualsFrom(study, firstAge, OpenCases.AsClaimed),
                firstAge,
                study.Population.Centre
            );
            hazards = hazards with { Warnings = [.. hazards.Warnings, OpenCaseWarnings.Of(study, hazards, asClaimed)] };
        }

        return new LifetimeFits(
            people,
            hazards with
            {
                Warnings = [.. hazards.Warnings, .. OfGaps(study)],
            },
            Tail(study, firstAge),
            Survey(study)
        );
    }

    /// <summary>Null unless several populations have deaths at the ages that all of them hold as individuals.</summary>
    public static HazardComparison? AcrossPopulations(IEnumerable<PopulationOutput> populations)
    {
        PopulationOutput[] observed = [.. populations.Where(population => population.Lifetimes.Any(life => life.Died))];
        return observed.Length < 2
            ? null
            : HazardComparison.FitLives(
                observed.SelectMany(population =>
                    population.Lifetimes.Select(person => person with { Population = population.Summary.Name })
                ),
                observed.Max(population => population.LifetimesFromAge)
            );
    }

    // Truncation allows for the deaths outside the window, so every cohort serves, whether or not it is complete and
    // extinct.
    private static TailStudy? Tail(CohortStudy study, int threshold)
    {
        if (study.Window is not { } window || window.From > window.To)
        {
            return null;
        }

        TruncationWindow days = new(window.From, window.To);
        var tail = TailStudy.OfLives(CohortLives.ListedFrom(study, window, threshold), threshold, days);
        if (!study.Open.Any(open => open.Case.Age >= threshold))
        {
            return tail;
        }

        var asClaimed = TailComparison.FitLives(
            CohortLives.ListedFrom(study, window, threshold, OpenCases.AsClaimed),
            threshold,
            days
        );
        return tail.With([OpenCaseWarnings.Of(study, tail.Comparison, asClaimed)]);
    }

    // Months that are short of deaths. Too many of them bar a finding, since the cohorts that cross them only seem
    // complete.
    private static IEnumerable<FitWarning> OfGaps(CohortStudy study)
    {
        const double ShareOfNoAccount = 0.01;
        double missing = study.Quality.GapsInCohorts.Sum(period => period.Expected - period.Deaths);
        if (missing > 0)
        {
            yield return new FitWarning(
                missing > ShareOfNoAccount * study.Cases.Count ? FitWarning.IncompleteCohort : FitWarning.MissingDeaths,
                $"About {missing:N0} death records seem to be missing, in months that the cohorts kept pass through."
            );
        }
    }

    // Only in extinct cohorts is everyone who was visited known, by their death.
    private static SurveyCorrection? Survey(CohortStudy study)
    {
        static Lifetime FromVisit(PlacedCase placed)
        {
            Lifespan life = placed.Case.Lifespan.GetValueOrDefault();
            return Lifetime.FromDates(
                life.Birth,
                placed.Case.FirstVisit,
                life.Death,
                died: true,
                placed.Case.Sex == Sex.Male
            );
        }

        Lifetime[] visited =
        [
            .. study.InCohorts.Where(placed => placed.Included && placed.Case.FirstVisit is not null).Select(FromVisit),
        ];
        return visited.Length > 0 ? SurveyCorrection.Fit(visited) : null;
    }
}
