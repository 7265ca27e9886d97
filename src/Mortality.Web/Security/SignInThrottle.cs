namespace Mortality.Web.Security;

/// <summary>Counts wrong passwords. Not safe for two threads at once.</summary>
internal sealed class SignInThrottle(TimeProvider time)
{
    public static readonly TimeSpan Window = TimeSpan.FromMinutes(15);

    // A name alone gets the most, so that one stranger cannot lock its owner out.
    private const int PerNameAndAddress = 5;
    private const int PerAddress = 20;
    private const int PerName = 50;

    private readonly Queue<(DateTimeOffset At, string Name, string Address)> _failures = new();

    public bool Allows(string name, string address)
    {
        while (_failures.TryPeek(out var oldest) && oldest.At + Window <= time.GetUtcNow())
        {
            _failures.Dequeue();
        }

        string key = Key(name);
        return _failures.Count(failure => failure.Name == key && failure.Address == address) < PerNameAndAddress
            && _failures.Count(failure => failure.Address == address) < PerAddress
            && _failures.Count(failure => failure.Name == key) < PerName;
    }

    public void Fail(string name, string address) => _failures.Enqueue((time.GetUtcNow(), Key(name), address));

    // Of fixed size, whatever was typed.
    private static string Key(string name) => Domain.ContentHash.Of(name.ToUpperInvariant());
}
