using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;
using Mortality.Cli.Commands;
using Mortality.Cli.Terminal;
using Mortality.Domain;
using Mortality.Domain.Review;
using Mortality.Review;
using Mortality.Web.Api;
using static Mortality.Cli.Review.DocumentOptions;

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
        DocumentOptions document = new();
        Option<string[]> scans = new("--scan")
        {
            Description = "A PDF, JPEG or PNG file to keep with the document or the note. It may be given again",
            HelpName = "FILE",
        };
        Option<bool> cannotTell = new("--cannot-tell")
        {
            Description = "Set the case aside, unproved, until something new is found",
        };
        Option<bool> noteOnly = new("--note-only") { Description = "Record the note, and decide nothing" };
        Option<bool> agree = new("--agree") { Description = "As a second reviewer, agree to the decision that stands" };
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
            (document.Kind, Wording.Of(DecisionKind.AddDocument), [.. document.Details, scans]),
            (cannotTell, Wording.Of(DecisionKind.CannotTell), []),
            (noteOnly, Wording.Of(DecisionKind.Note), [scans]),
            (agree, Wording.Of(DecisionKind.Agree), []),
            (undo, Wording.Of(DecisionKind.Undo), []),
            (attach, NewDecision.Attach, []),
        ];
        Command command = new("decide", "Record a decision. The next run applies it.") { id, by, note };
        Option[] options =
        [
            .. actions.Select(action => action.Option),
            beyondRecord,
            version,
            .. actions.SelectMany(action => action.Details).Distinct(),
            json,
        ];
        Array.ForEach(options, command.Add);
        return command.OnStudy<IServiceProvider>(setup, (parsed, services) =>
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
                Document = document.Read(parsed),
            };
            CertificateSettings settings = services.GetRequiredService<CertificateSettings>();
            DecisionRequest request = decision.ToRequest(parsed.GetRequiredValue(id)) with
            {
                Scans = [.. (parsed.GetValue(scans) ?? []).Select(path => ReadScan(path, settings))],
            };
            Output.Print(Record(services.GetRequiredService<ReviewDesk>(), request), parsed.GetValue(json), recorded =>
                Output.Line(
                    $"Recorded decision {recorded.Id} on case {recorded.CaseId}: "
                        + $"{CasePrinter.Summary(recorded)}. The next run applies it."
                )
            );
        });
    }

    private static ScanFile ReadScan(string path, CertificateSettings settings)
    {
        using FileStream content = File.OpenRead(InputFile.Existing(path));
        return ScanFile.Read(path, content, settings);
    }

    private static DecisionJson Record(ReviewDesk desk, DecisionRequest request)
    {
        try
        {
            Decision recorded = desk.Decide(request, out DecisionPreview preview);
            var shown = DecisionJson.Of(recorded, preview);
            foreach (string warning in shown.Warnings ?? [])
            {
                StandardError.Say($"warning: {warning}. To take the decision back, give --undo.");
            }

            return shown;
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

    private static Option<int?> Number(string name, string description) =>
        new(name) { Description = description, HelpName = "N" };
}
