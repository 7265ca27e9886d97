using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Packing;
using Mortality.Linkage.Comparison;
using Mortality.Linkage.Model;
using Mortality.Linkage.Names;
using Mortality.Linkage.Places;

namespace Mortality.Linkage;

/// <summary>
/// Holds identities as numbers in large pages, and makes one again when asked. Millions of small objects would take
/// three times the memory, the garbage collector would spend longer on them than the search does, and they could not be
/// saved as they lie.
/// </summary>
internal sealed partial class PackedBirths
{
    private const int PageBits = 14;
    private const int PageLength = 1 << PageBits;
    private const int None = -1;

    private readonly List<Page> _pages;
    private readonly Word[] _words;
    private readonly Surname[] _surnames;
    private readonly Locality[] _places;

    private PackedBirths(List<Page> pages, IdentityReader reader)
    {
        _pages = pages;
        _words = [.. reader.Vocabulary.Words];
        _surnames = [.. reader.Vocabulary.Surnames];
        _places = [.. reader.Gazetteer.Localities];
    }

    /// <param name="reader">Has the names and places that it had when the births were saved.</param>
    public PackedBirths(MappedArrays saved, IdentityReader reader)
        : this(PagesIn(saved), reader) { }

    public int Count => ((_pages.Count - 1) * PageLength) + _pages[^1].Rows.Length;

    /// <summary>Without its id, which few of those scored ever need.</summary>
    public Identity this[int index]
    {
        get
        {
            Page page = _pages[index >> PageBits];
            ref readonly Row row = ref page.Rows.Span[index % PageLength];
            ReadOnlySpan<int> words = page.Words.Span[row.WordsAt..];
            return new Identity
            {
                Source = new RecordRef("", row.ExtractId, row.Line),
                Surname = SurnameAt(row.Surname),
                GivenNames = ListOf(words[..row.GivenNames]),
                Sex = row.Sex,
                Birthday = row.Birthday,
                ActDate = row.ActDate,
                DeadByYear = row.DeadByYear,
                Place = row.Place == None ? null : _places[row.Place],
                Father = new Parent(
                    ListOf(words.Slice(row.GivenNames, row.FathersNames)),
                    SurnameAt(row.FathersSurname)
                ),
                Mother = new Parent(
                    ListOf(words.Slice(row.GivenNames + row.FathersNames, row.MothersNames)),
                    SurnameAt(row.MothersSurname)
                ),
            };
        }
    }

    /// <summary>
    /// Draws births into the cache. Loads that do not wait on each other overlap, where scoring would wait for each in
    /// turn.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int Prefetch(List<int> indexes)
    {
        int touched = 0;
        foreach (int index in indexes)
        {
            ref readonly Row row = ref _pages[index >> PageBits].Rows.Span[index % PageLength];
            touched += row.Surname + row.WordsAt;
        }

        foreach (int index in indexes)
        {
            Page page = _pages[index >> PageBits];
            ref readonly Row row = ref page.Rows.Span[index % PageLength];
            touched +=
                (row.WordsAt < page.Words.Length ? page.Words.Span[row.WordsAt] : 0)
                + (SurnameAt(row.Surname)?.Number ?? 0)
                + (row.Place == None ? 0 : _places[row.Place].Number);
        }

        foreach (int index in indexes)
        {
            ref readonly Row row = ref _pages[index >> PageBits].Rows.Span[index % PageLength];
            touched +=
                (SurnameAt(row.Surname) is { } surname ? surname.Whole.Length + surname.Forms.Length : 0)
                + (SurnameAt(row.MothersSurname)?.Number ?? 0)
                + (row.Place == None ? 0 : _places[row.Place].MainWord.Length);
        }

        return touched;
    }

