using System.Runtime.CompilerServices;
using System.Text;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Linkage.Names;
using Mortality.Linkage.Places;

namespace Mortality.Linkage;

/// <summary>
/// Holds identities in large pages, and makes one again when asked. Millions of small objects would take twice the memory,
/// and the garbage collector would spend longer on them than the search does.
/// </summary>
internal sealed class PackedBirths
{
    private const int PageBits = 12;
    private const int PageLength = 1 << PageBits;

    private readonly List<Page> _pages = [];
    private readonly List<Word> _words = [];
    private readonly StringBuilder _ids = new();

    public int Count { get; private set; }

    /// <summary>Without its id, which few of those scored ever need.</summary>
    public Identity this[int index]
    {
        get
        {
            Page page = _pages[index >> PageBits];
            ref Row row = ref page.Rows[index % PageLength];
            ReadOnlySpan<Word> words = page.Words.AsSpan(row.WordsAt);
            return new Identity
            {
                Source = new RecordRef("", row.ExtractId, row.Line),
                Surname = row.Surname,
                GivenNames = ListOf(words[..row.GivenNames]),
                Sex = row.Sex,
                Birthday = row.Birthday,
                ActDate = row.ActDate,
                Place = row.Place,
                Father = new Parent(ListOf(words.Slice(row.GivenNames, row.FathersNames)), row.FathersSurname),
                Mother = new Parent(ListOf(words.Slice(row.GivenNames + row.FathersNames, row.MothersNames)), row.MothersSurname),
            };
        }
    }

    /// <summary>Draws births into the cache. Loads that do not wait on each other overlap, where scoring would wait for each in turn.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int Prefetch(List<int> indexes)
    {
        int touched = 0;
        foreach (int index in indexes)
        {
            Page page = _pages[index >> PageBits];
            ref Row row = ref page.Rows[index % PageLength];
            touched += row.WordsAt < page.Words.Length && row.Surname is { Forms.Length: > 0 } ? page.Words[row.WordsAt].Length : 0;
        }

        return touched;
    }

    public string IdOf(int index)
    {
        (Page page, int row) = (_pages[index >> PageBits], index % PageLength);
        return page.Ids[(row == 0 ? 0 : page.Rows[row - 1].IdEnd)..page.Rows[row].IdEnd];
    }

    public void Add(Identity birth)
    {
        if (Count % PageLength == 0)
        {
            Seal();
            _pages.Add(new Page());
        }

        _pages[^1].Rows[Count++ % PageLength] = new Row(
            birth.Surname, birth.Father.Surname, birth.Mother.Surname, birth.Place, birth.Birthday, birth.ActDate, birth.Source.ExtractId, birth.Source.Line,
            _ids.Append(birth.Source.Id).Length, _words.Count, (byte)birth.GivenNames.Length, (byte)birth.Father.GivenNames.Length, (byte)birth.Mother.GivenNames.Length, birth.Sex);
        _words.AddRange(birth.GivenNames);
        _words.AddRange(birth.Father.GivenNames);
        _words.AddRange(birth.Mother.GivenNames);
    }

    /// <summary>Call it once, after the last <see cref="Add"/>.</summary>
    public void Seal()
    {
        if (_pages.Count > 0)
        {
            (_pages[^1].Words, _pages[^1].Ids) = ([.. _words], _ids.ToString());
            _words.Clear();
            _ids.Clear();
        }
    }

    private static Word[] ListOf(ReadOnlySpan<Word> words) => words.Length == 1 ? words[0].Alone : words.ToArray();

    private readonly record struct Row(
        Surname? Surname, Surname? FathersSurname, Surname? MothersSurname, Locality? Place, Birthday Birthday, PartialDate ActDate, int ExtractId, int Line,
        int IdEnd, int WordsAt, byte GivenNames, byte FathersNames, byte MothersNames, Sex Sex);

    private sealed class Page
    {
        public Row[] Rows { get; } = new Row[PageLength];

        public Word[] Words { get; set; } = [];

        public string Ids { get; set; } = "";
    }
}
