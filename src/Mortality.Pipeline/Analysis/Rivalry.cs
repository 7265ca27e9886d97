using System.Collections;
using Mortality.Domain.Documents;
using Mortality.Linkage.Inference;
using Mortality.Pipeline.Work;
using Mortality.Validation;

namespace Mortality.Pipeline.Analysis;

/// <summary>For each birth, the deaths at any age that have it or want it.</summary>
internal sealed class Rivalry
{
    private readonly Roll _roll;

    // The claims on one birth form a chain in order of case id. Links count from 1, and zero ends it.
    private readonly int[] _firstClaim;
    private readonly List<(int Position, bool IsFirm, int Next)> _claims;

    public Rivalry(Roll roll, int[] cases, Links links, CaseDecisions decisions)
    {
        (_roll, _firstClaim, _claims) = (
            roll,
            new int[links.Births.Count + decisions.BirthsGone],
            new(Math.Min(cases.Length + (cases.Length / 8), links.Births.Count))
        );

        // Only a birth that a case may have can give it a rival. These bits fit in the processor's cache, and the chains do not.
        BitArray wanted = new(_firstClaim.Length);
        foreach (int position in cases)
        {
            foreach (int birth in links.Competition.Births(position))
            {
                wanted[birth] = true;
            }
        }

        foreach (int birth in decisions.Births.Values.OfType<int>())
        {
            wanted[birth] = true;
        }

        for (int position = roll.Count - 1; position >= 0; position--)
        {
            Outcome outcome = links.Competition.Outcome(position);
            bool isDecided = decisions.Births.TryGetValue(position, out int? accepted);
            int? firm = isDecided ? accepted : outcome.Linked;
            if (firm is { } birth && wanted[birth])
            {
                Add(birth, position, isFirm: true);
            }

            if (
                outcome.Favourite is { } favourite
                && wanted[favourite]
                && favourite != firm
                && (outcome.IsContested || (firm is null && !isDecided))
            )
            {
                Add(favourite, position, isFirm: false);
            }
        }
    }

    /// <summary>The claims on some births by others than the death at that position.</summary>
    public IReadOnlyList<Rival> Of(List<(int Number, RecordRef Source)> births, int position)
    {
        List<Rival>? rivals = null;
        foreach ((int birth, RecordRef source) in births)
        {
            for (int link = _firstClaim[birth]; link > 0; link = _claims[link - 1].Next)
            {
                if (_claims[link - 1] is var (rival, isFirm, _) && rival != position)
                {
                    (rivals ??= []).Add(new Rival(_roll.Read(rival), source, isFirm));
                }
            }
        }

        return rivals is null ? Array.Empty<Rival>() : rivals;
    }

    /// <summary>The same as long as <see cref="Of"/> is.</summary>
    public ulong SignatureOf(int birth, int position)
    {
        ulong signature = 0;
        for (int link = _firstClaim[birth]; link > 0; link = _claims[link - 1].Next)
        {
            if (_claims[link - 1] is var (rival, isFirm, _) && rival != position)
            {
                signature = signature.With(_roll.IdentityOf(rival)).With(isFirm);
            }
        }

        return signature;
    }

    private void Add(int birth, int position, bool isFirm)
    {
        _claims.Add((position, isFirm, _firstClaim[birth]));
        _firstClaim[birth] = _claims.Count;
    }
}
