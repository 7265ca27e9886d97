using Microsoft.AspNetCore.Http;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Formats;
using Mortality.Formats.Values;
using Mortality.Review;
using Mortality.Web.Api;

namespace Mortality.Web.Desk.Cases;

/// <summary>A birth certificate as it stands in the form, whole or not.</summary>
internal sealed class CertificateForm(IFormCollection form)
{
    private static readonly string[] DateFields = ["born", "dated", "noted"];

    public EvidenceRecord Document =>
        new()
        {
            Kind = form["kind"] == "baptism" ? "baptism" : "birth",
            Surname = Typed.Text(form["surname"]),
            GivenNames = Typed.Text(form["given"]),
            Sex = form["sex"].ToString() switch
            {
                "F" => Sex.Female,
                "M" => Sex.Male,
                _ => Sex.Unknown,
            },
            BirthDate = DateIn("born"),
            Place = Typed.Place(form["place"]),
            FatherName = Typed.Text(form["father"]),
            MotherName = Typed.Text(form["mother"]),
            Date = DateIn("dated"),
        };

    public CertificateDetails Details =>
        new()
        {
            ActNumber = Typed.Text(form["number"]),
            NotedDeathDate = DateIn("noted"),
            NotedDeathPlace = Typed.Place(form["noted-place"]),
            FoundAt = Typed.Text(form["found"]),
        };

    public bool IsUnreadable(string field) =>
        DateFields.Contains(field) && Typed.Text(form[field]) is not null && !DateIn(field).IsKnown;

    /// <param name="today">Stands for a missing date of the act, as that of a copy would.</param>
    /// <exception cref="DecisionRefusedException">A date cannot be read.</exception>
    public DecisionRequest ToRequest(HttpContext context, string caseId, DateOnly today)
    {
        EvidenceRecord document = Document;
        if (DateFields.Any(IsUnreadable) || !document.BirthDate.IsKnown)
        {
            throw new DecisionRefusedException(Refusal.UnreadableDate, "A date cannot be read.");
        }

        return DecisionForm.Signed(context, caseId, DecisionKind.AddDocument, form) with
        {
            Document = document.Date.IsKnown ? document : document with { Date = PartialDate.Of(today) },
            Certificate = Details,
        };
    }

    private PartialDate DateIn(string field) =>
        DateText.Read(Typed.Text(form[field]), DateOrder.DayFirst) is { Problem: null } reading
            ? reading.Date
            : PartialDate.Unknown;
}
