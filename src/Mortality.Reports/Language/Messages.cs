using System.Runtime.CompilerServices;

namespace Mortality.Reports.Language;

/// <summary>
/// Translates the finished English messages of the other projects. They are made in English, since some are public and
/// others are stored in studies.
/// </summary>
internal static class Messages
{
    private static readonly ConditionalWeakTable<Translation, ILookup<string, MessageTemplate>> Templates = [];

    /// <summary>A message of which any part is unknown stays wholly in English.</summary>
    public static string Message(this Translation say, string english) => say.MessageOrNull(english) ?? english;

    /// <summary>Null where the language's templates do not account for the whole message.</summary>
    public static string? MessageOrNull(this Translation say, string english)
    {
        ILookup<string, MessageTemplate> templates = Templates.GetValue(say, MessageTemplate.AllIn);
        return templates.Count == 0 ? null : new MessageMatcher(say, templates).Translate(english);
    }
}
