using System.ComponentModel;
using Mortality.Review;
using Mortality.Validation;

namespace Mortality.Web.Api;

// Not positional: the OpenAPI generator fails on descriptions of a constructor's parameters.
internal sealed record CaseFilter
{
    [Description("open (the default), decided or all")]
    public string? State { get; init; }

    public string? Population { get; init; }

    [Description("As in cases.csv, such as pending")]
    public string? Verdict { get; init; }

    [Description("As in cases.csv, such as age_overstated")]
    public string? Flag { get; init; }

    [Description("Claimed or documented")]
    public int? FromAge { get; init; }

    [Description("Names in any order and spelling, or a case or death id")]
    public string? Search { get; init; }

    public QueueQuery ToQuery() =>
        new()
        {
            State = Typed.Choice<QueueState>("state", State) ?? QueueState.Open,
            Population = string.IsNullOrWhiteSpace(Population) ? null : Population,
            Verdict = Typed.Choice<Verdict>("verdict", Verdict),
            Flag = Typed.Choice<Flag>("flag", Flag),
            FromAge = FromAge,
            Search = string.IsNullOrWhiteSpace(Search) ? null : Search,
        };
}
