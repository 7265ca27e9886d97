using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Pipeline.Cache;
using Mortality.Pipeline.Following;
using Mortality.Pipeline.Linking;
using Mortality.Pipeline.Merging;
using Mortality.Storage.Review;
using Mortality.Validation;
using Mortality.Validation.Review;

namespace Mortality.Pipeline.Validating;

/// <summary>The reviewers' decisions, each with the case that it belongs to today.</summary>
internal sealed class CaseDecisions
{
    private readonly DeathLinks _links;
    private readonly HashSet<int> _standingIds;

    // Oldest first, undone ones included.
    private readonly Dictionary<DeathPosition, List<Placed>> _history = [];

    // The cases whose verdict is an acceptance or a refusal, with the birth that was accepted.
    private readonly Dictionary<DeathPosition, ClaimedBirth?> _births = [];

    /// <param name="history">The population's, undone ones included.</param>
    public CaseDecisions(
        IReadOnlyList<Decision> history,
        MergedDeaths deaths,
        Func<DeathPosition, bool> isCase,
        DeathLinks links
    )
    {
        _links = links;
        _standingIds = [.. Decision.Standing(history).Select(decision => decision.Id)];
        HashSet<int> inForce = [.. Decision.InForce(history).Select(decision => decision.Id)];
        DecisionPlacer placer = new(history, deaths);
        foreach (Decision decision in history.OrderBy(decision => decision.Id))
        {
            Placing placing = placer.Place(decision);
            DeathPosition[] cases = [.. placing.Holds.Concat(placing.InDoubt).Where(isCase)];
            foreach (DeathPosition position in cases)
            {
                bool isInDoubt = placing.InDoubt.Contains(position);
                _history.TryAdd(position, []);
                _history[position].Add(new Placed(decision, isInDoubt, inForce.Contains(decision.Id)));
                Placements.Add(new DecisionPlacement(decision.Id, deaths[position].Id.ToString(), isInDoubt));
            }

            if (cases.Length == 0)
            {
                Placements.Add(new DecisionPlacement(decision.Id, CaseId: "", IsInDoubt: false));
            }

            if (cases.Length == 0 && inForce.Contains(decision.Id))
            {
                WithoutCase.Add(decision);
            }
        }

        FindAcceptedBirths();
    }

    public List<DecisionPlacement> Placements { get; } = [];

    /// <summary>Those in force whose case has gone.</summary>
    public List<Decision> WithoutCase { get; } = [];

    public IEnumerable<ClaimedBirth> AcceptedBirths => _births.Values.OfType<ClaimedBirth>();

    /// <summary>The cases whose verdict is an acceptance, whether or not it has been reopened.</summary>
    public DeathPosition[] Accepting => [.. _births.Where(pair => pair.Value is not null).Select(pair => pair.Key)];

    /// <summary>Oldest first.</summary>
    public Decision[] StandingOn(DeathPosition death) =>
        _history.TryGetValue(death, out List<Placed>? own)
            ?
            [
                .. own.Where(placed => !placed.IsInDoubt && _standingIds.Contains(placed.Decision.Id))
                    .Select(placed => placed.Decision),
            ]
            : [];

    /// <summary>The id of the last decision on a case, undone or not; zero for none.</summary>
    public int LastOn(DeathPosition death) =>
        _history.TryGetValue(death, out List<Placed>? own) ? own[^1].Decision.Id : 0;

    /// <summary>
    /// The id of the last decision in force that may be about this case, and is not applied; zero for none.
    /// </summary>
    public int LastInDoubtOn(DeathPosition death) =>
        _history.TryGetValue(death, out List<Placed>? own)
            ? own.FindLast(placed =>
                placed is { IsInDoubt: true, IsInForce: true, Decision.Kind: not DecisionKind.Note }
            )?.Decision.Id
                ?? 0
            : 0;

    /// <summary>A reviewer accepted a birth or refuted the case, so the linker's choice no longer counts.</summary>
    public bool OverridesLink(DeathPosition death) => _births.ContainsKey(death);

    public ClaimedBirth? AcceptedBirthOf(DeathPosition death) =>
        _births.TryGetValue(death, out ClaimedBirth? birth) ? birth : null;

    /// <summary>
    /// The candidates that reviewers were shown, and said were not the person. A later verdict leaves them rejected,
    /// unless it accepts one of them.
    /// </summary>
    public List<RejectedBirth> Rejected()
    {
        List<RejectedBirth> rejected = [];
        foreach (DeathPosition death in _history.Keys)
        {
            HashSet<BirthRecord> contents =
            [
                .. StandingOn(death)
                    .SelectMany(decision => decision.Subject?.RejectedBirths ?? [])
                    .Select(DecisionEffect.Content),
            ];
            if (contents.Count > 0)
            {
                rejected.AddRange(
                    OtherCandidates(death)
                        .Where(pair => contents.Contains(DecisionEffect.Content(_links.Births.Read(pair.Birth))))
                );
            }
        }

        return rejected;
    }

