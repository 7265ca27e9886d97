using System.Globalization;
using Mortality.Cli.Analyses;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Populations;
using Mortality.Estimation.AgeErrors;
using Mortality.Formats;
using Mortality.Pipeline.Fitting;
using Mortality.Validation;

namespace Mortality.Cli.Fitting.AgeErrors;

/// <summary>Reads the checked ages from a release's cases.csv.</summary>
internal static class CaseTable
{
    private static readonly string[] Columns =
    [
        "sex",
        "claimed_birth_date",
        "birth_date",
        "death_date",
        "age_years",
        "verdict",
        "flags",
        "included",
    ];

    /// <param name="sex">Null for both.</param>
    /// <param name="cohorts">Cases of other cohorts are outside the data, but still measure the rate.</param>
    public static AgeErrorEvidence Read(string path, Sex? sex, YearRange? cohorts) =>
        CaseAges.Evidence([
            .. NamedTable
                .Read(path, Columns)
                .Where(row => SexOf(row) == sex || sex is null)
                .Select(row => Ages(row, cohorts)),
        ]);

    private static CaseAges Ages(NamedRow row, YearRange? cohorts)
    {
        bool included = bool.TryParse(row.Required("included"), out bool value)
            ? value
            : throw Fault(row, "included", "true or false");
        bool wanted =
            cohorts is not { } years
            || (Date(row, "birth_date") is { IsKnown: true } birth && years.Contains(birth.Middle.Year));
        return new CaseAges(
            Code<Verdict>(row, "verdict", row.Required("verdict")),
            (row["flags"] ?? "")
                .Split('|', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                .Aggregate(Flag.None, (flags, code) => flags | Code<Flag>(row, "flags", code)),
            Date(row, "claimed_birth_date"),
            Date(row, "death_date"),
            Age(row),
            included && wanted,
            IsCensored: wanted && row["reason"] is "unverified" or "pending_review"
        );
    }

    private static Sex? SexOf(NamedRow row) =>
        row["sex"] is { } code ? SexOption.Parse(code) ?? throw Fault(row, "sex", "F, M or empty") : null;

    private static int? Age(NamedRow row)
    {
        if (row["age_years"] is not { } text)
        {
            return null;
        }

        if (int.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out int age))
        {
            return age;
        }

        throw Fault(row, "age_years", "a whole number");
    }

    private static T Code<T>(NamedRow row, string column, string code)
        where T : struct, Enum
    {
        if (Wording.TryParse(code.ToLowerInvariant(), out T value))
        {
            return value;
        }

        throw row.Fault($"{column} holds '{code}', which no release writes");
    }

    private static PartialDate Date(NamedRow row, string column)
    {
        try
        {
            return PartialDate.Parse(row[column]);
        }
        catch (Exception error) when (error is FormatException or ArgumentOutOfRangeException)
        {
            throw Fault(row, column, "a date such as 1893-04-24");
        }
    }

    private static IOException Fault(NamedRow row, string column, string wanted) =>
        row.Fault($"{column} is '{row[column]}', but it must be {wanted}");
}
