using System.CommandLine;
using Mortality.Cli.Terminal;
using Mortality.Pipeline;
using Mortality.Pipeline.Settings;
using Mortality.Storage.Backup;

namespace Mortality.Cli.Operation;

internal static class InitCommand
{
    private const string Placeholder = "my-population";

    private static readonly string[] Kinds = ["deaths", "births", "counts", "evidence"];

    public static Command Create()
    {
        Argument<string> folder = new("DIR") { Description = "The study's folder", DefaultValueFactory = _ => "." };
        Option<string[]> populations = new("--population")
        {
            HelpName = "NAME",
            Description = "Make this population's folders; may be repeated",
        };
        Command command = new(
            "init",
            "Make a study folder, with its settings and an empty inbox. Never overwrites a file."
        )
        {
            folder,
            populations,
        };
        command.SetAction(parsed => Make(parsed.GetRequiredValue(folder), parsed.GetValue(populations) ?? []));
        return command;
    }

    private static void Make(string folder, string[] populations)
    {
        Check(folder, populations);
        string inbox = Path.Combine(folder, "inbox");
        bool hasPopulations = Directory.Exists(inbox) && Directory.EnumerateDirectories(inbox).Any();
        PrivateFiles.CreateFolder(inbox);
        Write(Path.Combine(folder, HostSetup.SettingsFile), StudyTemplates.Settings);
        Write(Path.Combine(inbox, "README.txt"), StudyTemplates.InboxGuide);

        // The placeholder gets no population.json: a run would take it for a population, and keep it for good.
        string[] names = populations.Length > 0 || hasPopulations ? populations : [Placeholder];
        foreach (string name in names)
        {
            Array.ForEach(Kinds, kind => Directory.CreateDirectory(Path.Combine(inbox, name, kind)));
        }

        foreach (string name in populations.Distinct())
        {
            Write(Path.Combine(inbox, name, PopulationSettings.FileName), StudyTemplates.Population);
        }

        Output.Line("");
        Output.Line($"Next, in {Path.GetFullPath(folder)}:");
        string renaming = names is [Placeholder] ? $" Rename {Placeholder} first." : "";
        Output.Line(
            "  1. Put the registers in "
                + $"inbox/{(names is [var only] ? only : "<population>")}/deaths and births.{renaming}"
        );
        Output.Line("  2. mortality run      reads them, and publishes data/latest/report.html");
        Output.Line("  3. mortality serve    opens the review desk, and runs every night");
        Output.Line("  4. mortality status   shows the last runs, the next one and the open cases");
    }

    private static void Check(string folder, string[] populations)
    {
        if (string.IsNullOrWhiteSpace(folder) || folder.StartsWith('-') || File.Exists(folder))
        {
            throw new SettingsException($"'{folder}' cannot be a study's folder. Name a folder, new or not.");
        }

        if (populations.FirstOrDefault(name => !CanNameAPopulation(name)) is { } wrong)
        {
            throw new SettingsException(
                $"'{wrong}' cannot name a population. "
                    + $"Use letters, digits, spaces, - and _, and none of {string.Join(", ", Kinds)} or README."
            );
        }
    }

    private static bool CanNameAPopulation(string name) =>
        name is [var first, ..]
        && char.IsLetterOrDigit(first)
        && !name.EndsWith(' ')
        && name.All(c => char.IsLetterOrDigit(c) || c is ' ' or '-' or '_')
        && !Kinds.Contains(name, StringComparer.OrdinalIgnoreCase)
        && !name.StartsWith("README", StringComparison.OrdinalIgnoreCase);

    private static void Write(string path, string text)
    {
        if (Path.Exists(path))
        {
            Output.Line($"Kept {path}, which was already there");
            return;
        }

        new FileInfo(path).Directory?.Create();
        using StreamWriter writer = new(new FileStream(path, FileMode.CreateNew));
        writer.Write(text);
        Output.Line($"Made {path}");
    }
}
