using Mortality.Cli.Terminal;
using Mortality.Domain;
using Mortality.Domain.Review;
using Mortality.Formats;
using Mortality.Review;
using Mortality.Web.Api;

namespace Mortality.Cli.Review;

/// <summary>Checks every row of a spreadsheet, and only then records its decisions.</summary>
internal sealed class SheetImport(ReviewDesk desk, string by, DateOrder? order, bool beyondRecord)
{
    private readonly List<(NamedRow Row, DecisionRequest Request)> _fresh = [];
    private readonly Dictionary<string, int> _lines = [];
    private int _known;
    private int _blank;

    /// <exception cref="IOException">The file, or a row of it, is wrong.</exception>
    public void Run(string path, bool dryRun)
    {
        int faults = ReviewSheet.Read(path).Count(row => !Attempt(row, () => Check(row)));
        if (faults > 0)
        {
            throw new IOException($"Nothing was recorded. Rows to mend in {path}: {faults:N0}.");
        }

        foreach ((NamedRow row, DecisionRequest request) in _fresh)
        {
            // Someone may have decided since the check.
            if (!dryRun && !Attempt(row, () => desk.Decide(request)))
            {
                throw new IOException(
                    $"The rows above line {row.Line} were recorded, and the rest were not. "
                        + $"Mend it and import {path} again."
                );
            }

            Output.Line(
                $"{request.CaseId} {Wording.Of(request.Kind)} {request.BirthId}{request.BirthDate}".TrimEnd()
                    + (request.Note is { } note ? $": {note.ReplaceLineEndings(" ")}" : "")
            );
        }

        Output.Line(
            $"{(dryRun ? "To record" : "Recorded")}: {_fresh.Count:N0}. Already recorded: {_known:N0}. "
                + $"Left undecided: {_blank:N0}."
        );
    }

    private static bool Attempt(NamedRow row, Action action)
    {
        try
        {
            action();
            return true;
        }
        catch (Exception error) when (error is WrongValueException or DecisionRefusedException)
        {
            StandardError.Say(row.Fault(error.Message.TrimEnd('.')).Message);
            return false;
        }
    }

    private static bool IsSame(Decision earlier, DecisionRequest request) =>
        earlier.Follows == request.Version
        && earlier.Kind == request.Kind
        && earlier.By == request.By
        && earlier.Note?.ReplaceLineEndings().Trim() == request.Note?.ReplaceLineEndings().Trim()
        && (request.Kind != DecisionKind.Accept || earlier.Birth?.SourceId == request.BirthId)
        && (request.Kind != DecisionKind.CorrectDate || earlier.BirthDate == request.BirthDate);

    private void Check(NamedRow row)
    {
        if (ReviewSheet.Request(row, by, order) is not { } request)
        {
            _blank++;
            return;
        }

        CaseFile? file = desk.Case(request.CaseId);
        string id = file?.Summary.CaseId ?? request.CaseId;
        if (!_lines.TryAdd(id, row.Line))
        {
            throw new WrongValueException($"line {_lines[id]} already decides the case {id}.");
        }

        if (file is not null && file.History.Any(earlier => IsSame(earlier, request)))
        {
            _known++;
            return;
        }

        if (request.Version > file?.Summary.Version)
        {
            throw new WrongValueException(
                $"version is {request.Version}, which this case never had. Leave that column as the export wrote it."
            );
        }

        request = request with { BeyondRecord = beyondRecord };
        foreach (string warning in DecisionJson.WarningsOn(desk.Check(request)))
        {
            StandardError.Say($"warning: {row.Fault(warning).Message}");
        }

        _fresh.Add((row, request));
    }
}
