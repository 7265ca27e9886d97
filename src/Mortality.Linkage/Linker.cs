using Mortality.Domain.Documents;
using Mortality.Linkage.Inference;
using Mortality.Linkage.Model;

namespace Mortality.Linkage;

/// <summary>Links deaths to a register of births, all in memory. The result depends on neither the order of the rows nor the number of threads.</summary>
/// <param name="deaths">One record for each person: see <see cref="Merging.DeathMerger"/>.</param>
internal sealed class Linker(IEnumerable<DeathRecord> deaths, Register register)
{
    private readonly Claim[] _claims = [.. deaths.Select(register.Reader.Read)];

    public LinkageModel Learn() => Learning.From(register, _claims);

    /// <summary>One link for each death, in their order.</summary>
    public Link[] Link(LinkageModel model)
    {
        Findings[] findings = new Searcher(register, model).Search(Array.ConvertAll(_claims, claim => (claim, true)));
        Suits suits = new(findings.Length);
        foreach ((double absent, Lead[] leads) in findings)
        {
            suits.AddDeath(absent);
            Array.ForEach(leads, lead => suits.AddLead(lead.Birth, lead.Match));
        }

        Competition competition = new(suits, register.Births.Count, model.BirthsLeft, register.Options);
        return
        [
            .. findings.Select(
                (found, death) =>
                    competition.Link(death, found, birth =>
                        register.Births[birth].Source with
                        {
                            Id = register.Births.IdOf(birth),
                        }
                    )
            ),
        ];
    }
}
