using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;
using Mortality.Domain.Review;
using Mortality.Review;

namespace Mortality.Web.Desk.Language;

/// <summary>Records and decisions in a few words.</summary>
internal static class Descriptions
{
    public static string Name(this Words say, PersonRecord person) => say.Name(person.GivenNames, person.Surname);

    public static string Name(this Words say, CaseSummary summary) => say.Name(summary.GivenNames, summary.Surname);

    public static string Text(this Place place) =>
        place switch
        {
            { Code: null } => place.Label ?? place.Country ?? "",
            { Label: null } => $"code {place.Code}",
            _ => $"{place.Label} ({place.Code})",
        };

    /// <summary>Failing a birth date, the day of the act.</summary>
    public static PartialDate Born(this BirthRecord birth) => birth.BirthDate.IsKnown ? birth.BirthDate : birth.ActDate;

    public static string AgeBetween(this Words say, PartialDate birth, PartialDate death)
    {
        if (Lifespan.Of(birth, death) is not { Age: var age })
        {
            return "";
        }

        if (birth.IsExact && death.IsExact)
        {
            return say.Age(age);
        }

        return $"{say["about"]} {say.Years(age.Years)}";
    }

    public static string Source<T>(this Words say, Sourced<T> sourced)
        where T : SourceRecord =>
        sourced.File is null ? say["added by a reviewer"] : $"{sourced.File}, {say["line"]}\u00a0{sourced.Record.Line}";

    public static string What(this Words say, Decision decision) =>
        (decision.Document is { IsBirthRecord: true } ? say["Certificate entered"] : say.Of(decision.Kind))
        + decision switch
        {
            { Birth: { } birth } => $" ({say.Name(birth)}, {say.Date(birth.Born())})",
            { Subject.RejectedBirths: { } rejected } =>
                $" ({List(rejected.Select(birth => $"{say.Name(birth)}, {say.Date(birth.Born())}"))})",
            { MergedCase: { } other } => $" ({other})",
            { Document: { IsBirthRecord: true } act } =>
                $" ({say["birth|lower case"]} {say.Date(act.ImpliedBirthDate)})",
            { BirthDate.IsKnown: true } => $" ({say.Date(decision.BirthDate)})",
            { Document: { } document } => $" ({say.Document(document.Kind)}, {say.Date(document.Date)})",
            _ => "",
        };

    public static string Gives(this Words say, DecisionPreview preview)
    {
        string age = say.AgeBetween(preview.BirthDate, preview.DeathDate);
        return say["This gives an age at death of {0}.", age];
    }

    /// <summary>The risk of overstatement, and where it comes from.</summary>
    public static string Risk(this Words say, CaseFile file)
    {
        string risk = say.Percent(file.Summary.OverstatementProbability);
        string? origin = file.BaseRate switch
        {
            null => null,
            { IsDefault: true, HasOwnChecks: false } => say["from a default rate: none is published for this age"],
            { IsDefault: true } => say["from a default rate and this study’s checks"],
            { HasOwnChecks: false } => say["from the profile’s rate for this age"],
            _ => say["from the profile’s rate and this study’s checks"],
        };
        return origin is null ? risk : $"{risk} ({origin})";
    }

    /// <summary>The person that a decision was made on, as their record then was.</summary>
    public static string About(this Words say, Decision decision) =>
        decision.Subject?.Records is [var death, ..]
            ? List(
                say.Name(death),
                $"{say["birth|lower case"]} {say.Date(death.ClaimedBirthDate)}",
                $"{say["death|lower case"]} {say.Date(death.DeathDate)}",
                death.DeathPlace.Text(),
                $"{say["record"]} {death.SourceId}"
            )
            : $"{say["case|lower case"]} {decision.CaseId}";

    public static string Who(this Words say, Decision decision) =>
        $"{say["by"]} {decision.By}, {say.Moment(decision.At)}";

    public static string List(params IEnumerable<string?> parts) =>
        string.Join(" · ", parts.Where(part => !string.IsNullOrEmpty(part)));

    private static string Name(this Words say, string? givenNames, string? surname) =>
        $"{givenNames} {surname}".Trim() is { Length: > 0 } name ? name : say["No name"];
}
