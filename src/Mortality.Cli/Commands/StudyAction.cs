using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Mortality.Cli.Maintenance;
using Mortality.Pipeline;
using Mortality.Review;
using Mortality.Service;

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

    /// <summary>As <see cref="OnStudy"/>, for a command that shows people. It goes into the access log.</summary>
    public static Command OnDesk(
        this Command command,
        HostSetup setup,
        Func<ParseResult, (AccessKind Action, string What)> access,
        Action<ParseResult, ReviewDesk> action
    ) => command.OnDesk(setup, access, (parsed, desk, _) => action(parsed, desk));

    public static Command OnDesk(
        this Command command,
        HostSetup setup,
        Func<ParseResult, (AccessKind Action, string What)> access,
        Action<ParseResult, ReviewDesk, StudyOverview> action
    ) => command.OnStudy<IServiceProvider>(setup, (parsed, services) =>
        {
            (AccessKind kind, string what) = access(parsed);
            Operator.Log(services.GetRequiredService<AccessLog>(), kind, what);
            action(parsed, services.GetRequiredService<ReviewDesk>(), services.GetRequiredService<StudyOverview>());
        });
}
