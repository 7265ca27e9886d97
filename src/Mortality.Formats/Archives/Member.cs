using System.Security.Cryptography;
using System.Text;
using Mortality.Domain.Documents;
using Mortality.Formats.Text;
using Mortality.Formats.Xlsx;

namespace Mortality.Formats.Archives;

/// <summary>One extract of a file: the file itself, a member of its archive, or a sheet of its workbook.</summary>
/// <param name="Name">Within the file; null for the file itself.</param>
/// <param name="OpenBytes">For a sheet, those of its workbook.</param>
internal sealed record Member(string? Name, Func<Stream> OpenBytes)
{
    public ColumnMapping? Mapping { get; init; }

    public Sheet? Sheet { get; init; }

    /// <summary>
    /// For one of several sheets, the kind that it shows. It is then read as that, whatever kind was expected of its
    /// workbook.
    /// </summary>
    public RecordKind? OwnKind { get; init; }

    /// <summary>The sheets of its workbook that are not hidden.</summary>
    public IReadOnlyList<string> SheetNames { get; init; } = [];

    /// <summary>Another sheet shows its kind, so the kind expected of the workbook says little of this one.</summary>
    public bool IsBesideKnownKinds { get; init; }

    public bool IsZipped { get; init; }

    /// <summary>What lay beside it, and was not read.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public string PathIn(string file) => Name is null ? file : $"{file}/{Name}";

    /// <summary>The same content has the same hash inside and outside a zip archive.</summary>
    public (string Sha256, long Bytes) Hash()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        using Stream bytes = OpenBytes();
        byte[] buffer = new byte[1 << 16];
        long length = 0;
        int read;
        while ((read = bytes.Read(buffer)) > 0)
        {
            hash.AppendData(buffer, 0, read);
            length += read;
        }

        if (Sheet is { IsOneOfSeveral: true })
        {
            hash.AppendData(Encoding.UTF8.GetBytes(Sheet.Name));
        }

        return (Convert.ToHexStringLower(hash.GetHashAndReset()), length);
    }

    /// <summary>With what its mapping and its own name add.</summary>
    public ReadOptions Adapt(ReadOptions options)
    {
        ActType? named = ActTypes.NamedIn(Sheet?.Name);
        ActType? amongOthers = Sheet is { IsOneOfSeveral: true } ? named : null;
        return options with
        {
            Aliases = Mapping?.Over(options.Aliases, amongOthers) ?? options.Aliases,
            FileName = Path.GetFileName(Name) ?? options.FileName,
            Holds = Mapping?.HoldsGiven(amongOthers) ?? named,
            KindHeader = Mapping?.KindHeader,
            Sheet = Sheet is null ? null : new SheetName(Sheet.Name, SheetNames),
        };
    }

    public TextSource OpenText() => Sheet is null ? new TextSource(OpenBytes) : TextSource.OfUtf8(Sheet.OpenCsv);
}
