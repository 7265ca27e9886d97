using Mortality.Domain.Review;
using Mortality.Storage.Review;
using Mortality.Validation;

namespace Mortality.Review.Requests;

/// <summary>
/// How far the protocol has been met at one age. Each case is either required or drawn, and is in one of the other
/// counts.
/// </summary>
internal sealed class AgeProgress(string population, int age)
{
    public string Population => population;

    /// <summary>The higher of the claimed and the documented.</summary>
    public int Age => age;

    public int Required { get; private set; }

    public int Drawn { get; private set; }

    public int InRegisters { get; private set; }

    public int Received { get; private set; }

    public int Requested { get; private set; }

    public int NotFound { get; private set; }

    public int Refuted { get; private set; }

    public int Wanted { get; private set; }

    /// <param name="inRegisters">As the last run left them. They are too many to be read one by one.</param>
    public static List<AgeProgress> Of(IEnumerable<Request> requests, IEnumerable<SoughtCount> inRegisters)
    {
        Dictionary<(string, int), AgeProgress> ages = [];
        AgeProgress At(string name, int years) =>
            ages.TryGetValue((name, years), out AgeProgress? known) ? known : ages[(name, years)] = new(name, years);

        foreach (SoughtCount same in inRegisters)
        {
            AgeProgress progress = At(same.Population, same.HighestAge);
            progress.AddNeed((DocumentNeed)same.Need, same.Count);
            progress.InRegisters += same.Count;
        }

        foreach (Request request in requests)
        {
            if (request.Need != DocumentNeed.None && request.Case.DocumentStatus != (int)DocumentStatus.InRegisters)
            {
                At(request.Case.Population, request.Case.HighestAge).Add(request);
            }
        }

        return [.. ages.Values.OrderBy(one => one.Population, StringComparer.Ordinal).ThenBy(one => one.Age)];
    }

    private void AddNeed(DocumentNeed need, int count)
    {
        if (need == DocumentNeed.Required)
        {
            Required += count;
        }
        else
        {
            Drawn += count;
        }
    }

    private void Add(Request request)
    {
        AddNeed(request.Need, 1);
        switch (request)
        {
            case { Document: DocumentStatus.InRegisters }:
                InRegisters++;
                break;
            case { Document: DocumentStatus.Refuted }:
                Refuted++;
                break;
            case { Document: DocumentStatus.Entered } or { State: RequestState.Received }:
                Received++;
                break;
            case { State: RequestState.Requested }:
                Requested++;
                break;
            case { State: RequestState.NotFound }:
                NotFound++;
                break;
            default:
                Wanted++;
                break;
        }
    }
}
