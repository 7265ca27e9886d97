using System.CommandLine;
using Mortality.Cli.Commands;
using Mortality.Cli.Terminal;
using Mortality.Domain;
using Mortality.Pipeline;
using Mortality.Storage;
using Mortality.Web.Api;
using Mortality.Web.Security;

namespace Mortality.Cli.Users;

internal static class UsersCommand
{
    private const int LongestName = 64;
    private const string Roles = "A reader sees everything; a reviewer also decides and starts runs";

    public static Command Create(HostSetup setup) =>
        new("users", "Keep the accounts of the review desk.")
        {
            Add(setup),
            List(setup),
            Remove(setup),
            Password(setup),
            Role(setup),
        };

    private static Command Add(HostSetup setup)
    {
        Argument<string> name = Name();
        Option<string> role = new Option<string>("--role")
        {
            Description = Roles,
            DefaultValueFactory = _ => "reader",
        }.AcceptOnlyFromAmong("reader", "reviewer");
        return new Command("add", "Add an account. Its password is asked for, or read from standard input.")
        {
            name,
            role,
        }.OnStudy<AccountStore>(setup, create: true, action: (parsed, accounts) =>
        {
            string wanted = parsed.GetRequiredValue(name).Trim();

            // Basic authentication ends the name at the first colon.
            if (wanted.Length is 0 or > LongestName || wanted.Any(c => c == ':' || char.IsControl(c)))
            {
                throw new SettingsException($"A name has from 1 to {LongestName} characters, and no colon.");
            }

            if (accounts.Find(wanted) is { } taken)
            {
                throw new SettingsException(
                    $"There is already an account {taken.Name}. "
                        + "Change it with 'mortality users password' or 'mortality users role'."
                );
            }

            accounts.Save(
                new Account(
                    wanted,
                    Passwords.Hash(PasswordPrompt.Ask()),
                    RoleOf(parsed.GetValue(role)),
                    Passwords.NewStamp()
                )
            );
            Output.Line($"Added {wanted} as a {parsed.GetValue(role)}. The desk asks everyone to sign in.");
        });
    }

    private static Command List(HostSetup setup)
    {
        Option<bool> json = Output.JsonOption();
        return new Command("list", "List the accounts and their roles.") { json }.OnStudy<AccountStore>(
            setup,
            (parsed, accounts) =>
                Output.Print(
                    accounts.All().Select(account => new { account.Name, Role = Wording.Of(account.Role) }).ToList(),
                    parsed.GetValue(json),
                    all =>
                    {
                        Output.Table(["Name", "Role"], all.Select(account => new[] { account.Name, account.Role }));
                        Output.Line($"Accounts: {all.Count}.");
                    }
                )
        );
    }

    private static Command Remove(HostSetup setup)
    {
        Argument<string> name = Name();
        return new Command("remove", "Remove an account and end its sessions. Its decisions stay.")
        {
            name,
        }.OnStudy<AccountStore>(setup, (parsed, accounts) =>
        {
            Account account = Existing(accounts, parsed.GetRequiredValue(name));
            accounts.Remove(account.Name);
            Output.Line(
                $"Removed {account.Name}.{(accounts.All().Count == 0 ? " No account is left: from its next start the desk listens on loopback only, with no sign-in." : "")}"
            );
        });
    }

    private static Command Password(HostSetup setup)
    {
        Argument<string> name = Name();
        return new Command("password", "Give an account a new password, and end its sessions.")
        {
            name,
        }.OnStudy<AccountStore>(setup, (parsed, accounts) =>
        {
            string known = Existing(accounts, parsed.GetRequiredValue(name)).Name;
            string hash = Passwords.Hash(PasswordPrompt.Ask());

            // Read again: the account may have changed while the prompt waited.
            accounts.Save(Existing(accounts, known) with { PasswordHash = hash, Stamp = Passwords.NewStamp() });
            Output.Line($"Changed the password of {known}.");
        });
    }

    private static Command Role(HostSetup setup)
    {
        Argument<string> name = Name();
        Argument<string> role = new Argument<string>("ROLE") { Description = Roles }.AcceptOnlyFromAmong(
            "reader",
            "reviewer"
        );
        return new Command("role", "Change an account's role, and end its sessions.")
        {
            name,
            role,
        }.OnStudy<AccountStore>(setup, (parsed, accounts) =>
        {
            Account account = Existing(accounts, parsed.GetRequiredValue(name));
            accounts.Save(account with { Role = RoleOf(parsed.GetValue(role)), Stamp = Passwords.NewStamp() });
            Output.Line($"{account.Name} is now a {parsed.GetValue(role)}.");
        });
    }

    private static Argument<string> Name() =>
        new("NAME") { Description = "The name to sign in with, which decisions record" };

    private static AccountRole RoleOf(string? text) => Typed.Choice<AccountRole>("role", text) ?? AccountRole.Reader;

    private static Account Existing(AccountStore accounts, string name) =>
        accounts.Find(name.Trim())
        ?? throw new SettingsException($"There is no account {name}. See 'mortality users list'.");
}
