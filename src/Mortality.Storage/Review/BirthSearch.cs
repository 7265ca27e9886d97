using Microsoft.EntityFrameworkCore;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Storage.Schema;

namespace Mortality.Storage.Review;

/// <summary>Looks up births in a population's current extracts, for a reviewer.</summary>
/// <remarks>
/// Keys are indexed within blocks of an extract's lines. A load then adds to one small part of the index at a time,
/// and costs the same for each row however large the register is. A search pays with one seek for each block.
/// </remarks>
internal sealed class BirthSearch(StudyDatabase database)
{
    /// <summary>Those whose <see cref="BirthRecord.SearchKey"/> lies in a range, both ends included.</summary>
    public List<BirthRecord> Between(string population, string firstKey, string lastKey, int take) =>
        database.Use(db => Keyed(db, population, firstKey, lastKey).Take(take).ToList());

    /// <summary>In that range, those born in the same place or to the same mother.</summary>
    public List<BirthRecord> Neighbours(string population, BirthRecord birth, string firstKey, string lastKey, int take)
    {
        string? mother = birth.MotherName;
        string? place = birth.BirthPlace.Label;
        string? code = birth.BirthPlace.Code;
        IQueryable<BirthRecord> Others(StudyContext db) => Keyed(db, population, firstKey, lastKey);

        // Asked apart, so that a city full of one surname cannot crowd out the mother's own children.
        return database.Use<List<BirthRecord>>(db =>
            [
                .. mother is null ? [] : Others(db).Where(b => b.MotherName == mother).Take(take).ToList(),
                .. Others(db)
                    .Where(b =>
                        (place != null && b.BirthPlace.Label == place) || (code != null && b.BirthPlace.Code == code)
                    )
                    .Take(take),
            ]
        );
    }

    /// <summary>Hands over, one by one, all the births of a range of keys.</summary>
    public T ScanBetween<T>(
        string population,
        string firstKey,
        string lastKey,
        Func<IEnumerable<BirthOutline>, T> read
    ) => database.Use(db => read(Outlines(Keyed(db, population, firstKey, lastKey))));

    /// <summary>
    /// Reads the whole register, and hands over the births whose names, place or parents may hold each of the words. It
    /// lets through more than match, since neither database compares letters without their accents.
    /// </summary>
    /// <param name="born">
    /// If it is known, the birth or the act must fall in it, or the birth be dated by no more than its month or year.
    /// A range is taken as whole years.
    /// </param>
    /// <param name="words">Folded.</param>
    public T Scan<T>(
        string population,
        PartialDate born,
        IEnumerable<string> words,
        Func<IEnumerable<BirthOutline>, T> read
    ) =>
        database.Use(db =>
        {
            IQueryable<BirthRecord> found = Current(db, population);
            if (born.IsKnown && !IsDayMonthOrYear(born))
            {
                // A key ends with the year.
                string[] years =
                [
                    .. Enumerable
                        .Range(born.Earliest.Year, born.Latest.Year - born.Earliest.Year + 1)
                        .Select(year => $"{year:0000}"),
                ];
                found = found.Where(b =>
                    b.SearchKey != null && years.Contains(b.SearchKey.Substring(b.SearchKey.Length - 4))
                );
            }
            else if (born.IsKnown)
            {
                // Dates are stored as ISO text, so a month is the start of each of its days.
                string start = $"{born}%";
                string year = PartialDate.Of(born.Earliest.Year).ToString();
                string month = PartialDate.Of(born.Earliest.Year, born.Earliest.Month).ToString();
                found = found.Where(b =>
                    EF.Functions.Like((string)(object)b.BirthDate, start)
                    || EF.Functions.Like((string)(object)b.BaptismDate, start)
                    || EF.Functions.Like((string)(object)b.RegistrationDate, start)
                    || EF.Functions.Like((string)(object)b.BirthDate, month)
                    || EF.Functions.Like((string)(object)b.BirthDate, year)
                );
            }

            foreach (string pattern in words.Select(PatternOf))
            {
#pragma warning disable CA1304, CA1311 // The database lowers the case, and EF translates only this overload.
                found = found.Where(b =>
                    EF.Functions.Like(
                        (
                            b.Surname
                            + " "
                            + b.GivenNames
                            + " "
                            + b.BirthPlace.Label
                            + " "
                            + b.BirthPlace.Code
                            + " "
                            + b.FatherName
                            + " "
                            + b.MotherName
                        ).ToLower(),
                        pattern
                    )
                );
#pragma warning restore CA1304, CA1311
            }

            return read(Outlines(found));
        });

