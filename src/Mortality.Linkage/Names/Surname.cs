namespace Mortality.Linkage.Names;

/// <param name="Whole">Every word run together, so that De La Tour is Delatour.</param>
/// <param name="Forms">
/// The whole, then each name that may stand for it: either side of "dit", either half of a double name, the name
/// without its particles.
/// </param>
/// <param name="Number">Its place in its <see cref="Vocabulary"/>, if it has one.</param>
internal sealed record Surname(Word Whole, Word[] Forms, int Number = -1);
