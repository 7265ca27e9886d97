using Mortality.Domain.Populations;
using Mortality.Reports.Page;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Populations;

internal static class ProtocolSentences
{
    public static string Validation(Population population) =>
        Phrases.Sentences([
            Say["Every individual case needed a document from age {0}.", population.ValidateFromAge],
            population.FurtherEvidenceFromAge is { } further
                ? Say["From {0}, a later document was needed as well.", further]
                : null,
            population.SecondReviewFromAge is { } second
                ? Say["From {0}, a reviewer's finding needed the agreement of a second reviewer.", second]
                : null,
        ]);
}
