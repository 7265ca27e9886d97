using Microsoft.EntityFrameworkCore;

namespace Mortality.Storage;

/// <summary>When each run started, and how it ended.</summary>
internal sealed class RunLog(StudyDatabase database)
{
    public int Start(DateTime now) => database.Write(db => db.Add(new RunRecord { StartedAt = now }).Entity).Id;

    public void End(int id, DateTime now, RunOutcome outcome, string? release = null, string? message = null) =>
        database.Write(db =>
        {
            RunRecord run = db.Set<RunRecord>().Single(r => r.Id == id);
            run.EndedAt = now;
            run.Outcome = outcome;
            run.Release = release;
            run.Message = message;
        });

    /// <summary>Newest first.</summary>
    public List<RunRecord> Latest(int count) =>
        database.Use(db => db.Set<RunRecord>().AsNoTracking().OrderByDescending(r => r.Id).Take(count).ToList());
}
