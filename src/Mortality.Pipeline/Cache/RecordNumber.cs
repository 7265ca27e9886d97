using Mortality.Domain.Documents;

namespace Mortality.Pipeline.Cache;

/// <summary>
/// A record's place in its <see cref="RecordSet{T}"/>, from zero. It changes when an extract comes or goes.
/// </summary>
internal readonly record struct RecordNumber<T>(int Value) : IComparable<RecordNumber<T>>
    where T : PersonRecord
{
    public int CompareTo(RecordNumber<T> other) => Value.CompareTo(other.Value);
}

/// <summary>A record that is left in the cache until it is read.</summary>
internal readonly record struct CachedRecord<T>(RecordSet<T> Set, RecordNumber<T> Number) : ISigned
    where T : PersonRecord
{
    public Signature Signature => Set.SignatureOf(Number);

    public T Read() => Set.Read(Number);
}
