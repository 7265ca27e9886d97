namespace Mortality.Pipeline.Publishing;

/// <summary>Every column of the extinct-cohort files, so that a release explains itself away from the manual.</summary>
internal static class DataDictionary
{
    public const string FileName = "dictionary.csv";

    private static readonly (string Files, string Column, string Type, string Meaning)[] Columns =
    [
        (
            "people.csv people.parquet censored.csv",
            "id",
            "text",
            "The case id. Read it as text: some look like numbers"
        ),
        (
            "people.csv people.parquet censored.csv rates.csv cohorts.csv",
            "sex",
            "text",
            "F or M. Read it as text: R takes a column of F for FALSE"
        ),
        ("people.csv", "birth_date", "text", "ISO date after validation. It may be a month, a year or an interval"),
        ("people.csv", "death_date", "text", "ISO date. It may be a month, a year or an interval"),
        ("people.parquet", "birth_date", "date", "After validation; null when the day is not known"),
        ("people.parquet", "death_date", "date", "Null when the day is not known"),
        ("people.parquet", "birth_date_text", "text", "As birth_date in people.csv"),
        ("people.parquet", "death_date_text", "text", "As death_date in people.csv"),
        (
            "people.csv people.parquet",
            "age",
            "integer",
            "Completed years at death. A partial date stands at the middle of its possible days"
        ),
        ("people.csv people.parquet", "age_days", "integer", "Days since the last birthday"),
        (
            "people.csv people.parquet",
            "exact_age",
            "number",
            "Completed years, plus the share lived of the last year of life"
        ),
        ("people.csv people.parquet", "cohort", "integer", "Year of birth"),
        ("people.csv people.parquet censored.csv", "population", "text", "The population's name"),
        (
            "people.csv people.parquet",
            "verdict",
            "text",
            "confirmed, corrected, unchecked or, at ages that need no document, pending"
        ),
        (
            "people.csv",
            "age_precision",
            "text",
            "day; month; year if only the completed years are known; range if only the dates are, "
                + "and the age is their middle"
        ),
        (
            "censored.csv",
            "birth_date",
            "text",
            "As claimed, or the document's where that gives the death or the higher age"
        ),
        (
            "censored.csv",
            "last_seen_date",
            "text",
            "When the case reached the age that needs a document. It is censored there"
        ),
        (
            "censored.csv",
            "death_date",
            "text",
            "Only where a document gives a death below that age. The case then counts as that death"
        ),
        (
            "censored.csv",
            "age",
            "integer",
            "The age when last seen, where the dates are vague and the record gives an age"
        ),
        ("censored.csv", "verdict", "text", "pending or unverified"),
        ("censored.csv", "claimed_age", "integer", "Completed years at death, by the death record"),
        ("rates.csv", "age", "integer", "Completed years"),
        (
            "rates.csv",
            "deaths",
            "number",
            "Deaths at that age in the included cohorts. Those known only within a range of ages are shared among them"
        ),
        ("rates.csv", "exposure", "number", "Person-years lived at that age, those of the open cases included"),
        ("rates.csv", "rate", "number", "Deaths over exposure; empty without exposure"),
        ("cohorts.csv", "birth_year", "integer", "The cohort"),
        ("cohorts.csv", "deaths", "number", "From the first age on, counts included and open cases not"),
        ("cohorts.csv", "complete", "boolean", "Its deaths are observed from the first age on"),
        ("cohorts.csv", "extinct", "boolean", "No survivor is known or to be expected"),
        ("cohorts.csv", "included", "boolean", "It is in the other files"),
        ("cohorts.csv", "reason", "text", "Why it is not"),
        ("lexis/*.txt", "Year", "integer", "Year of death. The file's name opens with f for women and m for men"),
        ("lexis/*.txt", "Age", "integer", "Completed years"),
        (
            "lexis/*.txt",
            "Triangle",
            "integer",
            "1 for deaths in the calendar year of the last birthday, 2 for those in the next"
        ),
        ("lexis/*.txt", "Cohort", "integer", "Year of birth"),
        (
            "lexis/*.txt",
            "Population",
            "number",
            "Those who reach the birthday (triangle 1), or are alive on 1 January (triangle 2)"
        ),
        ("lexis/*.txt", "Deaths", "number", "Individuals and counts together"),
        ("people_idl.txt", "COUNTRY", "text", "The three-letter code of the population's country"),
        ("people_idl.txt", "IDL_ID", "text", "The case id"),
        ("people_idl.txt", "AGEYEARS", "integer", "Completed years at death"),
        (
            "people_idl.txt",
            "DAYSSINCEBD",
            "integer",
            "Days since the last birthday; 29 February falls on 1 March in common years"
        ),
        ("people_idl.txt", "AGEDAYS", "integer", "Days from birth to death"),
        ("people_idl.txt", "SEX", "text", "F or M"),
        (
            "people_idl.txt",
            "BIRTH_DAY BIRTH_MONTH BIRTH_YEAR DEATH_DAY DEATH_MONTH DEATH_YEAR",
            "integer",
            "That part of the date; a day or month is empty when not known"
        ),
        ("people_idl.txt", "BIRTH_COUNTRY DEATH_COUNTRY", "text", "A three-letter code"),
        ("people_idl.txt", "BIRTH_LOCALITY DEATH_LOCALITY", "text", "The source's region code, if it has one"),
        (
            "people_idl.txt",
            "VALIDATION",
            "text",
            "YES where a document or the source's own validation bears the date out, otherwise SAMPLE OUT"
        ),
    ];

    public static Table Table =>
        Table.Of(
            (
                from entry in Columns
                from file in entry.Files.Split(' ')
                from column in entry.Column.Split(' ')
                select (File: file, Column: column, entry.Type, entry.Meaning)
            ).OrderBy(row => row.File, StringComparer.Ordinal),
            ("file", row => row.File),
            ("column", row => row.Column),
            ("type", row => row.Type),
            ("meaning", row => row.Meaning)
        );
}
