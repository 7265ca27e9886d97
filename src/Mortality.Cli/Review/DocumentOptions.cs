using System.CommandLine;
using Mortality.Web.Api;

namespace Mortality.Cli.Review;

/// <summary>The options that describe a document which a reviewer has seen.</summary>
internal sealed class DocumentOptions
{
    private readonly Option<string> _date = Text(
        "--date",
        "DATE",
        "The document's date. For a certificate, one after the death is taken for that of the copy"
    );
    private readonly Option<int?> _age = new("--age")
    {
        Description = "The age that the document gives",
        HelpName = "N",
    };
    private readonly Option<string> _born = Text("--birth-date", "DATE", "The birth date that the document gives");
    private readonly Option<string> _place = Text("--place", "TEXT", "Where the document was drawn up");
    private readonly Option<string> _reference = Text(
        "--reference",
        "TEXT",
        "An id for the document, which releases show"
    );
    private readonly Option<string> _surname = Text("--surname", "NAME", "As the document gives it");
    private readonly Option<string> _givenNames = Text("--given-names", "NAMES", "As the document gives them");
    private readonly Option<string> _sex = Text("--sex", "F|M", "As the document gives it");
    private readonly Option<string> _father = Text("--father", "NAME", "As the document gives it");
    private readonly Option<string> _mother = Text("--mother", "NAME", "As the document gives it");
    private readonly Option<string> _actNumber = Text("--act-number", "TEXT", "A certificate's number in its register");
    private readonly Option<string> _notedDeath = Text(
        "--noted-death",
        "DATE",
        "The death in a certificate's marginal note"
    );
    private readonly Option<string> _notedPlace = Text("--noted-death-place", "TEXT", "The place in that note");
    private readonly Option<string> _foundAt = Text(
        "--found-at",
        "TEXT",
        "The town hall, archive or web address from which a certificate came"
    );

    public Option<string> Kind { get; } =
        Text(
            "--add-document",
            "KIND",
            "Add a document, such as a census or a birth certificate. Needs --date, and --age or --birth-date"
        );

    public Option[] Details =>
        [
            _date,
            _age,
            _born,
            _place,
            _reference,
            _surname,
            _givenNames,
            _sex,
            _father,
            _mother,
            _actNumber,
            _notedDeath,
            _notedPlace,
            _foundAt,
        ];

    public static Option<string> Text(string name, string value, string description) =>
        new(name) { Description = description, HelpName = value };

    public NewDocument? Read(ParseResult parsed)
    {
        if (parsed.GetValue(Kind) is not { } kind)
        {
            return null;
        }

        return new NewDocument(
            kind,
            parsed.GetValue(_date),
            parsed.GetValue(_age),
            parsed.GetValue(_born),
            parsed.GetValue(_place),
            parsed.GetValue(_reference)
        )
        {
            Surname = parsed.GetValue(_surname),
            GivenNames = parsed.GetValue(_givenNames),
            Sex = parsed.GetValue(_sex),
            FatherName = parsed.GetValue(_father),
            MotherName = parsed.GetValue(_mother),
            ActNumber = parsed.GetValue(_actNumber),
            NotedDeathDate = parsed.GetValue(_notedDeath),
            NotedDeathPlace = parsed.GetValue(_notedPlace),
            FoundAt = parsed.GetValue(_foundAt),
        };
    }
}
