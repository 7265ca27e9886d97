using Mortality.Domain.Documents;
using Mortality.Domain.Populations;
using Mortality.Linkage.Merging;

namespace Mortality.Pipeline.Merging;

/// <summary>
/// Finds the cases that may repeat another death. Only deaths that share two of their <see cref="NearKeys"/> are read
/// and compared.
/// </summary>
/// <param name="keys">By record number.</param>
internal sealed class DuplicateFinder(MergedDeaths deaths, MergeKeys[] keys, Splits splits, Population population)
{
    // More deaths than this under one key show a filler, such as 1 January, and no repeat.
    private const int LargestGroup = 50;

    /// <returns>Each pair both ways, in order of position.</returns>
    public ILookup<DeathPosition, DeathPosition> Find()
    {
        // A repeat with another birth date may claim any age. One with the same birth date is about as old as the case.
        Func<DeathPosition, ulong?>[] routes =
        [
            death => KeysOf(death).NameAndDeath,
            death => IsNearlyCase(death) ? KeysOf(death).NameAndBirth : null,
            death => IsNearlyCase(death) ? KeysOf(death).BothDates : null,
        ];
        return routes
            .AsParallel()
            .SelectMany(PairsSharing)
            .Distinct()
            .OrderBy(pair => (pair.Death.Value, pair.Other.Value))
            .AsSequential()
            .ToLookup(pair => pair.Death, pair => pair.Other);
    }

    private NearKeys KeysOf(DeathPosition death) => keys[deaths.NumbersOf(death)[0].Value].Near;

    private bool IsCase(DeathPosition death) => population.IsCase(deaths[death].ClaimedAge);

    private bool IsNearlyCase(DeathPosition death) =>
        IsCase(death) || deaths[death].ClaimedAge >= population.CaseFromAge - 1;

    private List<(DeathPosition Death, DeathPosition Other)> PairsSharing(Func<DeathPosition, ulong?> keyOf)
    {
        (ulong[] sorted, DeathPosition[] positions) = HashSort.Of(
            deaths.Count,
            index => keyOf(new DeathPosition(index)),
            index => new DeathPosition(index)
        );
        List<(DeathPosition, DeathPosition)> pairs = [];
        int start = 0;
        while (start < sorted.Length)
        {
            int end = HashSort.EndOfRun(sorted, start);
            if (end - start is > 1 and <= LargestGroup)
            {
                AddPairs(positions[start..end], pairs);
            }

            start = end;
        }

        return pairs;
    }

    private void AddPairs(DeathPosition[] group, List<(DeathPosition, DeathPosition)> pairs)
    {
        if (!group.Any(IsCase))
        {
            return;
        }

        Death[] read = Array.ConvertAll(group, deaths.Read);
        DeathRecord[] blanked = Array.ConvertAll(read, death => deaths.Placeholders.Blank(death.Record));
        for (int i = 0; i < group.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                if (NearRepeats.MayBeOne(blanked[i], blanked[j]) && !splits.KeepsApart(read[i], read[j]))
                {
                    pairs.Add((group[i], group[j]));
                    pairs.Add((group[j], group[i]));
                }
            }
        }
    }
}
