using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Domain.Places;
using Mortality.Formats.Tables;
using Mortality.Formats.Values;

namespace Mortality.Formats.Nimegue;

/// <summary>Turns the current row, a sound act, into records.</summary>
internal sealed class Act(Cells cells, ActShape shape)
{
    private static readonly DateOnly CivilRegistration = new(1792, 9, 22);

    public SourceRecord[] Records()
    {
        PartialDate date = ActDate();
        Place commune = Commune();

        // Each transcriber numbers acts from 1, and merged communes share a code.
        // ExpoActes writes 0 for an act that has no number.
        string? id = !cells[ActShape.At(shape.Length)].ContainsAnyExcept('0')
            ? null
            : Folding
                .Fold(
                    $"{cells[ActShape.CommuneCode]} {commune.Label} "
                        + $"{cells[ActShape.Type]}{cells[ActShape.At(shape.Length)]}"
                )
                .Replace(' ', '-');
        return shape.Kind switch
        {
            RecordKind.Births => [Birth(shape.Parties[0], id, date, commune)],
            RecordKind.Deaths => [Death(shape.Parties[0], id, date, commune)],
            _ => [Spouse(0, id, date, commune), Spouse(1, id, date, commune)],
        };
    }

    private BirthRecord Birth(PartyShape child, string? id, PartialDate date, Place commune)
    {
        string?[] comments = Comments(child);
        bool baptism =
            (date.IsKnown && date.Latest < CivilRegistration)
            || comments.Any(comment => comment?.Contains("bapt", StringComparison.OrdinalIgnoreCase) == true);
        return Person(new BirthRecord(), child, id) with
        {
            BirthDate = EventDate(date, comments),
            BirthPlace = commune,
            BaptismDate = baptism ? date : PartialDate.Unknown,
            RegistrationDate = baptism ? PartialDate.Unknown : date,
        };
    }

    private DeathRecord Death(PartyShape deceased, string? id, PartialDate date, Place commune) =>
        Person(new DeathRecord(), deceased, id) with
        {
            DeathDate = EventDate(date, Comments(deceased)) is { IsKnown: true } died ? died : date,
            DeathPlace = commune,
            StatedAge = Age(deceased),
            SpouseName = FullName(deceased.Spouse),
        };

    private EvidenceRecord Spouse(int index, string? id, PartialDate date, Place commune) =>
        Person(new EvidenceRecord(), shape.Parties[index], id is null ? null : $"{id}-{index + 1}") with
        {
            Kind = "marriage",
            Sex = index == 0 ? Sex.Male : Sex.Female,
            Date = date,
            Place = commune,
            Age = Age(shape.Parties[index])?.Years,
            SpouseName = FullName(shape.Parties[1 - index].Surname),
        };

    private T Person<T>(T record, PartyShape party, string? id)
        where T : PersonRecord =>
        (T)(
            (PersonRecord)record with
            {
                Line = cells.Line,
                Id = id,
                Surname = Text(party.Surname),
                GivenNames = Text(party.Surname + 1),
                Sex = cells.Sex(ActShape.At(party.Sex, "sex")),
                BirthDate = Date(ActShape.At(party.BirthDate, "birth date")),
                BirthPlace = new Place(Text(party.Origin)),
                FatherName = FullName(party.Father),
                MotherName = FullName(party.Mother),
            }
        );

    private PartialDate ActDate()
    {
        PartialDate date = Date(ActShape.Date);

        // The second date is free text, which matters only when it says more than the first, or something else.
        PartialDate other = date.IsExact
            ? DateText.Read(cells[ActShape.OtherDate], DateOrder.DayFirst).Date
            : Date(ActShape.OtherDate);
        if (date.Contradicts(other))
        {
            cells.Report(ActShape.OtherDate, $"is {other}, but the date is {date}; the date is kept");
        }

        if (date.Overlaps(other))
        {
            return date.Intersect(other);
        }

        return date.IsKnown ? date : other;
    }

    private PartialDate Date(Column column)
    {
        DateReading reading = DateText.Read(cells[column], DateOrder.DayFirst);
        if (reading.Problem is not null && !cells.IsMissing(column))
        {
            cells.Report(column, reading.Problem);
        }

        return reading.Date;
    }

    private PartialDate EventDate(PartialDate act, string?[] comments)
    {
        DateReading reading = ActComment.EventDate(shape.Kind, act, comments);
        if (reading.Problem is not null)
        {
            cells.Report(reading.Problem);
        }

        return reading.Date;
    }

    private StatedAge? Age(PartyShape party) => cells.WrittenAge(ActShape.At(party.Age, "age")).Age;

    private Place Commune()
    {
        // What follows a hyphen is a parish. A spreadsheet drops the zero of départements 01 to 09.
        string? code = cells.Text(ActShape.CommuneCode)?.Split('-')[0].TrimEnd();
        bool lostZero =
            code is { Length: 4 } && cells[ActShape.Department].TrimStart('0') is [var digit] && digit == code[0];
        return new Place(
            Text(ActShape.Commune.Index + 1),
            lostZero ? $"0{code}"
                : code is "" ? null
                : code
        );
    }

    private string?[] Comments(PartyShape party) =>
        [cells.Text(ActShape.At(party.Comment)), cells.Text(ActShape.At(shape.Length - 1))];

    private string? FullName(int surname) =>
        $"{Text(surname + 1)} {Text(surname)}".Trim() is { Length: > 0 } name ? name : null;

    // § stands for a line break.
    private string? Text(int position) =>
        cells.Text(ActShape.At(position))?.Split(['§', ' '], StringSplitOptions.RemoveEmptyEntries) is [_, ..] words
            ? string.Join(' ', words)
            : null;
}
