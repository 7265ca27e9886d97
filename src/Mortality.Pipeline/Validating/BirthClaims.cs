using System.Collections;
using Mortality.Domain.Documents;
using Mortality.Linkage.Inference;
using Mortality.Pipeline.Cache;
using Mortality.Pipeline.Linking;
using Mortality.Pipeline.Merging;

namespace Mortality.Pipeline.Validating;

/// <summary>Another death's claim on a birth.</summary>
/// <param name="IsFirm">The birth is linked to that death, or a reviewer accepted it there.</param>
internal readonly record struct RivalClaim(ClaimedBirth Birth, DeathSources Death, bool IsFirm, bool IsAccepted);

/// <summary>For each birth that a case may have, the deaths at any age that have it or want it.</summary>
internal sealed class BirthClaims
{
    private const int NoClaim = 0;

    // Each case stores its rivals, so without a limit a birth that thousands claim would fill the database.
    private const int MostClaimsKept = 12;

    private readonly MergedDeaths _deaths;
    private readonly DeathLinks _links;
    private readonly CaseDecisions _decisions;

    // A birth of the register is indexed by its number. Those that have left it come after.
    private readonly Dictionary<RecordRef, int> _departed = [];

    // The claims on one birth form a linked list, in order of case id. An index into it counts from 1, so that zero can
    // end a list.
    private readonly int[] _firstClaim;
    private readonly List<ListedClaim> _claims;

    public BirthClaims(MergedDeaths deaths, DeathPosition[] cases, DeathLinks links, CaseDecisions decisions)
    {
        _deaths = deaths;
        _links = links;
        _decisions = decisions;
        foreach (ClaimedBirth birth in decisions.AcceptedBirths.Where(birth => birth.InRegister is null))
        {
            _departed.TryAdd(birth.Departed, links.Births.Count + _departed.Count);
        }

        _firstClaim = new int[links.Births.Count + _departed.Count];
        _claims = new(Math.Min(cases.Length + (cases.Length / 8), links.Births.Count));
        BitArray wanted = WantedBy(cases);
        for (int index = deaths.Count - 1; index >= 0; index--)
        {
            AddClaimsOf(new DeathPosition(index), wanted);
        }

        for (int birth = 0; birth < _firstClaim.Length; birth++)
        {
            if (_firstClaim[birth] != NoClaim && _claims[_firstClaim[birth] - 1].Next != NoClaim)
            {
                KeepStrongest(birth);
            }
        }
    }

    /// <summary>
    /// The claims of other deaths on this one's candidates, and on the birth that a reviewer accepted for it.
    /// </summary>
    public IReadOnlyList<RivalClaim> RivalsOf(DeathPosition death)
    {
        // Most cases have no rival, and get no list.
        List<RivalClaim>? rivals = null;
        ReadOnlySpan<RecordNumber<BirthRecord>> candidates = _links.CandidatesOf(death);
        foreach (RecordNumber<BirthRecord> candidate in candidates)
        {
            CollectRivals(new ClaimedBirth(_links.Births[candidate]), death, ref rivals);
        }

        if (_decisions.AcceptedBirthOf(death) is { } accepted)
        {
            bool isCandidate = accepted.InRegister is { } birth && candidates.Contains(birth.Number);
            if (!isCandidate)
            {
                CollectRivals(accepted, death, ref rivals);
            }
        }

        return rivals is null ? Array.Empty<RivalClaim>() : rivals;
    }

    private int IndexOf(ClaimedBirth birth) =>
        birth.InRegister is { } record ? record.Number.Value : _departed[birth.Departed];

    // Claims on any other birth concern no case. Testing a bit is much quicker than adding to a list that is never
    // read.
    private BitArray WantedBy(DeathPosition[] cases)
    {
        BitArray wanted = new(_firstClaim.Length);
        foreach (DeathPosition position in cases)
        {
            foreach (RecordNumber<BirthRecord> birth in _links.CandidatesOf(position))
            {
                wanted[birth.Value] = true;
            }
        }

        foreach (ClaimedBirth birth in _decisions.AcceptedBirths)
        {
            wanted[IndexOf(birth)] = true;
        }

        return wanted;
    }

    private void AddClaimsOf(DeathPosition death, BitArray wanted)
    {
        Outcome outcome = _links.OutcomeOf(death);
        ReadOnlySpan<RecordNumber<BirthRecord>> candidates = _links.CandidatesOf(death);
        bool isDecided = _decisions.OverridesLink(death);
        int? firm = null;
        if (isDecided && _decisions.AcceptedBirthOf(death) is { } accepted)
        {
            firm = IndexOf(accepted);
        }
        else if (!isDecided && outcome.LinkedRank is { } rank)
        {
            firm = candidates[rank].Value;
        }

        if (firm is { } birth && wanted[birth])
        {
            Add(birth, death, isFirm: true);
        }

        // A death still wants its favourite if it lost that to another, or has no birth and no decision.
        bool wantsFavourite = outcome.HasFavourite && (outcome.IsContested || (firm is null && !isDecided));
        if (
            wantsFavourite
            && candidates[outcome.FirstRank].Value is var favourite
            && favourite != firm
            && wanted[favourite]
        )
        {
            Add(favourite, death, isFirm: false);
        }
    }

    // A verdict turns on a firm claim, or on one by someone who died young.
    private void KeepStrongest(int birth)
    {
        List<ListedClaim> claims = [];
        for (int link = _firstClaim[birth]; link != NoClaim; link = _claims[link - 1].Next)
        {
            claims.Add(_claims[link - 1]);
        }

        if (claims.Count <= MostClaimsKept)
        {
            return;
        }

        IEnumerable<ListedClaim> firm = claims.Where(claim => claim.IsFirm).Take(MostClaimsKept / 2);
        IEnumerable<ListedClaim> youngest = claims.OrderBy(claim => _deaths[claim.Death].ClaimedAge);
        _firstClaim[birth] = NoClaim;
        foreach (
            ListedClaim claim in firm.Union(youngest).Take(MostClaimsKept).OrderByDescending(claim => claim.Death.Value)
        )
        {
            Add(birth, claim.Death, claim.IsFirm);
        }
    }

    private void Add(int birth, DeathPosition death, bool isFirm)
    {
        _claims.Add(new ListedClaim(death, isFirm, Next: _firstClaim[birth]));
        _firstClaim[birth] = _claims.Count;
    }

    private void CollectRivals(ClaimedBirth birth, DeathPosition death, ref List<RivalClaim>? rivals)
    {
        for (int link = _firstClaim[IndexOf(birth)]; link != NoClaim; link = _claims[link - 1].Next)
        {
            ListedClaim claim = _claims[link - 1];
            if (claim.Death != death)
            {
                rivals ??= [];
                rivals.Add(
                    new RivalClaim(
                        birth,
                        _deaths.SourcesOf(claim.Death),
                        claim.IsFirm,
                        IsAccepted: _decisions.AcceptedBirthOf(claim.Death) == birth
                    )
                );
            }
        }
    }

    private readonly record struct ListedClaim(DeathPosition Death, bool IsFirm, int Next);
}
