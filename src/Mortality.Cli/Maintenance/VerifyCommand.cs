using System.CommandLine;
using Mortality.Cli.Commands;
using Mortality.Cli.Terminal;
using Mortality.Domain;
using Mortality.Pipeline;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Settings;

namespace Mortality.Cli.Maintenance;

/// <summary>Needs no database, so that it also serves whoever was sent a release.</summary>
internal static class VerifyCommand
{
    public static Command Create(HostSetup setup)
    {
        Argument<string?> release = new("RELEASE")
        {
            Description = "Its name or its folder [default: latest]",
            Arity = ArgumentArity.ZeroOrOne,
        };
        Option<bool> all = new("--all") { Description = "Check every release" };
        SettingOption inbox = new(
            "--inbox",
            "Study:Inbox",
            "DIR",
            "Also check the inputs against the files of this inbox"
        )
        {
            Arity = ArgumentArity.ZeroOrOne,
        };
        Option<bool> json = Output.JsonOption();
        Command command = new("verify", "Check a release against its manifest.")
        {
            release,
            all,
            inbox,
            SettingOption.Data(),
            SettingOption.Config(),
            json,
        };
        command.SetAction(
            (parsed, cancellation) =>
            {
                StudySettings settings = SettingOption.Apply(parsed, setup).Settings();
                string[] folders = Folders(
                    new ReleaseStore(settings.Folders.Data),
                    parsed.GetValue(release),
                    parsed.GetValue(all)
                );
                InputCheck? inputs = parsed.GetResult(inbox) is null ? null : new InputCheck(settings);
                List<Verified> results = [.. folders.Select(folder => Verify(folder, inputs, cancellation))];
                bool intact = results.TrueForAll(result => result.Intact);
                Output.Print(new { Intact = intact, Releases = results }, parsed.GetValue(json), _ =>
                    results.ForEach(Print)
                );
                return Task.FromResult(intact ? ExitCodes.Done : ExitCodes.Failed);
            }
        );
        return command;
    }

    private static string[] Folders(ReleaseStore releases, string? name, bool all)
    {
        if (all && name is not null)
        {
            throw new SettingsException("Name one release or give --all, not both.");
        }

        if (name is not (null or "latest"))
        {
            return
            [
                releases.Folders().FirstOrDefault(folder => Path.GetFileName(folder) == name)
                    ?? (Directory.Exists(name) ? name : new ReleaseRetention(releases).Find(name).Folder),
            ];
        }

        List<string> folders = all ? [.. releases.Folders().Order(StringComparer.Ordinal)] : [];
        if ((Path.Exists(releases.Latest) || releases.Folders().Any()) && !folders.Contains(releases.LatestFolder()))
        {
            folders.Add(releases.LatestFolder());
        }

        if (folders.Count > 0)
        {
            return [.. folders];
        }

        throw new SettingsException(
            $"There is no release in {Path.GetDirectoryName(releases.Latest)}. Name the data folder with --data."
        );
    }

    private static Verified Verify(string folder, InputCheck? inputs, CancellationToken cancellation)
    {
        string name = Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)));
        if (ReleaseStore.ManifestIn(folder) is not { } manifest)
        {
            Fault fault = File.Exists(Path.Combine(folder, Manifest.FileName)) ? Fault.Unreadable : Fault.Missing;
            return new Verified(name, 0, null, [new Problem(Manifest.FileName, Wording.Of(fault))]);
        }

        IEnumerable<Mismatch> mismatches = ReleaseCheck
            .Mismatches(folder, manifest, cancellation)
            .Concat(inputs?.Mismatches(manifest, cancellation) ?? []);
        return new Verified(
            name,
            manifest.Outputs.Count,
            inputs is null ? null : manifest.Populations.Sum(population => population.Inputs.Count),
            [.. mismatches.Select(mismatch => new Problem(mismatch.File, Wording.Of(mismatch.Fault)))]
        );
    }

    private static void Print(Verified result)
    {
        string counted = $"Files: {result.Files}." + (result.Inputs is { } inputs ? $" Inputs: {inputs}." : "");
        Output.Line(
            result.Intact
                ? $"{result.Release} matches its manifest. {counted}"
                : $"{result.Release} does not match its manifest:"
        );
        foreach (Problem problem in result.Mismatches)
        {
            Output.Line($"  {problem.Fault.Replace('_', ' ')}: {problem.File}");
        }
    }

    private sealed record Problem(string File, string Fault);

    private sealed record Verified(string Release, int Files, int? Inputs, IReadOnlyList<Problem> Mismatches)
    {
        public bool Intact => Mismatches.Count == 0;
    }
}
