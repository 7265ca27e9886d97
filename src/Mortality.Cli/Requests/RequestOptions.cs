using System.CommandLine;
using Mortality.Review.Requests;
using Mortality.Web.Api;

namespace Mortality.Cli.Requests;

/// <summary>The options that choose requests.</summary>
internal sealed class RequestOptions
{
    private readonly Option<string> _state = new("--state")
    {
        Description = "Only wanted, requested, received or not_found",
        HelpName = "STATE",
    };
    private readonly Option<string> _population = PopulationOption();
    private readonly Option<bool> _overdue = new("--overdue")
    {
        Description = "Only those that have had no answer in time",
    };
    private readonly Option<string> _departement = new("--departement")
    {
        Description = "Only this département, such as 29 or 971",
        HelpName = "CODE",
    };
    private readonly Option<string> _commune = new("--commune")
    {
        Description = "Only this commune, by its code or part of its name",
        HelpName = "TEXT",
    };

    public RequestOptions(Command command) =>
        Array.ForEach<Option>([_state, _population, _overdue, _departement, _commune], command.Add);

    public static Option<string> PopulationOption() =>
        new("--population") { Description = "Only this population", HelpName = "NAME" };

    public RequestQuery Read(ParseResult parsed, string? order = null) =>
        new RequestFilter
        {
            State = parsed.GetValue(_state),
            Population = parsed.GetValue(_population),
            Overdue = parsed.GetValue(_overdue),
            Departement = parsed.GetValue(_departement),
            Commune = parsed.GetValue(_commune),
            Order = order,
        }.ToQuery();
}