    /// <summary>Reads the whole register.</summary>
    public List<BirthRecord> WithId(string population, string id)
    {
        List<BirthRecord> named = database.Use(db => Current(db, population).Where(b => b.Id == id).ToList());
        return named.Count > 0
            ? named
            : database.Use(db =>
                Current(db, population).Where(b => b.Id == null).AsEnumerable().Where(b => b.SourceId == id).ToList()
            );
    }

    public BirthRecord? At(string population, int extractId, int line) =>
        database.Use(db => Current(db, population).FirstOrDefault(b => b.ExtractId == extractId && b.Line == line));

    private static bool IsDayMonthOrYear(PartialDate date) =>
        date.IsExact
        || date == PartialDate.Of(date.Earliest.Year, date.Earliest.Month)
        || date == PartialDate.Of(date.Earliest.Year);

    private static IQueryable<BirthOutline> Outlines(IQueryable<BirthRecord> births) =>
        births.Select(b => new BirthOutline(
            b.ExtractId,
            b.Line,
            b.Surname,
            b.GivenNames,
            b.BirthPlace.Label,
            b.BirthPlace.Code,
            b.FatherName,
            b.MotherName,
            b.BirthDate,
            b.SearchKey
        ));

    // Any one character may stand for a letter that can bear an accent. "Saint" may be written short, and is not asked
    // for.
    private static string PatternOf(string word) =>
        word is "SAINT" or "SAINTE"
            ? "%"
            : $"%{string.Concat(word.ToLowerInvariant().Select(letter => "bdfghjklmpqrstvwxz0123456789".Contains(letter, StringComparison.Ordinal) ? letter : '_'))}%";

    private static IQueryable<BirthRecord> Current(StudyContext db, string population) =>
        db.Set<BirthRecord>()
            .AsNoTracking()
            .Where(b =>
                db.Set<Delivery>().Any(d => d.ExtractId == b.ExtractId && d.EndedAt == null)
                && db.Set<Extract>().Any(e => e.Id == b.ExtractId && e.Population == population)
            );

    // EF translates only this overload, and the database compares the keys byte by byte.
#pragma warning disable CA1309, CA1310
    private static IQueryable<BirthRecord> Keyed(StudyContext db, string population, string firstKey, string lastKey)
    {
        var extracts = db.Set<Extract>()
            .Where(e =>
                e.Population == population && db.Set<Delivery>().Any(d => d.ExtractId == e.Id && d.EndedAt == null)
            )
            .Select(e => new
            {
                e.Id,
                LastLine = db.Set<BirthRecord>().Where(b => b.ExtractId == e.Id).Max(b => (int?)b.Line),
            })
            .AsEnumerable()
            .Where(e => e.LastLine is not null)
            .ToList();
        int[] ids = [.. extracts.Select(e => e.Id)];
        int[] blocks =
        [
            .. Enumerable.Range(0, 1 + ((extracts.Max(e => e.LastLine) ?? 0) / StudyContext.SearchBlockLines)),
        ];
        return db.Set<BirthRecord>()
            .AsNoTracking()
            .Where(b =>
                EF.Parameter(ids).Contains(b.ExtractId)
                && EF.Parameter(blocks).Contains(EF.Property<int>(b, StudyContext.SearchBlock))
            )
            .Where(b => string.Compare(b.SearchKey, firstKey) >= 0 && string.Compare(b.SearchKey, lastKey) <= 0)
            .OrderBy(b => b.SearchKey);
    }
#pragma warning restore CA1309, CA1310
}
