using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Populations;
using Mortality.Pipeline.Cache;
using Mortality.Pipeline.Linking;
using Mortality.Pipeline.Merging;
using Mortality.Validation;
using Mortality.Validation.Risk;

namespace Mortality.Pipeline.Validating;

/// <summary>
/// The deaths at the ages studied, ready to be validated. It holds no record, and gives any case's inputs on any
/// thread.
/// </summary>
internal sealed class CaseSet
{
    private readonly DeathPosition[] _positions;
    private readonly BirthClaims _claims;
    private readonly OverstatementRates _rates;
    private readonly Validator _validator;

    public CaseSet(PopulationContext context, MergedDeaths deaths, DeathLinks links)
    {
        using StageTimer timer = context.Time("dossiers");
        Population population = context.Population;
        bool IsCase(DeathPosition death) => population.IsCase(deaths[death].ClaimedAge);

        _positions = deaths.PositionsWhere(IsCase);
        Ids = Array.ConvertAll(_positions, position => deaths[position].Id);
        Deaths = deaths;
        Links = links;
        Evidence = new EvidenceIndex(context, deaths, _positions, links);
        Decisions = new CaseDecisions(context.Inputs.Decisions, deaths, IsCase, links);
        _claims = new BirthClaims(deaths, _positions, links, Decisions);
        CasesByAge = links.Model?.CasesByAge ?? deaths.CountByAge(population.CaseFromAge);
        _validator = new Validator(
            population,
            context.Run.Settings.Validation,
            new DeathsByAge(CasesByAge),
            deaths.Placeholders
        );
        _rates = new OverstatementRates(population);
        AddOwnChecks(population);
    }

    public int Count => _positions.Length;

    /// <summary>By slot, and so in rising order.</summary>
    public CaseKey[] Ids { get; }

    public MergedDeaths Deaths { get; }

    public DeathLinks Links { get; }

    public EvidenceIndex Evidence { get; }

    public CaseDecisions Decisions { get; }

    /// <summary>
    /// As they were when the model was learned, if there is one. A night's new deaths then leave the priorities as they
    /// are.
    /// </summary>
    public IReadOnlyDictionary<int, int> CasesByAge { get; }

    public DeathPosition PositionOf(CaseSlot slot) => _positions[slot.Value];

    public CaseInputs InputsOf(CaseSlot slot)
    {
        DeathPosition death = PositionOf(slot);
        bool isChecked =
            Links.AgeCheckOf(death).Checked >= 1 - Overstatement.LeastDoubt && Decisions.LastOn(death) == 0;
        return new CaseInputs(
            Deaths.SourcesOf(death),
            Links.SourcesOf(death),
            _claims.RivalsOf(death),
            Decisions.AcceptedBirthOf(death),
            Decisions.StandingOn(death),
            Decisions.LastOn(death),
            Decisions.LastInDoubtOn(death),
            Evidence.EvidenceOf(death),
            Evidence.ParentsOf(death),
            Deaths[death].Has(DeathTraits.IsOpposed),
            Deaths.PossibleDuplicates.Contains(death)
                ? [.. Deaths.PossibleDuplicates[death].Select(Deaths.SourcesOf)]
                : [],
            DayRead(death),
            isChecked ? null : _rates.At(Deaths[death].ClaimedAge),
            _rates.DespiteBirth(Deaths[death].ClaimedAge)
        );
    }

    public Case Validate(CaseInputs inputs) => _validator.Validate(inputs.ReadDossier(Deaths.Placeholders));

    // No record tells of a day after it was read. One more day allows for time zones.
    private DateOnly DayRead(DeathPosition death)
    {
        DateTime last = DateTime.MinValue;
        foreach (RecordNumber<DeathRecord> record in Deaths.NumbersOf(death))
        {
            DateTime read = Deaths.Records.ReadAt(record);
            if (read > last)
            {
                last = read;
            }
        }

        return DateOnly.FromDateTime(last).AddDays(1);
    }

    // Each birth that the linker weighed checks an age, and so does each reviewer's finding, which takes its place.
    private void AddOwnChecks(Population population)
    {
        for (int index = 0; index < Count; index++)
        {
            DeathPosition death = _positions[index];
            int age = Deaths[death].ClaimedAge;
            if (age < 0)
            {
                continue;
            }

            if (Decisions.LastOn(death) == 0)
            {
                _rates.Add(age, Links.AgeCheckOf(death));
                continue;
            }

            CaseOutline decided = new(Validate(InputsOf(new CaseSlot(index))), population);
            if (SampleCheck.IsExamined(decided))
            {
                _rates.Add(age, tested: 1, overstated: SampleCheck.AgeFound(decided) >= age ? 0 : 1);
            }
        }
    }
}
