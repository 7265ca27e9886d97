using System.ComponentModel;
using Mortality.Pipeline.Review;
using Mortality.Validation;

namespace Mortality.Web.Api;

internal sealed record CaseFilter(
    [Description("open (the default), decided or all")] string? State,
    string? Population,
    [Description("As in cases.csv, such as pending")] string? Verdict,
    [Description("As in cases.csv, such as age_overstated")] string? Flag,
    [Description("Claimed or documented")] int? FromAge,
    [Description("Names in any order and spelling, or a case or death id")] string? Search)
{
    public QueueQuery ToQuery() => new()
    {
        State = Typed.Choice<QueueState>("state", State) ?? QueueState.Open,
        Population = string.IsNullOrWhiteSpace(Population) ? null : Population,
        Verdict = Typed.Choice<Verdict>("verdict", Verdict),
        Flag = Typed.Choice<Flag>("flag", Flag),
        FromAge = FromAge,
        Search = string.IsNullOrWhiteSpace(Search) ? null : Search,
    };
}
