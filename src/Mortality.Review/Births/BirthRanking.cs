using Mortality.Domain.Dates;
using Mortality.Storage.Review;

namespace Mortality.Review.Births;

/// <summary>How well one birth fits a query. Of two, the lesser comes first.</summary>
/// <param name="IsFar">Outside the years around the one given, or dated more vaguely than the date given.</param>
/// <param name="IsIndirect">A name that was typed is not the child's own, but a parent's or the place's.</param>
internal sealed record RankedBirth(int ExtractId, int Line, bool IsFar, bool IsIndirect, int Likeness, int YearsAway)
{
    public (bool, bool, int, int, int, int) Order => (IsFar, IsIndirect, -Likeness, YearsAway, ExtractId, Line);
}

/// <summary>Compares births with a query, field by field.</summary>
internal sealed class BirthRanking(BirthQuery query)
{
    public const int YearsAround = 12;

    private readonly NameSearch _text = new(query.Text ?? "");
    private readonly NameSearch _surname = new(query.Surname ?? "");
    private readonly NameSearch _givenNames = new(query.GivenNames ?? "");
    private readonly NameSearch _place = new(query.Place ?? "");
    private readonly NameSearch _father = new(query.Father ?? "");
    private readonly NameSearch _mother = new(query.Mother ?? "");

    /// <summary>Folded.</summary>
    public string[] Words =>
        [.. new[] { _text, _surname, _givenNames, _place, _father, _mother }.SelectMany(typed => typed.Words)];

    /// <summary>Those that may be the child's surname.</summary>
    public string[] SurnameWords => _surname.Words.Length > 0 ? _surname.Words : _text.Words;

    /// <summary>The best of the births that fit.</summary>
    public List<RankedBirth> Best(IEnumerable<BirthOutline> births, int take) =>
        [.. births.Select(Rank).OfType<RankedBirth>().OrderBy(birth => birth.Order).Take(take)];

    private RankedBirth? Rank(BirthOutline birth)
    {
        int likeness = 0;
        bool Fits(NameSearch field, params ReadOnlySpan<string?> texts)
        {
            if (field.Words.Length == 0)
            {
                return true;
            }

            int ofField = field.Likeness(string.Join(' ', texts));
            likeness += ofField;
            return ofField > 0;
        }

        // An act often gives a parent's given names alone. The child bears the father's surname, or else the mother's.
        string? fathersSurname = birth.Father is null ? null : birth.Surname;
        string? mothersSurname = birth.Father is null ? birth.Surname : null;
        if (
            !Fits(_givenNames, birth.GivenNames)
            || !Fits(_place, birth.Place, birth.PlaceCode)
            || !Fits(_father, birth.Father, fathersSurname)
            || !Fits(_mother, birth.Mother, mothersSurname)
        )
        {
            return null;
        }

        bool isOwnSurname = Fits(_surname, birth.Surname);
        if (!isOwnSurname && !Fits(_surname, birth.Father, birth.Mother))
        {
            return null;
        }

        bool isOwnName = Fits(_text, birth.Surname, birth.GivenNames);
        if (
            !isOwnName
            && !Fits(_text, birth.Surname, birth.GivenNames, birth.Place, birth.PlaceCode, birth.Father, birth.Mother)
        )
        {
            return null;
        }

        int yearsAway = Math.Abs((birth.Year - query.AroundYear) ?? 0);
        bool isFar = query.Date.IsKnown ? IsVaguer(birth.BirthDate) : yearsAway > YearsAround;
        return new RankedBirth(birth.ExtractId, birth.Line, isFar, !isOwnSurname || !isOwnName, likeness, yearsAway);
    }

    private bool IsVaguer(PartialDate born) => born.IsKnown && born.Width > query.Date.Width;
}
