using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Packing;
using Mortality.Linkage;
using Mortality.Pipeline.Linking;

namespace Mortality.Pipeline.Cache;

/// <summary>The names, within a population's caches, of what a search of one slice reads and writes.</summary>
/// <param name="Register">The register's file.</param>
/// <param name="Search">The folder of results, whose name also stands for the model.</param>
/// <param name="Segment">The file that the results are to have there.</param>
internal sealed record SliceAddress(string Register, string Search, string Segment)
{
    /// <summary>The file beside it that holds the deaths to search for.</summary>
    public string Deaths => $"{Segment}.deaths";
}

/// <summary>
/// The other side of <see cref="ISearchCache.Export"/>: deaths to search for, in a process that has not merged them.
/// </summary>
/// <param name="folder">The population's.</param>
internal sealed class ExportedSlice(WorkFolder folder, SliceAddress address)
{
    private readonly WorkFolder _results = SearchCache.AllIn(folder).Folder(address.Search);

    /// <summary>The same for all the slices that share a register and a model.</summary>
    public string SearchId => _results.Path;

    public bool IsSearched => _results.Has(address.Segment);

    public static void Put(Packer packer, ResultKey key, DeathToSearch death)
    {
        packer.Put(key).Put(death.IsCase).PutContent(death.Record).PutCount(death.OtherClaims.Length);
        Array.ForEach(death.OtherClaims, date => packer.Put(date));
    }

    public bool WasCutFor(SavedModel model) => SearchCache.NameOf(address.Register, model) == address.Search;

    public OpenRegister OpenRegister(LinkageOptions options, CancellationToken cancellation) =>
        new(RegisterCache.FolderIn(folder), address.Register, options, cancellation);

    /// <summary>
    /// Searches for its deaths, and leaves the results where <see cref="ISearchCache.Import"/> finds them.
    /// </summary>
    public void Search(SliceSearch search, CancellationToken cancellation)
    {
        // The keys are filled as the search reads the deaths, and are used only once it has ended.
        List<ResultKey> keys = [];
        SearchPacking.WriteSegment(
            _results,
            address.Segment,
            keys,
            search.Run(Unpack(keys), cancellation),
            new Packer()
        );
    }

    private IEnumerable<DeathToSearch> Unpack(List<ResultKey> keys)
    {
        if (!_results.Has(address.Deaths))
        {
            throw new IOException($"{_results.PathOf(address.Deaths)} is missing.");
        }

        using FileStream file = _results.Read(address.Deaths);
        ReadOnlyMemory<byte> rest = file.ReadArray<byte>();
        while (!rest.IsEmpty)
        {
            Unpacker bytes = new(rest.Span);
            keys.Add(bytes.Take<ResultKey>());
            bool isCase = bytes.Take<bool>();
            DeathRecord record = RecordPacking.TakeDeath(ref bytes, extractId: 0, line: 0, part: 0);
            var otherClaims = new PartialDate[bytes.TakeCount()];
            for (int i = 0; i < otherClaims.Length; i++)
            {
                otherClaims[i] = bytes.Take<PartialDate>();
            }

            rest = rest[^bytes.Rest.Length..];
            yield return new DeathToSearch(record, otherClaims, isCase);
        }
    }
}
