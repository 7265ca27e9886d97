using Mortality.Domain;
using Mortality.Estimation.Laws;

namespace Mortality.Estimation.LifeTables.Closures;

/// <summary>
/// The oldest ages from another source. Below them the table is closed as the HMD does, which bridges any ages that
/// neither source observes.
/// </summary>
internal sealed class TailClosure : Closure
{
    /// <summary>Mortality rises by about a tenth from one age to the next, and chance moves it by another.</summary>
    private const double LargestStep = 1.35;

    private readonly AgeRate[] rates;
    private readonly LawFit fit;
    private readonly FitWarning[] warnings;

    public TailClosure(IReadOnlyList<AgeRate> given, Func<int, MortalityLaw>? law, int? fromAge)
    {
        rates = [.. given.Where(rate => rate.Age >= (fromAge ?? 0))];
        if (rates.Length == 0 || rates[0].Age > fromAge || rates[^1].Age > AgeRates.OldestAge)
        {
            throw new LifeTableException(
                fromAge is null
                    ? $"The tail needs rates, at ages up to {AgeRates.OldestAge}."
                    : $"The tail has no rate at age {fromAge}."
            );
        }

        LawComparison laws = LawComparison.Fit(rates);
        LawFit? chosen = law is null
            ? laws.BestConverged
            : new LawFitter(rates, known: laws.Models).Fit(law(rates[0].Age));
        fit = chosen ?? throw new LifeTableException("The tail has too few ages with deaths to fit a law.");
        warnings =
        [
            .. laws.Warnings.Where(warning => warning.Code == FitWarning.IncompleteFirstAge),
            .. ClosingLaws.Warnings(fit, laws.Deaths),
        ];
    }

    internal override ClosedRates Close(Schedule schedule)
    {
        int from = Math.Max(rates[0].Age, schedule.FirstAge);
        double[] observed =
        [
            .. rates
                .Where(rate => rate.Age >= from)
                .TakeWhile(HasEnoughDeaths)
                .Select(rate => rate.Deaths / rate.Exposure),
        ];
        int lawFrom = from + observed.Length;
        int openAge = Math.Max(HmdRules.OpenAge(schedule), Math.Max(lawFrom, rates[^1].Age));
        (double[] below, int bridgeFrom) = Below(schedule, from);
        schedule.Warnings.AddRange(warnings);
        if (
            below is [.., var last]
            && (observed is [var first, ..] ? first : fit.Hazard(from + 0.5)) / last
                is > LargestStep
                    or < 1 / LargestStep
        )
        {
            schedule.Warnings.Add(
                new FitWarning(
                    LifeTableWarnings.TailStep,
                    $"The rates jump where the tail starts, at {from}: its cohorts had another level of mortality. "
                        + "Start it at a higher age."
                )
            );
        }

        string bridge =
            bridgeFrom < from ? $"Kannisto, as the HMD fits it, gives the rates from {bridgeFrom} to {from - 1}. " : "";
        string kept = observed.Length > 0 ? $"The tail's observed rates serve from {from} to {lawFrom - 1}. " : "";
        var closing = new Closing(
            "tail",
            from,
            fit.Model,
            $"{bridge}{kept}{fit.Title}, fitted to the tail, gives the rates from {lawFrom} to {openAge}+."
        );
        return new ClosedRates(
            [.. below, .. observed, .. ClosingLaws.Rates(schedule, fit.Hazard, lawFrom, openAge)],
            closing,
            bridgeFrom
        );
    }

    private static bool HasEnoughDeaths(AgeRate rate) => rate is { Deaths: >= FitWarning.EnoughDeaths, Exposure: > 0 };

    private static (double[] Rates, int BridgeFrom) Below(Schedule schedule, int from)
    {
        int usable = schedule.IsPublished ? schedule.LastAge : HmdRules.FirstSmoothedAge(schedule);
        if (from <= usable)
        {
            return (schedule.RatesBelow(from), from);
        }

        ClosedRates closed = Hmd.Close(schedule);
        int count = from - schedule.FirstAge;
        if (closed.Closing.Law is not null && closed.Rates.Length >= count)
        {
            return (closed.Rates[..count], closed.Closing.FromAge);
        }

        throw new LifeTableException(
            $"The rates stop at age {schedule.LastAge}, and cannot be joined to a tail that starts at {from}."
        );
    }
}
