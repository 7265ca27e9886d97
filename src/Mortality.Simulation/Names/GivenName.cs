namespace Mortality.Simulation.Names;

/// <summary>One given name in each language in which a clerk may write it.</summary>
internal sealed record GivenName(string French, string Dutch, string Latin)
{
    /// <summary>Reads names written <c>French</c> or <c>French/Dutch/Latin</c>, separated by white space.</summary>
    public static GivenName[] List(string text) =>
        [
            .. Words
                .Of(text)
                .Select(name => name.Split('/'))
                .Select(forms => new GivenName(forms[0], forms[forms.Length / 2], forms[^1])),
        ];
}
