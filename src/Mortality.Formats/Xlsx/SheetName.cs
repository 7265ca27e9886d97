using System.Text.RegularExpressions;
using Mortality.Domain.Names;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Xlsx;

/// <param name="All">Those of its workbook. They tell the D of N, M, D from that of A, B, C, D.</param>
internal sealed partial record SheetName(string Own, IReadOnlyList<string> All)
{
    public bool IsALetter => LetterOf(Own) is not null;

    public ActType? TypeByLetter(TableLanguage language) =>
        LetterOf(Own) is { } letter
            ? ActLetters.TypeOf(letter, [letter, .. All.Select(LetterOf).OfType<string>()], language)
            : null;

    private static string? LetterOf(string name) =>
        LetterAndYears().Match(Folding.Fold(name)) is { Success: true } match ? match.Value[..1] : null;

    [GeneratedRegex("^[A-Z]( ?[0-9]{4})*$")]
    private static partial Regex LetterAndYears();
}
