using Mortality.Domain.Documents;

namespace Mortality.Domain.Lives;

/// <summary>
/// Shares the deaths of each age group among the triangles that it holds, in proportion to the deaths expected there:
/// the size of the cohort times the chance of dying in that triangle. Sizes and the curve of mortality are fitted to
/// the counts by the EM algorithm, so a cohort that is absent from the file gets no share.
/// </summary>
internal sealed class GroupSharing
{
    private const int Rounds = 200;
    private const int RoundsPerCurve = 10;

    // Younger ages say little of how many of a cohort reach the group.
    private const int StepsBelowGroups = 20;

    // A smaller part of a group goes to the other triangles, so that no cohort of 125-year-olds appears.
    private const double SmallestShare = 1e-3;

    // Shares of ages that nobody reaches, whose chances may underflow.
    private const double Negligible = 1e-9;

    private readonly LexisGrid _grid;
    private readonly int _firstStep;
    private readonly int _firstCohort;
    private readonly (double Deaths, (int Born, int Step)[] Triangles)[] _groups;
    private readonly double[] _sizes;
    private SharingCurve _curve;
    private double[] _chances;

    private GroupSharing(LexisGrid grid, DeathCount[] groups, int firstStep)
    {
        _grid = grid;
        _firstStep = Math.Max(firstStep, (2 * groups.Min(group => group.Age)) - StepsBelowGroups);
        _firstCohort = LexisGrid.CohortAt(grid.FirstYear, LexisGrid.Steps - 1);
        _groups = [.. groups.Where(group => group.Deaths > 0).Select(group => (group.Deaths, TrianglesOf(group)))];
        _sizes = [.. Enumerable.Repeat(1.0, grid.LastYear - _firstCohort + 1)];
        _curve = new SharingCurve(CentreAge: Math.Max(90, groups.Min(group => group.Age)));
        _chances = _curve.Chances(_firstStep);
    }

    /// <summary>Adds the shares to the grid.</summary>
    /// <param name="firstStep">That of the youngest age in the counts.</param>
    public static void Share(LexisGrid grid, DeathCount[] groups, int firstStep)
    {
        GroupSharing sharing = new(grid, groups, firstStep);
        sharing.Fit();
        foreach ((double deaths, (int Born, int Step)[] triangles) in sharing._groups)
        {
            double smallest = SmallestShare * triangles.Max(sharing.Expected);
            (int Born, int Step)[] kept = [.. triangles.Where(triangle => sharing.Expected(triangle) >= smallest)];
            double total = kept.Sum(sharing.Expected);
            foreach ((int Born, int Step) triangle in kept)
            {
                grid.Add(triangle.Born, triangle.Step, deaths * sharing.Expected(triangle) / total);
            }
        }
    }

    // Never zero, so that a group always has somewhere to go.
    private double Expected((int Born, int Step) triangle) =>
        (_sizes[triangle.Born - _firstCohort] * _chances[triangle.Step]) + 1e-200;

    private (int Born, int Step)[] TrianglesOf(DeathCount group)
    {
        int year = LexisGrid.YearOf(group);
        (int Born, int Step)[] all =
        [
            .. Enumerable
                .Range(2 * group.Age, LexisGrid.EndStep(group) - (2 * group.Age))
                .Select(step => (Born: LexisGrid.CohortAt(year, step), Step: step))
                .Where(triangle => group.BirthYear is null || triangle.Born == group.BirthYear),
        ];
        (int Born, int Step)[] uncounted =
        [
            .. all.Where(triangle => _grid.LabelAt(year, triangle.Step) != LexisGrid.Single),
        ];
        return uncounted.Length > 0 ? uncounted : all;
    }

    private void Fit()
    {
        double[] singleByCohort = new double[_sizes.Length];
        double[] singleByStep = new double[LexisGrid.Steps];
        foreach ((int born, double[] deaths) in _grid.Deaths)
        {
            for (int step = _firstStep; step < deaths.Length; step++)
            {
                singleByCohort[born - _firstCohort] += deaths[step];
                singleByStep[step] += deaths[step];
            }
        }

        for (int round = 0; round < Rounds; round++)
        {
            double[] byCohort = [.. singleByCohort];
            double[] byStep = [.. singleByStep];
            foreach ((double deaths, (int Born, int Step)[] triangles) in _groups)
            {
                double scale = deaths / triangles.Sum(Expected);
                foreach ((int Born, int Step) triangle in triangles)
                {
                    byCohort[triangle.Born - _firstCohort] += scale * Expected(triangle);
                    byStep[triangle.Step] += scale * Expected(triangle);
                }
            }

            if (round % RoundsPerCurve == 0)
            {
                _curve = _curve.Improved(curve => LogLikelihood(curve.Chances(_firstStep), byCohort, byStep));
                _chances = _curve.Chances(_firstStep);
            }

            double[] covered = Covered(_chances);
            for (int cohort = 0; cohort < _sizes.Length; cohort++)
            {
                _sizes[cohort] = covered[cohort] > 0 ? byCohort[cohort] / covered[cohort] : 0;
            }
        }
    }

    // Of the steps at which the deaths fall, given each cohort's total.
    private double LogLikelihood(double[] chances, double[] byCohort, double[] byStep)
    {
        double[] covered = Covered(chances);
        return byStep.Select((deaths, step) => deaths > Negligible ? deaths * Math.Log(chances[step]) : 0).Sum()
            - byCohort.Select((deaths, cohort) => deaths > Negligible ? deaths * Math.Log(covered[cohort]) : 0).Sum();
    }

    /// <summary>For each cohort, the chance of dying in the years that the counts cover.</summary>
    private double[] Covered(double[] chances)
    {
        double[] later = new double[chances.Length + 1];
        for (int step = chances.Length - 1; step >= 0; step--)
        {
            later[step] = later[step + 1] + chances[step];
        }

        double From(int year, int born) => later[Math.Clamp((2 * (year - born)) - 1, 0, chances.Length)];
        return
        [
            .. Enumerable
                .Range(_firstCohort, _sizes.Length)
                .Select(born => From(_grid.FirstYear, born) - From(_grid.LastYear + 1, born)),
        ];
    }
}
