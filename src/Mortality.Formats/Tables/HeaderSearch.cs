namespace Mortality.Formats.Tables;

/// <summary>Finds the header, and with it the separator, below any title.</summary>
internal static class HeaderSearch
{
    private const int FewestKnownColumns = 2;

    /// <param name="knownColumns">How many of a candidate's names mean something.</param>
    public static Header? Find(List<(int Number, string Text)> head, Func<Header, int> knownColumns)
    {
        char[] separators = DeclaredSeparator(head[0].Text) is { } declared
            ? [declared]
            : [',', ';', '\t', '|', Header.Spaces];
        (Header? Header, int Known) best = (null, FewestKnownColumns - 1);
        for (int i = 0; i < head.Count; i++)
        {
            // A title such as "Deaths, sex, age" gives way to a better header, but a header with a row under it never
            // does.
            Header? before = best.Header;
            foreach (char separator in separators)
            {
                if (Header.Split(head[i].Text, separator) is not { Length: >= FewestKnownColumns } names)
                {
                    continue;
                }

                Header header = new(head[i].Number, separator, names, head[..i]);
                int known = knownColumns(header);
                if (known > best.Known)
                {
                    best = (header, known);
                }
            }

            if (
                before is not null
                && best.Header == before
                && Header.Split(head[i].Text, before.Separator)?.Length == before.Names.Count
            )
            {
                break;
            }
        }

        return best.Header;
    }

    /// <summary>From Excel's hint, such as <c>sep=;</c>.</summary>
    public static char? DeclaredSeparator(string line) =>
        line.Trim('"', ' ')
            is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', (',' or ';' or '\t' or '|') and var separator, ..]
            ? separator
            : null;
}
