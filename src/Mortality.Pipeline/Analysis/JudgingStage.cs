using System.Collections.Concurrent;
using Mortality.Domain.Packing;
using Mortality.Domain.Populations;
using Mortality.Linkage.Model;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Review;
using Mortality.Pipeline.Work;
using Mortality.Storage.Review;
using Mortality.Validation;
using Mortality.Validation.Risk;

namespace Mortality.Pipeline.Analysis;

/// <summary>
/// Judges the cases whose dossier has changed, and files them for the desk. A case's signature is kept both with its cached judgement
/// and in its row of the database, so either can be lost or left behind, and is made good.
/// </summary>
internal sealed class JudgingStage
{
    private const int SegmentCases = 20_000;
    private const int BatchCases = 2500;
    private const int TaskCases = 50;
    private const int MostHeld = 50_000;

    private readonly Population _population;
    private readonly Docket _docket;
    private readonly Validator _validator;
    private readonly Columns<Case> _review;
    private readonly ulong[] _signatures;
    private readonly ulong _prior;
    private readonly Packer _segment = new();
    private readonly ConcurrentBag<(Memo.Reader Links, Packer Packer)> _tools = [];

    /// <param name="rules">A digest of the settings that bear on a verdict.</param>
    public JudgingStage(PopulationInputs inputs, Docket docket, ValidationOptions validation, ulong rules)
    {
        (_population, _docket) = (inputs.Settings.Population, docket);
        Dictionary<int, int> ages = docket.Model?.CasesByAge ?? Docket.CasesByAge(docket.Roll, _population);
        AgePrior prior = new(ages, docket.Model?.Rates ?? ErrorRates.Prior);
        _validator = new Validator(_population, validation, prior);
        _review = CaseColumns.Review(
            inputs.Extracts.ToDictionary(current => current.Extract.Id, current => current.Path)
        );
        _prior = ages.Aggregate(0UL, (digest, age) => digest.With(age.Key).With(age.Value));
        _signatures = new ulong[docket.Cases.Length];
        Parallel.For(0, _signatures.Length, slot =>
        {
            RollEntry death = docket.Roll[docket.Cases[slot]];
            _signatures[slot] = rules
                .With(docket.SignatureOf(docket.Cases[slot]))
                .With(death.Has(Traits.IsOpposed))
                .With(prior.Overstated(Math.Max(0, (int)death.ClaimedAge)));
        });
    }

    public Case Judge(int position, Memo.Reader links) => _validator.Judge(_docket.DossierOf(position, links));

    /// <param name="filed">What the database holds, in order of id.</param>
    /// <param name="onDue">Told how many cases there are to judge.</param>
    /// <returns>A <see cref="Judgement"/> for each case, in order.</returns>
    public Memo Run(
        WorkFolder folder,
        CaseStore store,
        List<(ulong CaseId, ulong Digest)> filed,
        Action<int> onDue,
        Chores chores,
        CancellationToken cancellation
    )
    {
        ulong[] ids = Array.ConvertAll(_docket.Cases, position => _docket.Roll[position].Id);
        Memo judgements = new(folder, ids, IsCurrent);
        try
        {
            (bool[] isFiled, List<ulong> gone) = Compare(ids, filed);
            int[] due = [.. Enumerable.Range(0, ids.Length).Where(slot => !isFiled[slot] || !judgements.Has(slot))];
            onDue(due.Length);
            IEnumerable<(StoredCase, StoredCaseDetail)> rows = due.Chunk(SegmentCases)
                .SelectMany(slots => JudgeAndKeep(slots, isFiled, judgements, cancellation));
            void File()
            {
                store.Remove(gone.Select(id => id.Hex()), cancellation);
                store.Put(rows, cancellation);
            }

            // A night's rows fit in memory, and are filed while the run goes on.
            if (due.Length <= MostHeld)
            {
                rows = [.. rows];
                chores.Start(File);
            }
            else
            {
                File();
            }

            judgements.Tidy();
            return judgements;
        }
        catch
        {
            judgements.Dispose();
            throw;
        }
    }

    // Only the priority of a case that waits depends on the whole prior.
    private ulong Signature(int slot, bool isWaiting) => isWaiting ? _signatures[slot].With(_prior) : _signatures[slot];

    private bool IsCurrent(int slot, ulong signature) =>
        signature == Signature(slot, isWaiting: false) || signature == Signature(slot, isWaiting: true);

    private (bool[] IsFiled, List<ulong> Gone) Compare(ulong[] ids, List<(ulong CaseId, ulong Digest)> filed)
    {
        (bool[] isFiled, List<ulong> gone, int slot) = (new bool[ids.Length], [], 0);
        foreach ((ulong id, ulong digest) in filed)
        {
            while (slot < ids.Length && ids[slot] < id)
            {
                slot++;
            }

            if (slot < ids.Length && ids[slot] == id)
            {
                isFiled[slot] = IsCurrent(slot, digest);
            }
            else
            {
                gone.Add(id);
            }
        }

        return (isFiled, gone);
    }

    // In small batches, so that a case's rows are filed and forgotten before the garbage collector has to move them.
    private IEnumerable<(StoredCase, StoredCaseDetail)> JudgeAndKeep(
        int[] slots,
        bool[] isFiled,
        Memo judgements,
        CancellationToken cancellation
    )
    {
        List<(int Slot, ulong Signature, Range Bytes)> made = new(slots.Length);
        _segment.Clear();
        foreach (int[] batch in slots.Chunk(BatchCases))
        {
            foreach (Judged judged in JudgeAll(batch, isFiled, cancellation))
            {
                made.Add((judged.Slot, judged.Signature, _segment.Length.._segment.PutBytes(judged.Bytes).Length));
                if (judged.Rows is { } rows)
                {
                    yield return rows;
                }
            }
        }

        judgements.Add(made.Select(one => (one.Slot, one.Signature, _segment.Memory[one.Bytes])));
    }

    private Judged[] JudgeAll(int[] slots, bool[] isFiled, CancellationToken cancellation)
    {
        var judged = new Judged[slots.Length];
        ParallelOptions parallel = new()
        {
            CancellationToken = cancellation,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        Parallel.ForEach(Partitioner.Create(0, slots.Length, TaskCases), parallel, range =>
        {
            (Memo.Reader links, Packer packer) = _tools.TryTake(out var spare)
                ? spare
                : (_docket.Links.NewReader(), new Packer());
            for (int i = range.Item1; i < range.Item2; i++)
            {
                int position = _docket.Cases[slots[i]];
                Case person = Judge(position, links);
                CaseOutline outline = new(person, _population);
                ulong signature = Signature(slots[i], outline.IsWaiting);
                judged[i] = new Judged(
                    slots[i],
                    signature,
                    Judgement.Pack(packer, person, outline, _review),
                    isFiled[slots[i]]
                        ? null
                        : CaseFiling.Rows(
                            _population.Name,
                            person,
                            _docket.Decisions.Last(position),
                            _docket.Roll[position].Has(Traits.IsOpposed),
                            signature.Hex()
                        )
                );
            }

            _tools.Add((links, packer));
        });
        return judged;
    }

    /// <param name="Rows">Null where the database has them already.</param>
    private readonly record struct Judged(
        int Slot,
        ulong Signature,
        byte[] Bytes,
        (StoredCase, StoredCaseDetail)? Rows
    );
}
