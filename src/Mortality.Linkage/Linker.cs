using Mortality.Domain.Documents;
using Mortality.Linkage.Inference;
using Mortality.Linkage.Merging;
using Mortality.Linkage.Model;

namespace Mortality.Linkage;

/// <summary>
/// Links deaths to a register of births, all in memory. The result depends on neither the order of the rows nor the
/// number of threads.
/// </summary>
internal sealed class Linker(Claim[] claims, Register register)
{
    /// <param name="deaths">One record for each person.</param>
    public Linker(IEnumerable<DeathRecord> deaths, Register register)
        : this(deaths.Select(register.Reader.Read).ToArray(), register) { }

    public Linker(IEnumerable<Death> deaths, Register register)
        : this(deaths.Select(death => register.Reader.Read(death.Record, death.OtherClaims)).ToArray(), register) { }

    public LinkageModel Learn() => Learning.From(register, claims);

    /// <summary>One link for each death, in their order.</summary>
    public Link[] Link(LinkageModel model)
    {
        // Relatives lead to the same names and births, which are then still in the processor's cache.
        int[] order = [.. Enumerable.Range(0, claims.Length)];
        Array.Sort(Array.ConvertAll(claims, claim => claim.Straight.Surname?.Whole.Sound ?? 0), order);
        SearchResult[] results = new Searcher(register, model).Search(
            Array.ConvertAll(order, death => (claims[death], true))
        );
        Array.Sort(order, results);
        CandidateTable candidates = new(results.Length);
        foreach ((double absent, CandidateBirth[] births) in results)
        {
            candidates.AddDeath(absent);
            foreach (CandidateBirth candidate in births)
            {
                candidates.AddCandidate(candidate.Birth, candidate.Match);
            }
        }

        Competition competition = new(candidates, register.Births.Count, model.BirthsLeft, register.Options);
        var links = new Link[results.Length];
        Parallel.For(0, links.Length, register.Parallel, death =>
            links[death] = LinkOf(competition, death, results[death].Candidates)
        );
        return links;
    }

    private Link LinkOf(Competition competition, int death, CandidateBirth[] found)
    {
        if (found.Length == 0)
        {
            return Linkage.Link.None;
        }

        double[] probabilities = [.. competition.Probabilities(death)];
        Candidate CandidateAt(int rank)
        {
            int birth = found[rank].Birth;
            RecordRef source = register.Births[birth].Source with { Id = register.Births.IdOf(birth) };
            return new Candidate(source, probabilities[rank], found[rank].Evidence.Fields);
        }

        Outcome outcome = competition.Outcome(death);
        List<int> shown = outcome.RanksShown(probabilities, Array.ConvertAll(found, candidate => candidate.Evidence));
        return outcome.ToLink(shown, CandidateAt);
    }
}
