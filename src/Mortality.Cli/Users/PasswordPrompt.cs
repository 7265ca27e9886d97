using System.Text;
using Mortality.Pipeline;
using Mortality.Web.Security;

namespace Mortality.Cli.Users;

/// <summary>
/// A password is never an argument, which other users of the machine and the shell's history would see.
/// </summary>
internal static class PasswordPrompt
{
    public static string Ask()
    {
        string password = Console.IsInputRedirected ? Piped() : Hidden("Password: ");
        if (password.Length < Passwords.Shortest)
        {
            throw new SettingsException(
                $"A password needs at least {Passwords.Shortest} characters. "
                    + "Type it at the prompt, or give it on standard input."
            );
        }

        if (Console.IsInputRedirected || Hidden("Again: ") == password)
        {
            return password;
        }

        throw new SettingsException("The two passwords differ. Nothing was changed.");
    }

    // A reader of our own drops the byte-order mark that PowerShell may send.
    private static string Piped()
    {
        using StreamReader input = new(Console.OpenStandardInput(), Encoding.UTF8);
        return input.ReadLine() ?? "";
    }

    private static string Hidden(string prompt)
    {
        Console.Error.Write(prompt);
        Console.TreatControlCAsInput = true;
        try
        {
            StringBuilder typed = new();
            while (Console.ReadKey(intercept: true) is { Key: not ConsoleKey.Enter } key)
            {
                if (key is { Key: ConsoleKey.C, Modifiers: ConsoleModifiers.Control })
                {
                    throw new OperationCanceledException();
                }

                if (key.Key == ConsoleKey.Backspace)
                {
                    typed.Length = Math.Max(0, typed.Length - 1);
                }
                else if (!char.IsControl(key.KeyChar))
                {
                    typed.Append(key.KeyChar);
                }
            }

            return typed.ToString();
        }
        finally
        {
            Console.TreatControlCAsInput = false;
            Console.Error.WriteLine();
        }
    }
}
