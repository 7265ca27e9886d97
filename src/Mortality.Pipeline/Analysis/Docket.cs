using Mortality.Domain.Documents;
using Mortality.Domain.Populations;
using Mortality.Domain.Review;
using Mortality.Linkage.Evidence;
using Mortality.Linkage.Model;
using Mortality.Pipeline.Work;
using Mortality.Validation;
using Mortality.Validation.Review;

namespace Mortality.Pipeline.Analysis;

/// <summary>A population's cases, ready to be judged. It holds no dossier, but can make any, on any thread.</summary>
/// <param name="cases">Their positions on the roll, in rising order.</param>
/// <param name="model">Null when there was nothing to link.</param>
internal sealed class Docket(
    Roll roll,
    int[] cases,
    Links links,
    CaseDecisions decisions,
    Testimonies testimonies,
    LinkageModel? model
) : IDisposable
{
    private readonly Rivalry _rivalry = new(roll, cases, links, decisions);

    public Roll Roll => roll;

    public int[] Cases => cases;

    public Links Links => links;

    public CaseDecisions Decisions => decisions;

    public Testimonies Testimonies => testimonies;

    public LinkageModel? Model => model;

    public static Dictionary<int, int> CasesByAge(Roll roll, Population population) =>
        Enumerable
            .Range(0, roll.Count)
            .Select(position => (int)roll[position].ClaimedAge)
            .Where(age => age >= population.CaseFromAge)
            .CountBy(age => age)
            .OrderBy(age => age.Key)
            .ToDictionary();

    /// <param name="reader">From <see cref="Links"/>.</param>
    public Dossier DossierOf(int position, Memo.Reader reader)
    {
        LinkedBirths found = links.Of(position, reader);
        List<(int Number, RecordRef Source)> births =
        [
            .. found.Numbers.Select((number, rank) => (number, found.Link.Candidates[rank].Birth)),
        ];
        Decision[] own = decisions.Standing(position);
        if (decisions.Births.GetValueOrDefault(position) is { } accepted && !found.Numbers.Contains(accepted))
        {
            births.Add((accepted, decisions.SourceOf(accepted)));

            // It is no candidate, so the validator could not tell where a reissue has moved it.
            BirthRecord[] today = accepted < links.Births.Count ? [links.Births[accepted]] : [];
            own = Array.ConvertAll(own, decision =>
                decision.Birth is { } copy ? decision with { Birth = Settlement.Current(copy, today) } : decision
            );
        }

        IEnumerable<EvidenceRecord> added = own.Where(decision => decision.Kind == DecisionKind.AddDocument)
            .Select(decision => decision.Document)
            .OfType<EvidenceRecord>();
        return new Dossier(roll.Read(position), found.Link, found.Link.Best is null ? null : found.Records[0])
        {
            Candidates = found.Records,
            Evidence =
                own.Length == 0
                    ? testimonies.EvidenceOf(position)
                    :
                    [
                        .. testimonies.EvidenceOf(position),
                        .. added.Select(document => new LinkedEvidence(document, 1)),
                    ],
            Parents = testimonies.ParentsOf(position),
            Decisions = own,
            Rivals = _rivalry.Of(births, position),
        };
    }

    /// <summary>Changes whenever <see cref="DossierOf"/> would, and reads no record. Whatever joins the dossier must join this too.</summary>
    public ulong SignatureOf(int position)
    {
        ulong signature = roll.IdentityOf(position)
            .With(links.SignatureOf(position))
            .With(decisions.SignatureOf(position))
            .With(testimonies.SignatureOf(position));
        foreach (int birth in links.Competition.Births(position))
        {
            signature = signature.With(_rivalry.SignatureOf(birth, position));
        }

        return decisions.Births.GetValueOrDefault(position) is { } accepted
            ? signature.With(_rivalry.SignatureOf(accepted, position))
            : signature;
    }

    public void Dispose()
    {
        links.Dispose();
        links.Births.Dispose();
        roll.Records.Dispose();
    }
}
