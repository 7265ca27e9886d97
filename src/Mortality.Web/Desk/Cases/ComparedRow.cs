using Mortality.Domain.Documents;
using Mortality.Linkage;
using Mortality.Review;
using Mortality.Validation;
using Mortality.Web.Desk.Language;

namespace Mortality.Web.Desk.Cases;

/// <summary>A line of the table that sets the death record beside the births.</summary>
/// <param name="Fields">Those whose weights it shows.</param>
internal sealed record ComparedRow(
    string Label,
    string? Claimed,
    Func<BirthRecord, string?> Born,
    params Field[] Fields
)
{
    public static List<ComparedRow> Of(CaseFile file, Words say)
    {
        DeathRecord death = file.Death;
        ComparedRow Row(string label, Func<PersonRecord, string?> read, params Field[] fields) =>
            new(label, read(death), read, fields);
        List<ComparedRow> rows =
        [
            Row(say.Of(Field.Surname), person => person.Surname, Field.Surname, Field.NameOrder),
            Row(say.Of(Field.GivenNames), person => person.GivenNames, Field.GivenNames),
            Row(say.Of(Field.Sex), person => person.Sex == Domain.Sex.Unknown ? null : say.Of(person.Sex), Field.Sex),
            new(
                say.Of(Field.BirthDate),
                say.Date(death.ClaimedBirthDate),
                birth => say.Date(birth.Born()),
                Field.BirthDate
            ),
            new(
                say.Of(Field.AgeAtDeath),
                say.AgeBetween(death.ClaimedBirthDate, death.DeathDate),
                birth => say.AgeBetween(birth.Born(), death.DeathDate),
                Field.AgeAtDeath
            ),
            new(say["Baptism or registration"], say.Date(death.BaptismDate), birth => say.Date(birth.ActDate)),
            new(say["Death noted with the birth"], null, birth => say.Date(birth.NotedDeathDate)),
            Row(say.Of(Field.BirthPlace), person => person.BirthPlace.Text(), Field.BirthPlace),
            Row(say["Father"], person => person.FatherName, Field.FatherGivenName),
            Row(say["Mother"], person => person.MotherName, Field.MotherGivenName, Field.MotherSurname),
            Row(say.Of(Field.Spouse), person => (person as DeathRecord)?.SpouseName, Field.Spouse),
            new(say["Death"], Descriptions.List(say.Date(death.DeathDate), death.DeathPlace.Text()), _ => null),
            new(say["Number of the death’s act"], death.ActNumber, _ => null),
            new(
                say["National number"],
                file.Summary.Flags.HasFlag(Flag.NationalNumberMismatch) ? death.NationalNumber : null,
                _ => null
            ),
        ];
        rows.RemoveAll(row =>
            string.IsNullOrEmpty(row.Claimed)
            && file.Candidates.All(candidate => string.IsNullOrEmpty(row.Born(candidate.Birth.Record)))
        );
        return rows;
    }
}
