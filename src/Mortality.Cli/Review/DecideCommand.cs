using System.CommandLine;
using Mortality.Cli.Commands;
using Mortality.Cli.Terminal;
using Mortality.Domain;
using Mortality.Domain.Review;
using Mortality.Review;
using Mortality.Web.Api;

namespace Mortality.Cli.Review;

internal static class DecideCommand
{
    public static Command Create(HostSetup setup)
    {
        Argument<string> id = ReviewCommand.CaseArgument();
        Option<string> by = ReviewCommand.ByOption();
        Option<string> note = Text("--note", "TEXT", "Why");
        Option<int?> version = Number("--case-version", "The version that you saw. Needed to overrule someone else");
        Option<string> accept = Text("--accept", "BIRTH_ID", "This is the person's birth");
        Option<int?> extract = Number("--extract", "With --accept and --line, where two births share an id");
        Option<int?> line = Number("--line", "With --accept: the birth's line in its file");
        Option<bool> none = new("--none-of-these-births")
        {
            Description = "No birth that the case shows is the person's",
        };
        Option<bool> keep = new("--keep-claim") { Description = "The claimed birth date is right" };
        Option<string> correct = Text("--correct-date", "DATE", "The true birth date");
        Option<bool> refute = new("--refute") { Description = "The claim is false, and the true date unknown" };
        Option<string> split = Text("--split", "RECORD", "This death record, by id or signature, is another person's");
        Option<string> merge = Text("--merge", "CASE_ID", "That case is the same death");
        Option<string> document = Text(
            "--add-document",
            "KIND",
            "Add a document, such as a census or a birth certificate. Needs --date, and --age or --birth-date"
        );
        Option<string> date = Text(
            "--date",
            "DATE",
            "The document's date. For a certificate, one after the death is taken for that of the copy"
        );
        Option<int?> age = Number("--age", "The age that the document gives");
        Option<string> born = Text("--birth-date", "DATE", "The birth date that the document gives");
        Option<string> place = Text("--place", "TEXT", "Where the document was drawn up");
        Option<string> reference = Text("--reference", "TEXT", "Where the document is kept");
        Option<int?> attach = Number(
            "--attach",
            "That decision, which is in doubt or has no case, is about this person"
        );
        Option<bool> undo = new("--undo") { Description = "Take back the last decision" };
        Option<bool> beyondRecord = ReviewCommand.BeyondRecordOption();
        Option<bool> json = Output.JsonOption();
        (Option Option, string Kind, Option[] Details)[] actions =
        [
            (accept, Wording.Of(DecisionKind.Accept), [extract, line]),
            (none, Wording.Of(DecisionKind.NoneOfTheseBirths), []),
            (keep, Wording.Of(DecisionKind.KeepClaim), []),
            (correct, Wording.Of(DecisionKind.CorrectDate), []),
            (refute, Wording.Of(DecisionKind.Refute), []),
            (split, Wording.Of(DecisionKind.Split), []),
            (merge, Wording.Of(DecisionKind.Merge), []),
            (document, Wording.Of(DecisionKind.AddDocument), [date, age, born, place, reference]),
            (undo, Wording.Of(DecisionKind.Undo), []),
            (attach, NewDecision.Attach, []),
        ];
        Command command = new("decide", "Record a decision. The next run applies it.")
        {
            id,
            by,
            note,
            accept,
            none,
            keep,
            correct,
            refute,
            split,
            merge,
            document,
            undo,
            attach,
            beyondRecord,
            version,
            extract,
            line,
            date,
            age,
            born,
            place,
            reference,
            json,
        };
        return command.OnStudy<ReviewDesk>(setup, (parsed, desk) =>
        {
            NewDecision decision = new()
            {
                Kind = Chosen(parsed, actions),
                Decision = parsed.GetValue(attach),
                By = parsed.GetValue(by),
                Note = parsed.GetValue(note),
                Version = parsed.GetValue(version),
                BirthId = parsed.GetValue(accept),
                BirthExtractId = parsed.GetValue(extract),
                BirthLine = parsed.GetValue(line),
                BirthDate = parsed.GetValue(correct),
                SplitRecord = parsed.GetValue(split),
                MergedCase = parsed.GetValue(merge),
                BeyondRecord = parsed.GetValue(beyondRecord),
                Document = parsed.GetValue(document) is { } kind
                    ? new NewDocument(
                        kind,
                        parsed.GetValue(date),
                        parsed.GetValue(age),
                        parsed.GetValue(born),
                        parsed.GetValue(place),
                        parsed.GetValue(reference)
                    )
                    : null,
            };
            Output.Print(
                Record(desk, decision.ToRequest(parsed.GetRequiredValue(id))),
                parsed.GetValue(json),
                recorded =>
                    Output.Line(
                        $"Recorded decision {recorded.Id} on case {recorded.CaseId}: "
                            + $"{CasePrinter.Summary(recorded)}. The next run applies it."
                    )
            );
        });
    }

    private static DecisionJson Record(ReviewDesk desk, DecisionRequest request)
    {
        try
        {
            Decision recorded = desk.Decide(request, out DecisionPreview preview);
            if (preview.IsWeakMatch)
            {
                StandardError.Say($"warning: {DecisionJson.WeakMatch}. To take the decision back, give --undo.");
            }

            return DecisionJson.Of(recorded, preview);
        }
        catch (DecisionRefusedException refused) when (refused is { Refusal: Refusal.Conflict, Earlier: { } earlier })
        {
            throw new DecisionRefusedException(
                Refusal.Conflict,
                $"{refused.Message} To decide all the same, add --case-version "
                    + $"{desk.Case(request.CaseId)?.Summary.Version}.",
                earlier
            );
        }
    }

    private static string Chosen(ParseResult parsed, (Option Option, string Kind, Option[] Details)[] actions)
    {
        bool Given(Option option) =>
            option is Option<bool> flag ? parsed.GetValue(flag) : parsed.GetResult(option) is { Implicit: false };
        if (actions.Where(action => Given(action.Option)).ToList() is not [var chosen])
        {
            throw new WrongValueException(
                $"Give exactly one of {string.Join(", ", actions.Select(action => action.Option.Name))}."
            );
        }

        if (actions.SelectMany(action => action.Details).Except(chosen.Details).FirstOrDefault(Given) is { } stray)
        {
            throw new WrongValueException($"{stray.Name} does not go with {chosen.Option.Name}.");
        }

        return chosen.Kind;
    }

    private static Option<string> Text(string name, string value, string description) =>
        new(name) { Description = description, HelpName = value };

    private static Option<int?> Number(string name, string description) =>
        new(name) { Description = description, HelpName = "N" };
}
