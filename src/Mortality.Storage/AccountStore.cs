using Microsoft.EntityFrameworkCore;

namespace Mortality.Storage;

// The numbers are stored in the database.
internal enum AccountRole
{
    Reader = 1,
    Reviewer = 2,
}

/// <param name="Stamp">Changes with the password or the role, which ends the account's sessions.</param>
internal sealed record Account(string Name, string PasswordHash, AccountRole Role, string Stamp);

/// <summary>Who may sign in. Names differ by more than case.</summary>
internal sealed class AccountStore(StudyDatabase database)
{
    // An institute has a few dozen accounts, and the databases fold the case of ASCII letters only.
    public Account? Find(string name) =>
        All().Find(account => account.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public List<Account> All() =>
        database.Use(db => db.Set<Account>().AsNoTracking().OrderBy(account => account.Name).ToList());

    public void Save(Account account) =>
        database.Write(db =>
            Find(account.Name) is { } known ? db.Update(account with { Name = known.Name }) : db.Add(account)
        );

    public bool Remove(string name) =>
        Find(name) is { } known
        && database.Write(db => db.Set<Account>().Where(account => account.Name == known.Name).ExecuteDelete()) > 0;
}
