namespace Mortality.Estimation.Hazards;

/// <summary>
/// Both baselines with every subset of the terms. A model's place in the list has a bit for each term, and the highest
/// for the slope.
/// </summary>
internal sealed class ModelSet
{
    private readonly Sample _sample;
    private readonly Covariate[] _covariates;
    private readonly string[] _terms;
    private readonly Group[] _withoutDeaths;

    public ModelSet(Sample sample, int centre)
    {
        _sample = sample;
        ReferencePopulation = sample.Cells.First(cell => cell.Deaths > 0).Traits.Population;
        _covariates = Covariate.Of(sample, centre, ReferencePopulation);
        _terms = [.. _covariates.Select(covariate => covariate.Term).Distinct(), HazardFit.Slope];
        _withoutDeaths = [.. Group.Of(sample).Where(group => sample.Where(group.Holds).Deaths == 0)];
        Models = Ranked([.. Enumerable.Range(0, 1 << _terms.Length).Select(Fit)]);
    }

    public string ReferencePopulation { get; }

    public HazardFit[] Models { get; }

    /// <summary>Every pair of models that differ by one term, those of the slope first.</summary>
    public TermTest[] Tests() =>
        [
            .. from term in _terms.Index().OrderBy(term => term.Item != HazardFit.Slope)
            from place in Enumerable.Range(0, Models.Length)
            where Has(place, term.Index)
            let test = TermTest.Of(term.Item, Models[place], Models[place - (1 << term.Index)])
            where test is not null
            select test,
        ];

    public IEnumerable<FitWarning> Warnings() =>
        [
            .. FitWarning.For(_sample.Deaths, Models.All(model => model.Converged)),
            .. _withoutDeaths.Select(HazardWarnings.NoDeaths),
            .. Collinear().Select(HazardWarnings.Collinear),
        ];

    private static bool Has(int place, int term) => (place & (1 << term)) != 0;

    private static HazardFit[] Ranked(HazardFit[] models)
    {
        // Rounded, so that the same model under two names keeps its place in the list.
        List<HazardFit> order = [.. models.Where(model => model.Converged).OrderBy(model => Math.Round(model.Aic, 6))];
        return Array.ConvertAll(models, model =>
            model.Converged
                ? model with
                {
                    Rank = order.IndexOf(model) + 1,
                    AicGap = Math.Max(0, model.Aic - order[0].Aic),
                }
                : model
        );
    }

    private HazardFit Fit(int place)
    {
        string[] terms = [.. _terms.Where((_, term) => Has(place, term))];
        bool gompertz = terms.Contains(HazardFit.Slope);
        Covariate[] covariates = [.. _covariates.Where(covariate => terms.Contains(covariate.Term))];
        Sample fitted = WithDeaths(terms);
        return HazardFit.Of(fitted, gompertz, Covariate.Independent(covariates, fitted)) with
        {
            Covariates = [.. terms.Where(term => term != HazardFit.Slope)],
            ParameterCount = (gompertz ? 2 : 1) + Covariate.Independent(covariates, _sample).Length,
        };
    }

    /// <summary>
    /// A group with an effect of its own and no deaths is best fitted by a hazard of zero, at which it adds nothing to
    /// the likelihood.
    /// </summary>
    private Sample WithDeaths(string[] terms) =>
        _sample.Where(traits => !_withoutDeaths.Any(group => terms.Contains(group.Term) && group.Holds(traits)));

    private IEnumerable<Covariate> Collinear()
    {
        Sample fitted = WithDeaths(_terms);
        return _covariates
            .Except(Covariate.Independent(_covariates, fitted))
            .Where(covariate => !_withoutDeaths.Any(group => Explains(group, covariate)));
    }

    private static bool Explains(Group withoutDeaths, Covariate missing) =>
        withoutDeaths.Key == missing.Name || (withoutDeaths.Term == Covariate.Male && missing.Term == Covariate.Male);
}
