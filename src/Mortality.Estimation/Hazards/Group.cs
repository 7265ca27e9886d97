namespace Mortality.Estimation.Hazards;

/// <summary>One sex or one population.</summary>
/// <param name="Term">The term that sets it apart.</param>
/// <param name="Key">As in JSON.</param>
/// <param name="Title">For people, within a sentence.</param>
internal sealed record Group(string Term, string Key, string Title, Func<Traits, bool> Holds)
{
    public static readonly Group Everyone = new("", "all", "everyone", _ => true);

    /// <summary>The sexes if there are two, and the populations if there are several.</summary>
    public static IEnumerable<Group> Of(Sample sample)
    {
        if (sample.Cells.DistinctBy(cell => cell.Traits.IsMale).Count() == 2)
        {
            yield return new Group(Covariate.Male, "female", "women", traits => !traits.IsMale);
            yield return new Group(Covariate.Male, "male", "men", traits => traits.IsMale);
        }

        string[] populations = sample.Populations;
        if (populations.Length > 1)
        {
            foreach (string name in populations)
            {
                yield return new Group(
                    Covariate.Population,
                    $"{Covariate.Population}:{name}",
                    PopulationTitle(name),
                    traits => traits.Population == name
                );
            }
        }
    }

    public static string PopulationTitle(string name) =>
        name.Length == 0 ? "the unnamed population" : string.Concat(name.Where(letter => !char.IsControl(letter)));
}
