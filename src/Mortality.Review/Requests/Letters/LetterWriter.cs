using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Review.Requests.Places;

namespace Mortality.Review.Requests.Letters;

/// <param name="Parts">Plain text, for each but <see cref="LetterPart.Person"/>.</param>
internal sealed record Letter(
    Commune Commune,
    IReadOnlyDictionary<LetterPart, string> Parts,
    IReadOnlyList<string> People
);

/// <param name="Rows">The people who are in the letters.</param>
/// <param name="Opposed">How many are left out because they may not be named.</param>
/// <param name="Unaddressed">How many are left out because their name or their commune is unknown.</param>
internal sealed record LetterBatch(
    LetterLanguage Language,
    IReadOnlyList<Letter> Letters,
    IReadOnlyList<RequestRow> Rows,
    int Opposed,
    int Unaddressed
)
{
    public IEnumerable<string> CaseIds => Rows.Select(row => row.Request.CaseId);
}

/// <summary>Writes one letter for each commune.</summary>
internal sealed class LetterWriter(
    RequestDesk desk,
    IRequestConfig config,
    CertificateSettings settings,
    TimeProvider clock
)
{
    /// <summary>
    /// By commune, those of a list for whom there is reason to write. Those who were asked for before are left out,
    /// unless the query names them, or their state.
    /// </summary>
    public List<Request> ToAsk(RequestQuery query)
    {
        bool choosesAgain = query.State is not null || query.IsOverdue || query.CaseIds is not null;
        query = query with { Order = RequestOrder.Commune, State = choosesAgain ? query.State : RequestState.Wanted };
        return query.Apply(desk.All().Where(request => request.IsOpen));
    }

    /// <param name="language">Null for that of the settings.</param>
    public LetterBatch Write(IEnumerable<Request> requests, LetterLanguage? language)
    {
        language ??= LetterLanguage.Named(settings.LetterLanguage) ?? LetterLanguage.All[0];
        LetterTemplate template = config.Template(language);
        List<RequestRow> rows = desk.Rows(requests);
        List<RequestRow> named = rows.FindAll(row => !row.IsOpposed);
        List<RequestRow> addressed = named.FindAll(row => row.Death.HasName && row.Request.Commune.CanBeWrittenTo);
        List<Letter> letters =
        [
            .. addressed
                .GroupBy(row => (row.Request.Commune.Departement, row.Request.Commune.Key))
                .Select(people => Write([.. people], template, language)),
        ];
        return new LetterBatch(language, letters, addressed, rows.Count - named.Count, named.Count - addressed.Count);
    }

    private static Dictionary<string, string?> ValuesOf(
        RequestRow row,
        Dictionary<string, string?> ofLetter,
        LetterLanguage language
    )
    {
        DeathRecord death = row.Death;
        return new(ofLetter)
        {
            ["surname"] = death.Surname,
            ["given_names"] = death.GivenNames,
            ["birth_date"] = language.Dates(row.ClaimedBirthDates),
            ["birth_place"] = row.Request.Commune.Birthplace ?? row.Request.Commune.Name,
            ["father_name"] = death.FatherName,
            ["mother_name"] = death.MotherName,
            ["death_date"] = language.Date(death.DeathDate),
            ["death_place"] = row.DeathPlaceForLetter,
            ["act_number"] = row.ActNumberForLetter,
            ["case_id"] = row.Request.CaseId,
        };
    }

    private Letter Write(RequestRow[] people, LetterTemplate template, LetterLanguage language)
    {
        Commune commune = Commune.MostCommon(people.Select(row => row.Request.Commune));
        Dictionary<string, string?> values = new()
        {
            ["sender"] = Lines(settings.Sender),
            ["signatory"] = Lines(settings.Signatory),
            ["date"] = language.Date(PartialDate.Of(DateOnly.FromDateTime(clock.GetLocalNow().DateTime))),
            ["commune"] = commune.Name,
            ["commune_code"] = commune.Code,
            ["departement"] = commune.Departement is { } code ? Departements.InAddress(code) : null,
            ["count"] = $"{people.Length}",
        };
        return new Letter(
            commune,
            Enum.GetValues<LetterPart>()
                .Where(part => part != LetterPart.Person)
                .ToDictionary(part => part, part => template.Fill(part, values)),
            [
                // In the order of the registers.
                .. people
                    .OrderBy(row => row.Death.ClaimedBirthDate.ToString(), StringComparer.Ordinal)
                    .Select(row => template.Fill(LetterPart.Person, ValuesOf(row, values, language))),
            ]
        );
    }

    private static string? Lines(string setting) =>
        string.IsNullOrWhiteSpace(setting)
            ? null
            : string.Join('\n', setting.Split('|', StringSplitOptions.TrimEntries));
}
