using System.CommandLine;
using Mortality.Estimation.LifeTables;

namespace Mortality.Cli.LifeTables;

internal sealed class A0Option
{
    private const string AndreevKingkade = "andreev-kingkade";
    private const string CoaleDemeny = "coale-demeny";

    public Option<string> Option { get; } =
        new Option<string>("--a0")
        {
            Description =
                $"The rule for infants' mean age at death [default: {AndreevKingkade} for HMD files, "
                + $"else {CoaleDemeny}]",
        }.AcceptOnlyFromAmong(AndreevKingkade, CoaleDemeny);

    public A0Rule For(ParseResult parsed, RateFiles files) =>
        parsed.GetValue(Option) switch
        {
            AndreevKingkade => A0Rule.AndreevKingkade,
            CoaleDemeny => A0Rule.CoaleDemeny,
            _ => files.A0,
        };
}
