using Mortality.Domain.Lives;
using Mortality.Estimation.Observed;

namespace Mortality.Estimation.Tails;

/// <summary>
/// Where one life ended and where it had to end to be listed: under the first window, and under any second one.
/// </summary>
internal readonly record struct CoarseLife(
    ObservedLife Life,
    LexisRegion End,
    LexisRegion Listed,
    LexisRegion? LaterEnd,
    LexisRegion? LaterListed
)
{
    public bool IsSharp => End.IsSharp && Listed.IsSharp && LaterEnd?.IsSharp != false && LaterListed?.IsSharp != false;
}

/// <summary>The lives of a tail that were censored, or whose age at death is known only within a range.</summary>
internal sealed class CoarseTail
{
    private readonly List<CoarseLife> _lives = [];

    public CoarseTail(ObservedLife[] lives, int threshold, TruncationWindow window)
    {
        RegionTerms terms = new();
        foreach (
            FollowedLife followed in FollowedLife.From(Array.ConvertAll(lives, WithinADay), threshold, life =>
                Outside += life.Count
            )
        )
        {
            ObservedLife life = followed.Life;
            (LexisRegion first, LexisRegion? later) = window.RegionsFor(life);
            (LexisRegion end, LexisRegion? laterEnd) = NotEmpty(
                followed.End.Intersect(first),
                later?.Intersect(followed.End)
            );
            if (end.IsEmpty || !window.CanHold(life.DeathDate))
            {
                if (!life.IsContinuation)
                {
                    Outside += life.Count;
                }

                continue;
            }

            (LexisRegion listed, LexisRegion? laterListed) = NotEmpty(
                followed.Listed.Intersect(first),
                later?.Intersect(followed.Listed)
            );
            _lives.Add(new CoarseLife(life, end, listed, laterEnd, laterListed));
            terms.Add(life.Count, end, laterEnd);
            terms.Add(-life.Count, listed, laterListed);
            if (life.Died)
            {
                Deaths += life.Count;
            }

            if (!life.Died)
            {
                Censored += life.Count;
            }

            if (life.Died)
            {
                YearsLived += life.Count * (Middle(end) - threshold);
            }
        }

        Terms = terms.ToArray();
    }

    public IReadOnlyList<CoarseLife> Lives => _lives;

    public RegionTerm[] Terms { get; }

    public double Deaths { get; }

    public double Censored { get; }

    public double Outside { get; private set; }

    public double YearsLived { get; }

    // Several lives that end at one exact age.
    private static ObservedLife WithinADay(ObservedLife life) =>
        life.End.IsPoint ? life with { End = life.End with { To = life.End.From + (1.0 / 366) } } : life;

    private static (LexisRegion First, LexisRegion? Later) NotEmpty(LexisRegion first, LexisRegion? later)
    {
        if (later is not { IsEmpty: false } second)
        {
            return (first, null);
        }

        return first.IsEmpty ? (second, null) : (first, second);
    }

    private static double Middle(LexisRegion end) =>
        double.IsFinite(end.Highest) ? (end.Lowest + end.Highest) / 2 : end.Lowest;
}
