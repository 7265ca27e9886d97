using Mortality.Domain;
using Mortality.Domain.Populations;
using Mortality.Linkage.Model;
using Mortality.Pipeline.Linking;
using Mortality.Pipeline.Merging;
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
        Prior = new AgePrior(CasesByAge, links.Model?.Rates ?? ErrorRates.Prior);
    }

    public int Count => _positions.Length;

    /// <summary>By slot, and so in rising order.</summary>
    public CaseKey[] Ids { get; }

    public MergedDeaths Deaths { get; }

    public DeathLinks Links { get; }

    public EvidenceIndex Evidence { get; }

    public CaseDecisions Decisions { get; }

    /// <summary>
    /// As they were when the model was learned, if there is one. A night's new deaths then leave the prior as it is.
    /// </summary>
    public IReadOnlyDictionary<int, int> CasesByAge { get; }

    public AgePrior Prior { get; }

    public DeathPosition PositionOf(CaseSlot slot) => _positions[slot.Value];

    public CaseInputs InputsOf(CaseSlot slot)
    {
        DeathPosition death = PositionOf(slot);
        return new CaseInputs(
            Deaths.SourcesOf(death),
            Links.SourcesOf(death),
            _claims.RivalsOf(death),
            Decisions.AcceptedBirthOf(death),
            Decisions.StandingOn(death),
            Decisions.LastOn(death),
            Evidence.EvidenceOf(death),
            Evidence.ParentsOf(death),
            Deaths[death].Has(DeathTraits.IsOpposed),
            Prior.Overstated(Math.Max(0, (int)Deaths[death].ClaimedAge))
        );
    }
}
