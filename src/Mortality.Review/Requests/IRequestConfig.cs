using Mortality.Review.Requests.Letters;
using Mortality.Review.Requests.Places;

namespace Mortality.Review.Requests;

/// <summary>What the requests need of the config folder, as it is now.</summary>
internal interface IRequestConfig
{
    Communes Communes();

    ArchiveLinks Archives();

    LetterTemplate Template(LetterLanguage language);

    /// <summary>The populations whose place codes are INSEE's.</summary>
    IReadOnlySet<string> FrenchPopulations();
}
