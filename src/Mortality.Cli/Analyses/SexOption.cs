using System.CommandLine;
using Mortality.Domain;

namespace Mortality.Cli.Analyses;

/// <param name="help">What the command does without it.</param>
internal sealed class SexOption(string help)
{
    public Option<string> Option { get; } =
        new Option<string>("--sex") { Description = help }.AcceptOnlyFromAmong("F", "M", "f", "m");

    /// <summary>Whose rates they are, within a sentence.</summary>
    public static string People(Sex sex) =>
        sex switch
        {
            Sex.Female => "women",
            Sex.Male => "men",
            _ => "both sexes",
        };

    /// <summary>Null for anything but F or M, in either case.</summary>
    public static Sex? Parse(string? code) =>
        code?.ToUpperInvariant() switch
        {
            "F" => Sex.Female,
            "M" => Sex.Male,
            _ => null,
        };

    public Sex? Read(ParseResult parsed) => Parse(parsed.GetValue(Option));
}
