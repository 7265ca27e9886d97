using Mortality.Domain.Documents;
using Mortality.Linkage;
using Mortality.Linkage.Inference;
using Mortality.Pipeline.Work;

namespace Mortality.Pipeline.Analysis;

/// <summary>A death's link, with the records of its candidates and their numbers in the register, in the link's order.</summary>
internal sealed record LinkedBirths(Link Link, BirthRecord[] Records, int[] Numbers);

/// <summary>The link of every death on the roll, by position.</summary>
internal sealed class Links : IDisposable
{
    private readonly Memo _findings;
    private readonly ulong[] _digests;

    /// <param name="findings">By position. A death without any has no lead.</param>
    public Links(Roll roll, RecordShelf<BirthRecord> births, Memo findings, double birthsLeft, LinkageOptions options)
    {
        (Births, _findings, _digests) = (births, findings, new ulong[roll.Count]);
        Suits suits = new(roll.Count, roll.Count + (roll.Count / 2));
        Memo.Reader reader = findings.NewReader();
        for (int position = 0; position < roll.Count; position++)
        {
            if (findings.Has(position))
            {
                _digests[position] = FindingsPacking.AddTo(suits, reader[position]);
            }
            else
            {
                suits.AddDeath(Findings.None.Absent);
            }
        }

        Competition = new Competition(suits, births.Count, birthsLeft, options);
    }

    public RecordShelf<BirthRecord> Births { get; }

    public Competition Competition { get; }

    /// <summary>Each thread needs its own.</summary>
    public Memo.Reader NewReader() => _findings.NewReader();

    public LinkedBirths Of(int position, Memo.Reader reader)
    {
        List<(int Number, BirthRecord Record, RecordRef Source)> read = [];
        RecordRef Source(int number)
        {
            int at = read.FindIndex(birth => birth.Number == number);
            if (at < 0)
            {
                BirthRecord record = Births[number];
                read.Add((number, record, RecordRef.To(record)));
            }

            return read[at < 0 ? ^1 : at].Source;
        }

        Link link = _findings.Has(position)
            ? Competition.Link(position, FindingsPacking.Take(reader[position]), Source)
            : Link.None;

        // The candidates were asked for first, and in their order.
        int shown = link.Candidates.Count;
        return new LinkedBirths(
            link,
            [.. read.Take(shown).Select(birth => birth.Record)],
            [.. read.Take(shown).Select(birth => birth.Number)]
        );
    }

    /// <summary>The same as long as <see cref="Of"/> is, even if the register is renumbered.</summary>
    public ulong SignatureOf(int position)
    {
        Outcome outcome = Competition.Outcome(position);
        ulong signature = _digests[position]
            .With((int)outcome.Status)
            .With(outcome.IsContested)
            .With(outcome.Favourite is null);
        ReadOnlySpan<double> probabilities = Competition.Probabilities(position);
        for (int rank = 0; rank < probabilities.Length; rank++)
        {
            signature = signature.With(Births.IdentityOf(Competition.Births(position)[rank])).With(probabilities[rank]);
        }

        return signature;
    }

    public void Dispose() => _findings.Dispose();
}
