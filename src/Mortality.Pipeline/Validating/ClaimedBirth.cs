using Mortality.Domain.Documents;
using Mortality.Pipeline.Cache;

namespace Mortality.Pipeline.Validating;

/// <summary>
/// A birth that a death may claim: one in the register, or one that a reviewer accepted and that has since left it.
/// </summary>
internal readonly record struct ClaimedBirth
{
    public ClaimedBirth(CachedRecord<BirthRecord> inRegister) => InRegister = inRegister;

    public ClaimedBirth(RecordRef departed) => Departed = departed;

    public CachedRecord<BirthRecord>? InRegister { get; }

    /// <summary>Where it was. Blank for a birth that is in the register.</summary>
    public RecordRef Departed { get; }

    public bool IsAmong(CachedRecord<BirthRecord>[] births) => InRegister is { } birth && births.Contains(birth);

    public RecordRef ReadSource() => InRegister is { } birth ? RecordRef.To(birth.Read()) : Departed;
}
