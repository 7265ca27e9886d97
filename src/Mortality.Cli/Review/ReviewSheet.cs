using System.Globalization;
using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Domain.Review;
using Mortality.Formats;
using Mortality.Pipeline.Publishing;
using Mortality.Review;
using Mortality.Validation;
using Mortality.Web.Api;

namespace Mortality.Cli.Review;

/// <summary>The columns of the spreadsheet, out and back.</summary>
internal static class ReviewSheet
{
    public const string Choices = "accept, keep_claim, correct_date, refute or undo";

    // A spreadsheet would make a number of 0012 or 12e34, and a date of 3-12.
    private const string IdMark = "id:";

    public static Table Of(IEnumerable<CaseSummary> cases, ReviewDesk desk) =>
        Table.Of(
            cases.Select(summary => Row(summary, desk.Case(summary.CaseId))).ToList(),
            ("case_id", row => IdMark + row.Case.CaseId),
            ("version", row => row.Case.Version),
            ("decision", _ => null),
            ("birth_id", _ => null),
            ("corrected_date", _ => null),
            ("note", _ => null),
            ("population", row => row.Case.Population),
            ("surname", row => row.Case.Surname),
            ("given_names", row => row.Case.GivenNames),
            ("sex", row => row.Case.Sex.Code()),
            ("claimed_birth_date", row => row.Case.ClaimedBirthDate),
            ("death_date", row => row.Case.DeathDate),
            ("claimed_age", row => row.Case.ClaimedAge),
            ("documented_age", row => row.Case.DocumentedAge),
            ("proposed_birth_id", row => row.Case.BirthId is { } id ? IdMark + id : null),
            ("proposed_surname", row => row.Birth?.Surname),
            ("proposed_given_names", row => row.Birth?.GivenNames),
            ("proposed_birth_date", row => row.Birth?.BirthDate),
            ("probability", row => row.Case.Probability),
            ("verdict", row => Wording.Of(row.Case.Verdict)),
            ("flags", row => row.Case.Flags.Codes()),
            ("birth_place", row => row.Death?.BirthPlace.Label),
            ("birth_place_code", row => row.Death?.BirthPlace.Code),
            ("death_place", row => row.Death?.DeathPlace.Label),
            ("death_place_code", row => row.Death?.DeathPlace.Code),
            ("act_number", row => row.Death?.ActNumber)
        );

    public static List<NamedRow> Read(string path) => NamedTable.Read(path, ["case_id", "version", "decision"]);

    /// <summary>Null for a row that was left alone.</summary>
    /// <exception cref="WrongValueException">A cell is wrong, or would be ignored.</exception>
    public static DecisionRequest? Request(NamedRow row, string by, DateOrder? order)
    {
        DecisionKind? kind = Kind(row["decision"]);
        RefuseStray(row, "birth_id", kind == DecisionKind.Accept, "accept");
        RefuseStray(row, "corrected_date", kind == DecisionKind.CorrectDate, "correct_date");
        RefuseStray(row, "note", kind is not null, Choices);
        return kind is not { } decided
            ? null
            : new DecisionRequest(
                Id(row, "case_id")?.ToLowerInvariant() ?? throw new WrongValueException("case_id is empty."),
                decided,
                by
            )
            {
                Version = Version(row["version"]),
                Note = row["note"],
                BirthId =
                    decided != DecisionKind.Accept
                        ? null
                        : Id(row, "birth_id")
                            ?? Id(row, "proposed_birth_id")
                            ?? throw new WrongValueException("no birth is proposed, so accept needs a birth_id."),
                BirthDate =
                    decided != DecisionKind.CorrectDate
                        ? default
                        : Typed.Date(
                            "corrected_date",
                            row["corrected_date"]
                                ?? throw new WrongValueException("correct_date needs a corrected_date."),
                            order
                        ),
            };
    }

    private static (CaseSummary Case, DeathRecord? Death, BirthRecord? Birth) Row(CaseSummary summary, CaseFile? file)
    {
        BirthRecord? proposed = file
            ?.Candidates.Select(candidate => candidate.Birth.Record)
            .FirstOrDefault(birth => birth.SourceId == summary.BirthId);
        return (summary, file?.Death, proposed);
    }

    private static DecisionKind? Kind(string? text) =>
        text is null
            ? null
            : Typed.Code(Folding.Fold(text)) switch
            {
                "accept" or "accepter" => DecisionKind.Accept,
                "keep_claim" or "keep" or "garder" => DecisionKind.KeepClaim,
                "correct_date" or "correct" or "corriger" => DecisionKind.CorrectDate,
                "refute" or "refuter" => DecisionKind.Refute,
                "undo" or "annuler" => DecisionKind.Undo,
                _ => throw new WrongValueException($"decision is '{text}', but it must be {Choices}, or empty."),
            };

    private static void RefuseStray(NamedRow row, string column, bool isUsed, string needs)
    {
        if (!isUsed && row[column] is not null)
        {
            throw new WrongValueException($"{column} is filled in, and would be lost unless decision is {needs}.");
        }
    }

    private static string? Id(NamedRow row, string column) =>
        row[column] switch
        {
            null => null,
            var text when text.StartsWith(IdMark, StringComparison.OrdinalIgnoreCase) => text[IdMark.Length..].Trim(),

            // With its zeros gone, it may be someone else's id.
            var text when Number(text) is not null => throw new WrongValueException(
                $"{column} is the number {text}, which the spreadsheet may have changed. "
                    + $"Write {IdMark} before the id, as in {IdMark}0123."
            ),
            var text => text,
        };

    private static int Version(string? text)
    {
        if (Number(text) is >= 0 and <= int.MaxValue and var number && double.IsInteger(number))
        {
            return (int)number;
        }

        throw new WrongValueException($"version is '{text}', but it must be the whole number that the export wrote.");
    }

    private static double? Number(string? text) =>
        double.TryParse(text?.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : null;
}