    /// <summary>The candidates that a case gives up by having accepted another birth.</summary>
    public IEnumerable<RejectedBirth> PassedOverBy(DeathPosition death)
    {
        if (AcceptedBirthOf(death)?.InRegister is { } accepted && _links.CandidatesOf(death).Contains(accepted.Number))
        {
            return OtherCandidates(death);
        }

        // The linker has not told the accepted birth from these. One of the same date may be another record of that
        // child, or the same record respelt, and must not be left to a rival.
        PartialDate born = Dossier.DateOf(StandingOn(death).Last(decision => decision.GivesVerdict).Birth);
        return OtherCandidates(death).Where(pair => Dossier.DateOf(_links.Births.Read(pair.Birth)).Contradicts(born));
    }

    // All but the birth that was accepted.
    private IEnumerable<RejectedBirth> OtherCandidates(DeathPosition death) =>
        _links
            .CandidatesOf(death)
            .ToArray()
            .Where(birth => birth != AcceptedBirthOf(death)?.InRegister?.Number)
            .Select(birth => new RejectedBirth(death, birth));

    // A decision holds a copy of its birth. A reissue may have moved the record since, or removed it.
    private void FindAcceptedBirths()
    {
        Dictionary<DeathPosition, BirthRecord> moved = [];
        foreach (DeathPosition death in _history.Keys)
        {
            Decision? verdict = StandingOn(death).LastOrDefault(decision => decision.GivesVerdict);
            if (verdict?.Kind is not (DecisionKind.Accept or DecisionKind.Refute))
            {
                continue;
            }

            if (verdict.Birth is not { } copy)
            {
                _births[death] = null;
            }
            else if (FindNearby(copy, death) is { } birth)
            {
                _births[death] = new ClaimedBirth(birth);
            }
            else
            {
                moved[death] = copy;
            }
        }

        Dictionary<BirthRecord, CachedRecord<BirthRecord>> found = FindAnywhere([
            .. moved.Values.Select(DecisionEffect.Content),
        ]);
        foreach ((DeathPosition death, BirthRecord copy) in moved)
        {
            bool isInRegister = found.TryGetValue(DecisionEffect.Content(copy), out CachedRecord<BirthRecord> birth);
            _births[death] = isInRegister ? new ClaimedBirth(birth) : new ClaimedBirth(RecordRef.To(copy));
        }
    }

    // Among the case's candidates, or on the line where it was.
    private CachedRecord<BirthRecord>? FindNearby(BirthRecord copy, DeathPosition death)
    {
        BirthRecord content = DecisionEffect.Content(copy);
        RecordNumber<BirthRecord>[] alike =
        [
            .. _links
                .CandidatesOf(death)
                .ToArray()
                .Where(candidate => DecisionEffect.Content(_links.Births.Read(candidate)) == content),
        ];
        if (alike.Length > 0)
        {
            // Two children of one name and year may differ in nothing but their ids.
            return _links.Births[
                alike.FirstOrDefault(candidate => _links.Births.Read(candidate).Id == copy.Id, alike[0])
            ];
        }

        if (
            _links.Births.Find(ExtractLine.Of(copy)) is { } number
            && DecisionEffect.Content(_links.Births.Read(number)) == content
        )
        {
            return _links.Births[number];
        }

        return null;
    }

    // Reads the whole register, but only for a birth that a reviewer found by hand and a reissue has moved or changed.
    private Dictionary<BirthRecord, CachedRecord<BirthRecord>> FindAnywhere(HashSet<BirthRecord> contents)
    {
        Dictionary<BirthRecord, CachedRecord<BirthRecord>> found = [];
        if (contents.Count == 0)
        {
            return found;
        }

        HashSet<string?> surnames = [.. contents.Select(birth => birth.Surname)];
        foreach ((int number, BirthRecord birth) in _links.Births.All().Index())
        {
            if (surnames.Contains(birth.Surname) && contents.Contains(DecisionEffect.Content(birth)))
            {
                found.TryAdd(DecisionEffect.Content(birth), _links.Births[new RecordNumber<BirthRecord>(number)]);
            }
        }

        return found;
    }

    private sealed record Placed(Decision Decision, bool IsInDoubt, bool IsInForce);
}
