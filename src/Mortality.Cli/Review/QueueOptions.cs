using System.CommandLine;
using Mortality.Review;
using Mortality.Web.Api;

namespace Mortality.Cli.Review;

/// <summary>The options that choose cases.</summary>
internal sealed class QueueOptions
{
    private readonly Option<string> _state = new("--state")
    {
        Description = "open, decided or all [default: open]",
        HelpName = "STATE",
    };
    private readonly Option<string> _population = new("--population")
    {
        Description = "Only this population",
        HelpName = "NAME",
    };
    private readonly Option<string> _verdict = new("--verdict")
    {
        Description = "Only this verdict, such as pending",
        HelpName = "VERDICT",
    };
    private readonly Option<string> _flag = new("--flag")
    {
        Description = "Only with this flag, such as age_overstated",
        HelpName = "FLAG",
    };
    private readonly Option<int?> _fromAge = new("--from-age")
    {
        Description = "Only from this age, claimed or documented",
        HelpName = "AGE",
    };
    private readonly Option<string> _search = new("--search")
    {
        Description = "Names in any order and spelling, or a case or death id",
        HelpName = "TEXT",
    };
    private readonly Option<int?> _limit = new("--limit") { Description = "Only the first so many", HelpName = "N" };

    public QueueOptions(Command command) =>
        Array.ForEach<Option>([_state, _population, _verdict, _flag, _fromAge, _search, _limit], command.Add);

    public QueuePage Find(ParseResult parsed, ReviewDesk desk)
    {
        CaseFilter filter = new()
        {
            State = parsed.GetValue(_state),
            Population = parsed.GetValue(_population),
            Verdict = parsed.GetValue(_verdict),
            Flag = parsed.GetValue(_flag),
            FromAge = parsed.GetValue(_fromAge),
            Search = parsed.GetValue(_search),
        };
        int limit = parsed.GetValue(_limit) ?? int.MaxValue;
        if (limit < 1)
        {
            throw new WrongValueException("--limit must be at least 1.");
        }

        return desk.Queue(filter.ToQuery() with { PageSize = limit });
    }
}
