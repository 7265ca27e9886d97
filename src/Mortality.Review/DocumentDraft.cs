using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using static Mortality.Review.DecisionDraft;

namespace Mortality.Review;

/// <summary>
/// Checks the document and the scans of a request, and gives them as a decision keeps them. Every method may throw
/// <see cref="DecisionRefusedException"/>.
/// </summary>
internal static class DocumentDraft
{
    private const int LongestText = 500;

    public static EvidenceRecord Document(DecisionRequest request, DeathRecord death)
    {
        if (
            request.Document
                is not { Date.IsKnown: true, Age: null or (>= 0 and <= 150), ImpliedBirthDate.IsKnown: true } document
            || string.IsNullOrWhiteSpace(document.Kind)
        )
        {
            throw new DecisionRefusedException(
                Refusal.IncompleteDocument,
                "A document needs a kind, a date, and an age or a birth date."
            );
        }

        Require(
            !document.Date.IsBefore(document.BirthDate),
            Refusal.DocumentBeforeBirth,
            $"The document is dated {document.Date}, before the birth that it gives ({document.BirthDate})."
        );
        CheckLengths(document.Surname, document.GivenNames, document.FatherName, document.MotherName);
        document = document with { ExtractId = 0, Line = 0 };

        // A certificate's names are compared with the death's, so it has only those that were typed.
        return document.IsBirthRecord
            ? document
            : document with
            {
                Surname = document.Surname ?? death.Surname,
                GivenNames = document.GivenNames ?? death.GivenNames,
            };
    }

    /// <summary>Null unless the request enters a birth certificate.</summary>
    public static CertificateDetails? Details(DecisionRequest request)
    {
        CertificateDetails details = request.Certificate ?? new CertificateDetails();
        if (request is { Kind: DecisionKind.AddDocument, Document.IsBirthRecord: true })
        {
            CheckLengths(details.ActNumber, details.FoundAt, details.NotedDeathPlace.Label);
            return details;
        }

        Require(
            details == new CertificateDetails(),
            Refusal.NotACertificate,
            "An act number, a marginal note and where it was found go only with a birth or a baptism."
        );
        return null;
    }

    public static ScanRef[]? Scans(DecisionRequest request)
    {
        if (request.Scans.Count == 0)
        {
            return null;
        }

        Require(
            request.Kind is DecisionKind.AddDocument or DecisionKind.Note
                && request.Scans.Count <= ScanFile.MostInOneDecision,
            Refusal.StrayScan,
            $"Scans go with a document or a note, at most {ScanFile.MostInOneDecision} at a time."
        );
        return [.. request.Scans.Select(scan => scan.Ref).Distinct()];
    }

    private static void CheckLengths(params string?[] texts) =>
        Require(
            texts.All(text => !(text?.Length > LongestText)),
            Refusal.TextTooLong,
            $"A field of the document is longer than {LongestText} characters."
        );
}
