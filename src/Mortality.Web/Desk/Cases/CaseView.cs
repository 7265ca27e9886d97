using Microsoft.AspNetCore.Http;
using Mortality.Review;

namespace Mortality.Web.Desk.Cases;

/// <summary>A case as one request shows it.</summary>
internal sealed record CaseView(CaseFile File, QueueQuery Query)
{
    /// <summary>A form that was not recorded. What the reviewer typed is shown again.</summary>
    public IFormCollection Typed { get; init; } = FormCollection.Empty;

    public DecisionRefusedException? Refused { get; init; }

    /// <summary>A decision that looks like a slip. It is recorded only if the reviewer makes it again.</summary>
    public DecisionPreview? Questioned { get; init; }

    public bool HasExpired { get; init; }
}
