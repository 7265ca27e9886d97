using Mortality.Cohorts;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Populations;
using Mortality.Estimation.Hazards;
using Mortality.Estimation.Laws;
using Mortality.Linkage;
using Mortality.Linkage.Merging;
using Mortality.Validation;

namespace Mortality.Reports.Tests;

/// <summary>Releases small enough to work out by hand.</summary>
internal static class Invented
{
    public static Population Island { get; } =
        new()
        {
            Name = "island",
            MinAge = 100,
            ValidateFromAge = 105,
            DeathsFrom = new DateOnly(1980, 1, 1),
            DeathsTo = new DateOnly(2020, 12, 31),
        };

    public static FileAccount File { get; } =
        new(
            "island/deaths/all.csv",
            [],
            RecordKind.Deaths,
            "plain CSV",
            "UTF-8",
            "00",
            [],
            0,
            0,
            0,
            new Dictionary<Exclusion, int>(),
            0,
            []
        );

    /// <summary>Dies 73 days, a fifth of a common year, after a birthday.</summary>
    public static DeathRecord Woman(int age, int born = 1890) =>
        new()
        {
            Surname = "Quillardet",
            GivenNames = "Zéphyrine",
            NationalNumber = "290039912345668",
            Sex = Sex.Female,
            BirthDate = PartialDate.Of(born, 3, 1),
            DeathDate = PartialDate.Of(born + age, 5, 13),
        };

    public static DeathRecord Proved(int age, int born = 1890) => Woman(age, born) with { ValidatedAtSource = true };

    /// <summary>
    /// 64, 32, 16, 8, 4, 2 and 1 deaths at 100 to 106, none at 107, and 1 at 108. All are in lower triangles, which the
    /// report notices.
    /// </summary>
    public static IEnumerable<Case> Halving() =>
        Enumerable
            .Range(0, 7)
            .SelectMany(i => Enumerable.Repeat(100 + i, 64 >> i))
            .Append(108)
            .Select(age => Judged(Proved(age)));

    public static Case Judged(
        DeathRecord death,
        string id = "c",
        int? bornInRegister = null,
        LinkStatus status = LinkStatus.Linked
    )
    {
        BirthRecord birth = bornInRegister is { } year
            ? new BirthRecord
            {
                Id = "b",
                Surname = death.Surname,
                GivenNames = death.GivenNames,
                Sex = death.Sex,
                BirthDate = PartialDate.Of(year, 3, 1),
            }
            : null;
        Link link = birth is null ? Link.None : new Link(status, [new Candidate(RecordRef.To(birth), 0.9, [])], false);
        return new Validator(Island, new ValidationOptions()).Validate(
            new Dossier(new Death([id], death, [death], false), link, birth)
        );
    }

    public static PopulationResult Result(IEnumerable<Case> cases, Population population = null)
    {
        CohortStudy study = new(
            population ?? Island,
            [.. cases.Select(person => new CaseOutline(person, population ?? Island))],
            []
        );
        return new PopulationResult
        {
            Population = population ?? Island,
            Study = study,
            Files = [],
            Fits = [.. CohortStudy.Sexes.Select(sex => Fits(study, sex))],
            Lifetimes = new LifetimeFits([], HazardComparison.Fit([], 105), null, null),
            LinkageModel = null,
            Notices = [],
        };
    }

    public static LawStudy Laws(IReadOnlyList<AgeRate> rates) =>
        LawStudy.Fit(rates, new LawOptions { Simulations = null });

    private static SexFits Fits(CohortStudy study, Sex sex)
    {
        LawStudy With(OpenCases treatment) =>
            LawStudy.FitLives(
                CohortLives.Of(study, sex, treatment),
                study.Population.MinAge,
                new LawOptions { Simulations = null }
            );

        return study.OpenInCohorts.Any(open => open.Case.Sex == sex)
            ? new SexFits(sex, With(OpenCases.Censored), With(OpenCases.AsClaimed).Comparison)
            {
                WithoutOpenCases = With(OpenCases.LeftOut).Comparison,
            }
            : new SexFits(sex, With(OpenCases.Censored), null);
    }

    public static async Task<ReleaseContents> Release(params PopulationResult[] populations) =>
        new(
            "first",
            new DateOnly(2024, 2, 9),
            "1.2.3",
            await Task.WhenAll(populations.Select((result, i) => HtmlReport.RenderChapterAsync(result, i + 1))),
            [],
            []
        );
}
