using System.Text;
using Mortality.Cohorts;
using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Packing;
using Mortality.Domain.Populations;
using Mortality.Pipeline.Publishing;
using Mortality.Pipeline.Validating;
using Mortality.Storage.Review;
using Mortality.Validation;

namespace Mortality.Pipeline.Cache;

/// <summary>
/// Validated cases, each under a signature of its <see cref="CaseInputs"/> and of the settings. The same signature is
/// the version of the case's row in the database, so either copy can be lost or left behind, and is made good.
/// </summary>
internal sealed class CaseCache : ICaseCache, IDisposable
{
    private static readonly byte[] Included = Encoding.UTF8.GetBytes(",true,,");
    private static readonly byte[][] Excluded =
    [
        .. Enum.GetValues<Exclusion>().Select(reason => Encoding.UTF8.GetBytes($",false,{Wording.Of(reason)},")),
    ];

    private readonly Population _population;
    private readonly Columns<Case> _review;
    private readonly CaseKey[] _ids;
    private readonly Signature[] _signatures;
    private readonly Signature _ages;
    private readonly ResultCache _results;

    private readonly ThreadLocal<Packer> _packers = new(() => new Packer());
    private readonly Lock _gate = new();
    private readonly List<(ResultKey Key, Range Bytes)> _unsaved = [];
    private Packer _unsavedBytes = new();

    /// <param name="rules">The signature of the code and the settings that bear on a verdict.</param>
    public CaseCache(WorkFolder folder, PopulationInputs inputs, CaseSet cases, Signature rules)
    {
        _population = inputs.Settings.Population;
        _review = CaseColumns.Review(
            inputs.Extracts.ToDictionary(current => current.Extract.Id, current => current.Path)
        );
        _ids = cases.Ids;
        _ages = cases.CasesByAge.Aggregate(default(Signature), (signature, age) =>
            signature.With(age.Key).With(age.Value)
        );
        _signatures = SignAll(cases, rules);
        _results = new ResultCache(folder, _ids, (index, signature) => IsCurrent(new CaseSlot(index), signature));
    }

    public bool Has(CaseSlot slot) => _results.Has(slot.Value);

    public bool IsCurrent(CaseSlot slot, CaseVersion version) => IsCurrent(slot, new Signature(version.Value));

    public CaseVersion Add(CaseSlot slot, Case validated)
    {
        CaseOutline outline = new(validated, _population);
        Signature signature = SignatureOf(slot, outline.IsWaiting);
        Packer packer = _packers.Value ?? new Packer();
        PackedCase.Put(packer.Clear(), validated, outline, _review, _population.Territory);
        lock (_gate)
        {
            int start = _unsavedBytes.Length;
            _unsavedBytes.PutBytes(packer.Written);
            _unsaved.Add((new ResultKey(_ids[slot.Value], signature), start.._unsavedBytes.Length));
        }

        return new CaseVersion(signature.Value);
    }

    public void Save()
    {
        _results.Add(
            _unsaved
                .OrderBy(one => one.Key.Id.Value)
                .Select(one => new CachedResult(one.Key, _unsavedBytes.Memory[one.Bytes]))
        );
        _unsaved.Clear();
        _unsavedBytes.Clear();
    }

    public void Complete()
    {
        // The old one has grown to the size of a segment.
        _unsavedBytes = new Packer();
        _results.Compact();
    }

    public CaseOutline OutlineOf(CaseSlot slot) => Read(slot).Outline(_ids[slot.Value]);

    public ExtractLine? BirthOf(CaseSlot slot) => Read(slot).Birth;

    public string RegionsOf(CaseSlot slot) => Encoding.UTF8.GetString(Read(slot).Regions);

    // The rows were formatted when the cases were validated, and are only copied here.
    public void WriteCasesAndLinks(Stream cases, Stream links, CohortStudy study)
    {
        WriteLine(
            cases,
            Encoding.UTF8.GetBytes($"{CaseColumns.Head.Header},included,reason,{CaseColumns.Tail.Header}")
        );
        WriteLine(links, Encoding.UTF8.GetBytes(LinkTable.Columns.Header));
        for (int index = 0; index < study.Cases.Count; index++)
        {
            PackedCase packed = Read(new CaseSlot(index));
            cases.Write(packed.Head);
            cases.Write(study.Cases[index].Exclusion is { } reason ? Excluded[(int)reason] : Included);
            WriteLine(cases, packed.Tail);
            if (!packed.Link.IsEmpty)
            {
                WriteLine(links, packed.Link);
            }
        }
    }

    public void WriteReview(Stream review, IEnumerable<CaseSlot> slots)
    {
        // Read in order of slot, which is much quicker than in the order of the file.
        CaseSlot[] ordered = [.. slots];
        Dictionary<CaseSlot, byte[]> lines = ordered
            .OrderBy(slot => slot.Value)
            .ToDictionary(slot => slot, slot => Read(slot).Review.ToArray());
        WriteLine(review, Encoding.UTF8.GetBytes(_review.Header));
        foreach (CaseSlot slot in ordered)
        {
            WriteLine(review, lines[slot]);
        }
    }

    public void Dispose()
    {
        _results.Dispose();
        _packers.Dispose();
    }

    private static Signature[] SignAll(CaseSet cases, Signature rules)
    {
        var signatures = new Signature[cases.Count];
        Parallel.For(0, cases.Count, index =>
            signatures[index] = rules.With(Signature.Of(cases.InputsOf(new CaseSlot(index))))
        );
        return signatures;
    }

    private static void WriteLine(Stream file, ReadOnlySpan<byte> line)
    {
        file.Write(line);
        file.WriteByte((byte)'\n');
    }

    private PackedCase Read(CaseSlot slot) => new(_results.Read(slot.Value));

    // The priority of a case that waits depends on the number of cases at every age. No other case does.
    private Signature SignatureOf(CaseSlot slot, bool isWaiting) =>
        isWaiting ? _signatures[slot.Value].With(_ages) : _signatures[slot.Value];

    private bool IsCurrent(CaseSlot slot, Signature signature) =>
        signature == SignatureOf(slot, isWaiting: false) || signature == SignatureOf(slot, isWaiting: true);
}
