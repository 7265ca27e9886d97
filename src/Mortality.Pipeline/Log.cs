using Microsoft.Extensions.Logging;

namespace Mortality.Pipeline;

/// <summary>Every message of a run. None may carry a person's name.</summary>
internal static partial class Log
{
    [LoggerMessage(LogLevel.Information, "Reading {File}")]
    public static partial void Reading(this ILogger logger, string file);

    [LoggerMessage(LogLevel.Information, "{File} replaces the earlier extract at that path")]
    public static partial void Reissued(this ILogger logger, string file);

    [LoggerMessage(LogLevel.Information, "Waiting for {File}: {Cause}")]
    public static partial void WaitingForFile(this ILogger logger, string file, string? cause);

    [LoggerMessage(LogLevel.Warning, "Refused {File}: {Cause}")]
    public static partial void Refused(this ILogger logger, string file, string cause);

    [LoggerMessage(LogLevel.Information, "{Population}: linking {Deaths:N0} deaths to {Births:N0} births")]
    public static partial void Linking(this ILogger logger, string population, int deaths, int births);

    [LoggerMessage(LogLevel.Information, "{Population}: learning the linkage model")]
    public static partial void Learning(this ILogger logger, string population);

    [LoggerMessage(
        LogLevel.Information,
        "{Population}: judging {Due:N0} of {Cases:N0} cases, selecting cohorts and fitting"
    )]
    public static partial void Judging(this ILogger logger, string population, int due, int cases);

    [LoggerMessage(LogLevel.Debug, "{Population}: {Stage} took {Seconds:0.00} s; {Megabytes:N0} MB in use")]
    public static partial void StageEnded(
        this ILogger logger,
        string population,
        string stage,
        double seconds,
        long megabytes
    );

    [LoggerMessage(LogLevel.Error, "{Population} failed, and the others go on: {Cause}")]
    public static partial void PopulationFailed(this ILogger logger, Exception? fault, string population, string cause);

    [LoggerMessage(LogLevel.Warning, "{Warning}")]
    public static partial void Warn(this ILogger logger, string warning);

    [LoggerMessage(LogLevel.Warning, "The cache {File} was damaged, and is made again. If this recurs, check the disk")]
    public static partial void DamagedCache(this ILogger logger, string file);

    [LoggerMessage(LogLevel.Information, "Publishing release {Release}")]
    public static partial void Publishing(this ILogger logger, string release);
}
