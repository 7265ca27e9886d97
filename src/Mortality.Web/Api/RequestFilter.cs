using System.ComponentModel;
using Mortality.Domain.Review;
using Mortality.Review.Requests;
using static Mortality.Web.Desk.Queue.QueueAddress;

namespace Mortality.Web.Api;

internal sealed record RequestFilter
{
    [Description("wanted, requested, received or not_found; by default all")]
    public string? State { get; init; }

    public string? Population { get; init; }

    [Description("Only those that have had no answer in time")]
    public bool? Overdue { get; init; }

    [Description("Such as 29, 2A or 971")]
    public string? Departement { get; init; }

    [Description("A code, or part of a name")]
    public string? Commune { get; init; }

    [Description("priority (the default) or commune")]
    public string? Order { get; init; }

    public RequestQuery ToQuery() =>
        new()
        {
            State = Typed.Choice<RequestState>("state", State),
            Population = Text(Population),
            IsOverdue = Overdue == true,
            Departement = Text(Departement),
            Commune = Text(Commune),
            Order = Typed.Choice<RequestOrder>("order", Order) ?? RequestOrder.Priority,
        };
}
