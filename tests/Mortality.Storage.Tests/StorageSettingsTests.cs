namespace Mortality.Storage.Tests;

public sealed class StorageSettingsTests
{
    [Theory]
    [InlineData(null, "needs the setting")]
    [InlineData("Password=heron", "names no Host")]
    [InlineData("postgresql://ada:heron@localhost/study", "unknown key")]
    [InlineData("Host=localhost;Pasword=heron", "unknown key")]
    [InlineData("Host=localhost;Port=heron", "wrong value")]
    [InlineData("Host=localhost;Password=one;heron", "unknown key")]
    public void A_wrong_connection_string_is_explained_and_never_quoted(string text, string words)
    {
        StorageSettings settings = new StorageSettings { Provider = "postgresql" }.With(text);

        Assert.Contains(words, settings.Problem);
        Assert.DoesNotContain("heron", $"{settings.Problem} {settings}");
    }

    [Fact]
    public void Sqlite_needs_none() => Assert.Null(new StorageSettings().With("nonsense").Problem);

    [Fact]
    public void What_the_user_set_stands_under_any_of_its_names_and_errors_never_quote_rows()
    {
        Npgsql.NpgsqlConnectionStringBuilder complete = new(
            PostgreSql.ConnectionString.Complete(
                "Server=localhost;CommandTimeout=7;MaxPoolSize=3;Include Error Detail=true"
            )
        );

        Assert.Equal(
            (7, 3, true, false),
            (complete.CommandTimeout, complete.MaxPoolSize, complete.TcpKeepAlive, complete.IncludeErrorDetail)
        );
    }
}
