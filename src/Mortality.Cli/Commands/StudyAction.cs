using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Mortality.Pipeline;

namespace Mortality.Cli.Commands;

internal static class StudyAction
{
    /// <summary>Gives a command <c>--data</c>, and runs it with one service of that study.</summary>
    /// <param name="create">Whether to start a study where there is none.</param>
    public static Command OnStudy<T>(
        this Command command,
        HostSetup setup,
        Action<ParseResult, T> action,
        bool create = false
    )
        where T : notnull
    {
        command.Add(SettingOption.Data());
        command.SetAction(
            (parsed, cancellation) =>
            {
                HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(null);
                SettingOption.Apply(parsed, setup).Configure(builder, timestamps: false);
                using IHost host = builder.Build();
                host.Services.GetRequiredService<StudySetup>().Open(create, cancellation);
                action(parsed, host.Services.GetRequiredService<T>());
                return Task.FromResult(ExitCodes.Done);
            }
        );
        return command;
    }
}
