using Mortality.Domain;
using Mortality.Pipeline.Ingest;
using Mortality.Storage;

namespace Mortality.Cli.Extracts;

internal sealed record ActionRow(string Action, string By, string? Note, DateTime At);

/// <summary>An extract's stay at one path, as <c>--json</c> prints it.</summary>
internal sealed record ExtractRow(
    int Id,
    string Population,
    string Kind,
    string Path,
    string State,
    int Rows,
    int RejectedRows,
    long Bytes,
    string Sha256,
    DateTime ArrivedAt,
    DateTime? EndedAt,
    IReadOnlyList<ActionRow> Actions
)
{
    public static ExtractRow Of(ListedExtract listed)
    {
        (Delivery delivery, Extract extract, IReadOnlyList<ExtractAction> actions) = listed.Entry;
        return new ExtractRow(
            extract.Id,
            extract.Population,
            Wording.Of(extract.Kind),
            delivery.Path,
            extract.IsPurged ? "purged" : Wording.Of(listed.State),
            extract.Rows,
            extract.RejectedRows,
            extract.Bytes,
            extract.Sha256,
            delivery.ArrivedAt,
            delivery.EndedAt,
            [.. actions.Select(action => new ActionRow(Wording.Of(action.Kind), action.By, action.Note, action.At))]
        );
    }
}
