using Microsoft.EntityFrameworkCore;

namespace Mortality.Storage;

/// <summary>When each run started, and how it ended.</summary>
internal sealed class RunLog(StudyDatabase database)
{
    public int Start(DateTime now) => database.Use(db =>
    {
        RunRecord run = db.Add(new RunRecord { StartedAt = now }).Entity;
        db.SaveChanges();
        return run.Id;
    });

    public void End(int id, DateTime now, RunOutcome outcome, string? release = null, string? message = null) => database.Use(db =>
    {
        RunRecord run = db.Set<RunRecord>().Single(r => r.Id == id);
        (run.EndedAt, run.Outcome, run.Release, run.Message) = (now, outcome, release, message);
        db.SaveChanges();
    });

    /// <summary>Newest first.</summary>
    public List<RunRecord> Latest(int count) => database.Use(db => db.Set<RunRecord>().AsNoTracking().OrderByDescending(r => r.Id).Take(count).ToList());
}
