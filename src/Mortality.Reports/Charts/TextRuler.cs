using OxyPlot;

namespace Mortality.Reports.Charts;

/// <summary>
/// Guesses the room that text will take in the reader's browser. OxyPlot's own measure is too narrow, which cuts off
/// the end of a legend.
/// </summary>
internal sealed class TextRuler() : PdfRenderContext(1, 1, OxyColors.White)
{
    // A digit of Arial, which is a little wider than its average letter.
    private const double CharacterWidth = 0.56;

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        new(text.Length * CharacterWidth * fontSize, fontSize);
}
