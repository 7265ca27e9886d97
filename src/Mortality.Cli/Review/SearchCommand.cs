using System.CommandLine;
using Mortality.Cli.Commands;
using Mortality.Cli.Terminal;
using Mortality.Review;
using Mortality.Review.Births;
using Mortality.Web.Api;

namespace Mortality.Cli.Review;

internal static class SearchCommand
{
    public static Command Create(HostSetup setup)
    {
        Argument<string[]> names = new("NAMES")
        {
            Description = "Names in any order and spelling, a place or a birth date",
            Arity = ArgumentArity.ZeroOrMore,
        };
        Option<string> population = Field("--population", "NAME", "Whose register to search");
        population.Required = true;
        Option<string> surname = Field("--surname", "NAME", "The child's or a parent's");
        Option<string> givenNames = Field("--given-names", "NAMES", "The child's");
        Option<string> place = Field("--place", "PLACE", "Of birth, by name or code");
        Option<string> date = Field("--date", "DATE", "Of the birth or the act: a day, a month or a year");
        Option<string> father = Field("--father", "NAMES", "Any of his names");
        Option<string> mother = Field("--mother", "NAMES", "Any of her names");
        Option<int?> year = new("--year") { Description = "Put first those born around this year", HelpName = "YEAR" };
        Option<bool> json = Output.JsonOption();

        BirthQuery Query(ParseResult parsed) =>
            new BirthFilter(
                string.Join(' ', parsed.GetValue(names) ?? []),
                parsed.GetValue(surname),
                parsed.GetValue(givenNames),
                parsed.GetValue(place),
                parsed.GetValue(date),
                parsed.GetValue(father),
                parsed.GetValue(mother),
                parsed.GetValue(year)
            ).ToQuery();

        Command command = new("search", "Search the register of births.")
        {
            names,
            population,
            surname,
            givenNames,
            place,
            date,
            father,
            mother,
            year,
            json,
        };
        return command.OnDesk(
            setup,
            parsed => (AccessKind.Searched, Query(parsed).Typed()),
            (parsed, desk) =>
            {
                FoundBirths found = desk.SearchBirths(parsed.GetRequiredValue(population), Query(parsed));
                Output.Print(found.Births.Select(RecordJson.Of).ToList(), parsed.GetValue(json), CasePrinter.Births);
                if (found.IsCutShort)
                {
                    StandardError.Say("warning: more births fit than are listed. Add a name, a place or a date.");
                }
            }
        );
    }

    private static Option<string> Field(string name, string value, string description) =>
        new(name) { Description = description, HelpName = value };
}
