using System.Collections.Immutable;

namespace Mortality.Storage.Locks;

/// <summary>
/// The locks under which one piece of work goes on, each known by the token that it was given when it was taken. A
/// process that was frozen may have lost one without knowing. Its token has then changed, and the work may change
/// nothing more.
/// </summary>
internal sealed class Fence(IEnumerable<Guid> inherited)
{
    private const string Mark = "lock lost";

    private ImmutableList<Guid> _tokens = [.. inherited];

    public ImmutableList<Guid> Tokens => _tokens;

    public static StorageException Breach() =>
        new("This work was taken over while its process did not answer, and stops here. It has spoilt nothing.")
        {
            Data = { [Mark] = true },
        };

    public static bool IsBreach(Exception error) => error.Data.Contains(Mark);

    public void Add(Guid token) => ImmutableInterlocked.Update(ref _tokens, tokens => tokens.Add(token));

    public void Remove(Guid token) => ImmutableInterlocked.Update(ref _tokens, tokens => tokens.Remove(token));
}
