using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Populations;
using Mortality.Linkage;
using Mortality.Linkage.Merging;
using Mortality.Linkage.Model;
using Mortality.Pipeline.Merging;

namespace Mortality.Pipeline.Linking;

/// <param name="IsCase">Only a case's link is shown, so only a case needs the evidence for its candidates.</param>
internal readonly record struct DeathToSearch(DeathRecord Record, PartialDate[] OtherClaims, bool IsCase)
{
    public static DeathToSearch At(DeathPosition position, MergedDeaths deaths, Population population)
    {
        Death death = deaths.Read(position);

        // The search has no use for an id, and deriving one for a record that has none takes time.
        DeathRecord record = death.Record with { Id = "" };
        return new DeathToSearch(record, death.OtherClaims, population.IsCase(deaths[position].ClaimedAge));
    }
}

/// <summary>
/// Searches a register for some deaths. No death's result depends on another's, so the deaths can be sliced anywhere.
/// </summary>
internal sealed class SliceSearch(Register register, LinkageModel model)
{
    // Enough to keep both the thread that reads and those that search busy.
    private const int BatchDeaths = 2048;

    private readonly Searcher _searcher = new(register, model, notesLookups: true);

    /// <returns>One result for each death, in their order. The work is done as they are enumerated.</returns>
    public IEnumerable<SearchResult> Run(IEnumerable<DeathToSearch> deaths, CancellationToken cancellation) =>
        deaths
            .Select(death => (register.Reader.Read(death.Record, death.OtherClaims), death.IsCase))
            .ReadAhead(cancellation)
            .Chunk(BatchDeaths)
            .SelectMany(_searcher.Search);
}
