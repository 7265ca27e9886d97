using Mortality.Domain.Dates;
using Mortality.Domain.Names;

namespace Mortality.Formats.Gedcom;

/// <summary>Follows a person's pointers to the names of parents and spouses.</summary>
internal sealed class Relatives(Tree tree, EventValues values)
{
    /// <summary>Those of birth only. A parent on whom two families disagree is unknown.</summary>
    public (string? Father, string? Mother) Parents(Node person)
    {
        List<Node> links = [.. person.All("BIRT").SelectMany(birth => birth.All("FAMC"))];
        if (links.Count == 0)
        {
            HashSet<string?> adoptive =
            [
                .. person.All("ADOP").SelectMany(adoption => adoption.All("FAMC")).Select(link => link.Pointer),
            ];
            links = person
                .All("FAMC")
                .FindAll(link =>
                    Folding.Fold(link.Text("STAT")) != "DISPROVEN"
                    && (link.Text("PEDI") is { } pedigree ? IsByBirth(pedigree) : !adoptive.Contains(link.Pointer))
                );
        }

        Node[] families = [.. Families(links)];
        return (Parent(person, families, "HUSB", "_FREL"), Parent(person, families, "WIFE", "_MREL"));
    }

    /// <summary>The families in which the person is a partner, with the tags of that role and of the other.</summary>
    public List<(Node Family, string Role, string Other)> Unions(Node person)
    {
        List<(Node, string, string)> unions = [];
        foreach (Node family in Families(person.All("FAMS")))
        {
            if (family["HUSB"]?.Pointer == person.Id)
            {
                unions.Add((family, "HUSB", "WIFE"));
            }
            else if (family["WIFE"]?.Pointer == person.Id)
            {
                unions.Add((family, "WIFE", "HUSB"));
            }
            else
            {
                values.Warn(
                    $"the family on line {family.Line} does not have this person as its HUSB or WIFE; left out"
                );
            }
        }

        return unions;
    }

    /// <summary>The only spouse, or the one married last where the dates tell.</summary>
    public string? LastSpouse(Node person)
    {
        (Node? Spouse, PartialDate Date)[] unions =
        [
            .. Unions(person).Select(union => (union.Family[union.Other], EventValues.QuietDate(union.Family["MARR"]))),
        ];
        if (unions.Length > 1 && unions.All(union => union.Date.IsKnown))
        {
            DateOnly start = unions.Max(union => union.Date.Earliest);
            unions = [.. unions.Where(union => union.Date.Latest >= start)];
        }

        return unions is [var only] ? Name(only.Spouse) : null;
    }

    public string? Name(Node? link)
    {
        string? name = null;
        if (link is not null && link.Value is not ("" or "@VOID@") && !tree.TryName(link.Pointer ?? "", out name))
        {
            values.Warn(
                $"{link.Tag} on line {link.Line} points to a person who is missing, damaged or defined twice; "
                    + "left unknown"
            );
        }

        return name;
    }

    private static bool IsByBirth(string? pedigree) =>
        Folding.Fold(pedigree) is "" or "BIRTH" or "NATURAL" or "BIOLOGICAL" or "UNKNOWN";

    private IEnumerable<Node> Families(List<Node> links)
    {
        foreach (Node link in links.Where(link => link.Value != "@VOID@").DistinctBy(link => link.Value))
        {
            if (tree.Family(link.Pointer ?? "") is { } family)
            {
                yield return family;
            }
            else
            {
                values.Warn(
                    $"{link.Tag} on line {link.Line} points to a family that is missing, damaged or defined twice; "
                        + "left out"
                );
            }
        }
    }

    // Ancestry and Family Tree Maker mark a step-parent under the family's CHIL line.
    private string? Parent(Node person, Node[] families, string role, string relation)
    {
        string[] names =
        [
            .. families
                .Where(family =>
                    family
                        .All("CHIL")
                        .TrueForAll(child => child.Pointer != person.Id || IsByBirth(child.Text(relation)))
                )
                .SelectMany(family => family.All(role))
                .Select(Name)
                .OfType<string>()
                .DistinctBy(name => Folding.Fold(name)),
        ];
        if (names.Length > 1)
        {
            values.Warn(
                $"the FAMC lines give {names.Length} different {(role == "HUSB" ? "fathers" : "mothers")} by birth; "
                    + "left unknown"
            );
        }

        return names is [var only] ? only : null;
    }
}
