using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Populations;
using Mortality.Linkage.Evidence;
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

    // A case with an accepted birth is judged as it competed before any acceptance counted, since it is the rivals
    // there that may reopen it. All the others are judged after those that hold have taken their births.
    private readonly Round _beforeAcceptances;
    private readonly Round _afterAcceptances;
    private readonly HashSet<DeathPosition> _holding;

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

        Decisions = new CaseDecisions(context.Inputs.Decisions, deaths, IsCase, links);
        links = links.Without(Decisions.Rejected(), accepted: []);
        Evidence = new EvidenceIndex(context, deaths, _positions, links, Decisions);
        CasesByAge = links.Model?.CasesByAge ?? deaths.CountByAge(population.CaseFromAge);
        _validator = new Validator(
            population,
            context.Run.Settings.Validation,
            new DeathsByAge(CasesByAge),
            deaths.Placeholders
        );
        _rates = new OverstatementRates(population);

        DeathPosition[] accepting = Decisions.Accepting;
        _beforeAcceptances = RoundOf(accepting.Length > 0 ? accepting : _positions, links);
        _holding = [.. accepting.Where(AcceptanceHolds)];
        _afterAcceptances = accepting.Length > 0 ? RoundOf(_positions, WithAcceptances(links)) : _beforeAcceptances;
        Evidence.ForgetParents();
        AddOwnChecks(population);
    }

    public int Count => _positions.Length;

    /// <summary>By slot, and so in rising order.</summary>
    public CaseKey[] Ids { get; }

    public MergedDeaths Deaths { get; }

    /// <summary>With all that reviewers have decided.</summary>
    public DeathLinks Links => _afterAcceptances.Links;

    public EvidenceIndex Evidence { get; }

    public CaseDecisions Decisions { get; }

    /// <summary>
    /// As they were when the model was learned, if there is one. A night's new deaths then leave the priorities as they
    /// are.
    /// </summary>
    public IReadOnlyDictionary<int, int> CasesByAge { get; }

    public DeathPosition PositionOf(CaseSlot slot) => _positions[slot.Value];

    /// <summary>A reviewer accepted a birth for it, and nothing has reopened or replaced that.</summary>
    public bool HasAcceptedBirth(DeathPosition death) => _holding.Contains(death);

    /// <summary>Those on which the death is judged.</summary>
    public DeathLinks LinksOf(DeathPosition death) => RoundFor(death).Links;

    public CaseInputs InputsOf(CaseSlot slot) => InputsOf(PositionOf(slot));

    public Case Validate(CaseInputs inputs) => _validator.Validate(inputs.ReadDossier(Deaths.Placeholders));

    private Round RoundFor(DeathPosition death) =>
        Decisions.AcceptedBirthOf(death) is null ? _afterAcceptances : _beforeAcceptances;

    private Round RoundOf(DeathPosition[] cases, DeathLinks links) =>
        new(links, new BirthClaims(Deaths, cases, links, Decisions), Evidence.ParentsOf(cases, links));

    private bool AcceptanceHolds(DeathPosition death) =>
        Validate(InputsOf(death))
            is { Verdict: Verdict.Confirmed or Verdict.Corrected, Dossier.BirthOrigin: BirthOrigin.Reviewer };

    private DeathLinks WithAcceptances(DeathLinks links) =>
        links.Without(
            [.. _holding.SelectMany(Decisions.PassedOverBy)],
            [
                .. _holding
                    .Select(death => Decisions.AcceptedBirthOf(death)?.InRegister?.Number)
                    .OfType<RecordNumber<BirthRecord>>(),
            ]
        );

    private CaseInputs InputsOf(DeathPosition death)
    {
        Round round = RoundFor(death);
        bool isChecked =
            round.Links.AgeCheckOf(death).Checked >= 1 - Overstatement.LeastDoubt && Decisions.LastOn(death) == 0;
        return new CaseInputs(
            Deaths.SourcesOf(death),
            round.Links.SourcesOf(death),
            round.Claims.RivalsOf(death),
            Decisions.AcceptedBirthOf(death),
            Decisions.StandingOn(death),
            Decisions.LastOn(death),
            Decisions.LastInDoubtOn(death),
            Evidence.EvidenceOf(death),
            round.Parents.GetValueOrDefault(death, []),
            Deaths[death].Has(DeathTraits.IsOpposed),
            Deaths.PossibleDuplicates.Contains(death)
                ? [.. Deaths.PossibleDuplicates[death].Select(Deaths.SourcesOf)]
                : [],
            DayRead(death),
            isChecked ? null : _rates.At(Deaths[death].ClaimedAge),
            _rates.DespiteBirth(Deaths[death].ClaimedAge)
        );
    }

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

            if (Decisions.StandingOn(death).Length == 0)
            {
                _rates.Add(age, Links.AgeCheckOf(death));
                continue;
            }

            CaseOutline decided = new(Validate(InputsOf(death)), population);
            if (SampleCheck.IsExamined(decided))
            {
                _rates.Add(age, tested: 1, overstated: SampleCheck.AgeFound(decided) >= age ? 0 : 1);
            }
        }
    }

    /// <summary>One run of the competition for births, and what follows from it for some of the cases.</summary>
    private sealed record Round(
        DeathLinks Links,
        BirthClaims Claims,
        Dictionary<DeathPosition, IReadOnlyList<ParentDates>> Parents
    );
}
