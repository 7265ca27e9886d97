using Mortality.Domain;

namespace Mortality.Validation.Quality;

/// <summary>Deaths of one sex in one Lexis triangle, whether counted or individual.</summary>
internal readonly record struct DeathTally(Sex Sex, int Age, int BirthYear, int DeathYear, double Deaths)
{
    public bool IsLower => DeathYear - BirthYear == Age;
}
