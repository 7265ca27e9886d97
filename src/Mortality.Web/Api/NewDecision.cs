using System.ComponentModel;
using System.Text.Json.Serialization;
using Mortality.Domain.Review;
using Mortality.Review;

namespace Mortality.Web.Api;

// A misspelt "version" must not pass for none.
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record NewDecision
{
    public const string Attach = "attach";

    [Description(
        "accept, none_of_these_births, keep_claim, correct_date, refute, split, merge, add_document, cannot_tell, "
            + "note, agree, attach or undo"
    )]
    public required string Kind { get; init; }

    [Description("Who decides. Where there are accounts, the account's name is recorded instead")]
    public string? By { get; init; }

    public string? Note { get; init; }

    [Description("The case's version when it was read. Without it, a case that someone else has decided is refused")]
    public int? Version { get; init; }

    [Description("For accept")]
    public string? BirthId { get; init; }

    [Description("With birthLine, tells apart two births that share an id")]
    public int? BirthExtractId { get; init; }

    public int? BirthLine { get; init; }

    [Description("For none_of_these_births: the candidates that were read. Refused if the case now shows others")]
    public string[]? BirthIds { get; init; }

    [Description("For correct_date")]
    public string? BirthDate { get; init; }

    [Description("For split: the signature or id of the source that is another person's")]
    public string? SplitRecord { get; init; }

    [Description("For add_document")]
    public NewDocument? Document { get; init; }

    [Description("For add_document and note: PDF, JPEG or PNG files, each in base 64")]
    public byte[]?[]? Scans { get; init; }

    [Description("For merge: the id of the case that is the same death")]
    public string? MergedCase { get; init; }

    [Description("Needed for a decision that gives an age beyond the longest life on record")]
    public bool BeyondRecord { get; init; }

    [Description("For attach: the id of a decision that has no case, or is in doubt on this one")]
    public int? Decision { get; init; }

    public DecisionRequest ToRequest(string caseId) =>
        new(caseId, KindAsked(), By ?? "")
        {
            Note = Note,
            Attaches =
                Kind == Attach ? Decision ?? throw new WrongValueException("attach needs the id of a decision.") : null,
            Version = Version,
            BirthId = BirthId,
            BirthExtractId = BirthExtractId,
            BirthLine = BirthLine,
            BirthsShown = BirthIds,
            BirthDate = Typed.Date("The birth date", BirthDate),
            SplitRecord = SplitRecord,
            MergedCase = MergedCase,
            BeyondRecord = BeyondRecord,
            Document = Document?.ToRecord(),
            Certificate = Document?.ToDetails(),
        };

    public ScanFile[] ReadScans(CertificateSettings settings) =>
        [
            .. (Scans ?? []).Select(
                (bytes, index) => ScanFile.Read($"Scan {index + 1}", new MemoryStream(bytes ?? []), settings)
            ),
        ];

    // An attached decision brings its own kind.
    private DecisionKind KindAsked() =>
        Kind == Attach
            ? default
            : Typed.Choice<DecisionKind>("kind", Kind) ?? throw new WrongValueException("kind is empty.");
}
