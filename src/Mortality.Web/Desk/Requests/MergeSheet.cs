using Mortality.Domain;
using Mortality.Pipeline.Publishing;
using Mortality.Review.Requests.Letters;
using Mortality.Review.Requests.Places;

namespace Mortality.Web.Desk.Requests;

/// <summary>For a mail merge: a row for each person of the letters, with a commune's people together.</summary>
internal static class MergeSheet
{
    // A spreadsheet would make a number of the id 12e34 or the code 01004, and a date of the act 3/12.
    public static Table Of(LetterBatch batch) =>
        Table.Of(
            batch.Rows,
            ("case_id", row => $"id:{row.Request.CaseId}"),
            ("state", row => Wording.Of(row.Request.State)),
            ("departement", row => row.Request.Commune.Departement is { } code ? Departements.Title(code) : null),
            ("commune", row => row.Request.Commune.Name),
            ("commune_code", row => row.Request.Commune.Code is { } code ? $"code {code}" : null),
            ("place_doubt", row =>
                row.Request.Commune.Doubt is not PlaceDoubt.None and var doubt ? Wording.Of(doubt) : null
            ),
            ("surname", row => row.Death.Surname),
            ("given_names", row => row.Death.GivenNames),
            ("sex", row => row.Death.Sex.Code()),
            ("birth_date", row => batch.Language.Dates(row.ClaimedBirthDates)),
            ("birth_place", row => row.Request.Commune.Birthplace),
            ("father_name", row => row.Death.FatherName),
            ("mother_name", row => row.Death.MotherName),
            ("death_date", row => batch.Language.Date(row.Death.DeathDate)),
            ("death_place", row => row.DeathPlaceForLetter),
            ("act_number", row => row.ActNumberForLetter is { } act ? $"n° {act}" : null),
            ("archive", row => row.Archive?.Address.AbsoluteUri)
        );
}