    /// <summary>Rules out most births from their row alone, without making their identity.</summary>
    public bool MayBeNamesakeOrSame(int index, Identity other)
    {
        const int SameChildDays = 31;

        ref readonly Row row = ref RowAt(index);
        if (
            other.GivenNames.Length == 0
            || !row.Birthday.IsExact
            || !other.Birthday.IsExact
            || Math.Abs(row.Birthday.DayNumber - other.Birthday.DayNumber) <= SameChildDays
        )
        {
            return true;
        }

        return row.GivenNames == other.GivenNames.Length
            && !AsWritten.SexesDiffer(row.Sex, other.Sex)
            && WordComparer.Spelling(_words[WordsOf(index)[0]], other.GivenNames[0], givenNames: true)
                != Level.Different;
    }

    public string IdOf(int index) => Encoding.UTF8.GetString(IdBytesOf(index));

    /// <summary>
    /// See <see cref="Merging.RepeatedBirths"/>. A birth that is left blank keeps it, and one without a name has zero.
    /// </summary>
    public ulong RepeatKeyOf(int index) => RowAt(index).RepeatKey;

    public bool IsBlank(int index) => RowAt(index) is { Surname: None, GivenNames: 0 };

    /// <summary>
    /// A hash of all that a search can see of a birth, but its file. It is comparable within one vocabulary.
    /// </summary>
    public ulong DigestOf(int index)
    {
        Row row = RowAt(index) with { ExtractId = 0, Line = 0, IdEnd = 0, WordsAt = 0 };
        long seed = (long)XxHash3.HashToUInt64(MemoryMarshal.AsBytes(new ReadOnlySpan<Row>(in row)));
        seed = (long)XxHash3.HashToUInt64(MemoryMarshal.AsBytes(WordsOf(index)), seed);
        return XxHash3.HashToUInt64(IdBytesOf(index), seed);
    }

    public void Save(Stream stream)
    {
        foreach (Page page in _pages)
        {
            stream.WriteArray(page.Rows.Span);
            stream.WriteArray(page.Words.Span);
            stream.WriteArray(page.Ids.Span);
        }
    }

    private static List<Page> PagesIn(MappedArrays saved)
    {
        List<Page> pages = [];
        do
        {
            pages.Add(new Page(saved.Next<Row>(), saved.Next<int>(), saved.Next<byte>()));
        } while (pages[^1].Rows.Length == PageLength);
        return pages;
    }

    private ref readonly Row RowAt(int index) => ref _pages[index >> PageBits].Rows.Span[index % PageLength];

    private ReadOnlySpan<int> WordsOf(int index)
    {
        ref readonly Row row = ref RowAt(index);
        return _pages[index >> PageBits]
            .Words.Span.Slice(row.WordsAt, row.GivenNames + row.FathersNames + row.MothersNames);
    }

    private ReadOnlySpan<byte> IdBytesOf(int index) =>
        _pages[index >> PageBits].Ids.Span[(index % PageLength == 0 ? 0 : RowAt(index - 1).IdEnd)..RowAt(index).IdEnd];

    private Surname? SurnameAt(int number) => number == None ? null : _surnames[number];

    private Word[] ListOf(ReadOnlySpan<int> numbers)
    {
        if (numbers.Length <= 1)
        {
            return numbers.IsEmpty ? [] : _words[numbers[0]].Alone;
        }

        var list = new Word[numbers.Length];
        for (int i = 0; i < list.Length; i++)
        {
            list[i] = _words[numbers[i]];
        }

        return list;
    }

    // Packed, so that no byte of a row is left undefined.
    [StructLayout(LayoutKind.Sequential, Pack = 1)]
    private readonly record struct Row(
        ulong RepeatKey,
        int Surname,
        int FathersSurname,
        int MothersSurname,
        int Place,
        Birthday Birthday,
        PartialDate ActDate,
        int ExtractId,
        int Line,
        int IdEnd,
        int WordsAt,
        short DeadByYear,
        byte GivenNames,
        byte FathersNames,
        byte MothersNames,
        Sex Sex
    );

    private sealed record Page(ReadOnlyMemory<Row> Rows, ReadOnlyMemory<int> Words, ReadOnlyMemory<byte> Ids);
}
