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

        return $"{say["about", "environ"]} {say.Years(age.Years)}";
    }

    public static string Source<T>(this Words say, Sourced<T> sourced)
        where T : SourceRecord =>
        sourced.File is null
            ? say["added by a reviewer", "ajouté lors de l’examen"]
            : $"{sourced.File}, {say["line", "ligne"]}\u00a0{sourced.Record.Line}";

    public static string What(this Words say, Decision decision) =>
        say.Of(decision.Kind)
        + decision switch
        {
            { Birth: { } birth } => $" ({say.Name(birth)}, {say.Date(birth.Born())})",
            { BirthDate.IsKnown: true } => $" ({say.Date(decision.BirthDate)})",
            { Document: { } document } => $" ({say.Document(document.Kind)}, {say.Date(document.Date)})",
            _ => "",
        };

    public static string Who(this Words say, Decision decision) =>
        $"{say["by", "par"]} {decision.By}, {say.Moment(decision.At)}";

    public static string List(params IEnumerable<string?> parts) =>
        string.Join(" · ", parts.Where(part => !string.IsNullOrEmpty(part)));

    private static string Name(this Words say, string? givenNames, string? surname) =>
        $"{givenNames} {surname}".Trim() is { Length: > 0 } name ? name : say["No name", "Sans nom"];
}
