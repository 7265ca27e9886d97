using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;
using Mortality.Domain.Review;
using Mortality.Formats;
using Mortality.Formats.Values;
using Mortality.Review;
using Mortality.Web.Security;
using static Mortality.Web.Desk.Queue.QueueAddress;

namespace Mortality.Web.Desk.Cases;

/// <summary>One form holds every decision, so that they share the note. The button pressed says which it is.</summary>
internal static class DecisionForm
{
    private const string NameCookie = "mortality-reviewer";

    private static readonly string[] Choices =
    [
        "act",
        "date",
        "born",
        "dated",
        "aged",
        "surname",
        "given",
        "sex",
        "place",
        "father",
        "mother",
        "noted",
        "noted-place",
    ];

    public static string Accept(BirthRecord birth) => $"accept:{birth.ExtractId}:{birth.Line}:{birth.SourceId}";

    public static string? RememberedName(HttpContext context) => context.Request.Cookies[NameCookie];

    public static void RememberName(HttpContext context, string name)
    {
        if (Access.AccountName(context) is null)
        {
            Preference.Remember(context, NameCookie, name);
        }
    }

    /// <summary>
    /// The button pressed, with the dates and names typed. A question that was answered for one choice is asked again
    /// for another.
    /// </summary>
    public static string ChoiceIn(IFormCollection form) =>
        ContentHash.Of([
            .. form.Where(field => Choices.Contains(field.Key))
                .OrderBy(field => field.Key, StringComparer.Ordinal)
                .Select(field => $"{field.Key}={field.Value}"),
        ]);

    public static bool IsConfirmed(IFormCollection form) => form["confirmed"] == ChoiceIn(form);

    /// <summary>Who decides, why, and on which version of the case.</summary>
    public static DecisionRequest Signed(HttpContext context, string caseId, DecisionKind kind, IFormCollection form) =>
        new(caseId, kind, Access.AccountName(context) ?? Text(form["by"]) ?? "")
        {
            Note = Text(form["note"]),
            Version = Number(form["version"]),
            Scans = ScanTransfer.Read(form, context.RequestServices.GetRequiredService<CertificateSettings>()),
        };

    /// <summary>Null when no button of ours was pressed.</summary>
    public static DecisionRequest? Read(HttpContext context, string caseId, IFormCollection form)
    {
        DecisionRequest request = Signed(context, caseId, DecisionKind.Undo, form);
        return form["act"].ToString().Split(':', 4) switch
        {
            ["accept", string extract, string line, string id] => request with
            {
                Kind = DecisionKind.Accept,
                BirthId = id,
                BirthExtractId = Number(extract),
                BirthLine = Number(line),
            },
            ["none"] => request with
            {
                Kind = DecisionKind.NoneOfTheseBirths,
                BirthsShown = [.. form["shown"].OfType<string>()],
            },
            ["keep"] => request with { Kind = DecisionKind.KeepClaim },
            ["correct"] => request with
            {
                Kind = DecisionKind.CorrectDate,
                BirthDate = Date(form["date"], Refusal.ImpossibleDate),
            },
            ["refute"] => request with { Kind = DecisionKind.Refute },
            ["split"] => request with { Kind = DecisionKind.Split, SplitRecord = Text(form["record"]) },
            ["merge", string other] => request with { Kind = DecisionKind.Merge, MergedCase = other },
            ["document"] => request with { Kind = DecisionKind.AddDocument, Document = Document(form) },
            ["attach", string id] when Number(id) is { } attached => request with { Attaches = attached },
            ["unsure"] => request with { Kind = DecisionKind.CannotTell },
            ["note"] => request with { Kind = DecisionKind.Note },
            ["agree"] => request with { Kind = DecisionKind.Agree },
            ["undo"] => request,
            _ => null,
        };
    }

    private static EvidenceRecord Document(IFormCollection form) =>
        new()
        {
            Kind = Text(form["kind"]),
            Date = Date(form["dated"], Refusal.IncompleteDocument),
            Age = Number(form["aged"]),
            BirthDate = Date(form["born"], Refusal.ImpossibleDate),
            Place = new Place(Text(form["place"])),
        };

    // A reader of files keeps what it can of a bad date. A reviewer is asked again.
    public static PartialDate Date(string? text, Refusal otherwise)
    {
        if (DateText.Read(Text(text), DateOrder.DayFirst) is { Problem: null } reading)
        {
            return reading.Date;
        }

        throw new DecisionRefusedException(otherwise, "The date cannot be read.");
    }
}
