using Mortality.Domain.Dates;

namespace Mortality.Domain.Documents;

/// <summary>What a file meant for fitting may add about a person. A study does not store it.</summary>
/// <param name="Entry">When observation began.</param>
/// <param name="LastSeen">Alive on that day, where no death is recorded.</param>
internal sealed record FollowUp(string? Population, PartialDate Entry, PartialDate LastSeen);
