using System.CommandLine;
using Mortality.Cli.Commands;
using Mortality.Cli.Extracts;
using Mortality.Cli.Fitting;
using Mortality.Cli.LifeTables;
using Mortality.Cli.Maintenance;
using Mortality.Cli.Operation;
using Mortality.Cli.PeriodRates;
using Mortality.Cli.Projections;
using Mortality.Cli.Requests;
using Mortality.Cli.Review;
using Mortality.Cli.Users;

namespace Mortality.Cli.Usage;

internal static class CommandTree
{
    public static RootCommand Create(HostSetup setup)
    {
        RootCommand root = new(
            "Links old-age deaths to births, validates ages, builds extinct cohorts and fits mortality laws."
        )
        {
            InitCommand.Create(),
            RunCommand.Create(setup),
            ServeCommand.Create(setup),
            StatusCommand.Create(setup),
            ExtractsCommand.Create(setup),
            PopulationsCommand.Create(setup),
            ReleasesCommand.Create(setup),
            VerifyCommand.Create(setup),
            BackupCommands.Backup(setup),
            BackupCommands.Restore(setup),
            MigrateCommand.Create(setup),
            ReviewCommand.Create(setup),
            RequestsCommand.Create(setup),
            UsersCommand.Create(setup),
            AccessLogCommand.Create(setup),
            ReadCommand.Create(setup),
            LinkCommand.Create(setup),
            EvaluateCommand.Create(setup),
            new FitCommand(setup).Create(),
            new LifeTableCommand(setup).Create(),
            new ProjectCommand(setup).Create(),
            new RatesCommand(setup).Create(),
            SimulateCommand.Create(),
        };
        StudyOption.AddTo(root);
        return root;
    }
}
