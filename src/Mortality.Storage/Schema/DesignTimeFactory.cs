using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using Mortality.Storage.PostgreSql;

namespace Mortality.Storage.Schema;

/// <summary>Lets <c>dotnet ef migrations add</c> build the model. It opens no database.</summary>
internal sealed class DesignTimeFactory
    : IDesignTimeDbContextFactory<StudyContext>,
        IDesignTimeDbContextFactory<PostgreSqlContext>
{
    StudyContext IDesignTimeDbContextFactory<StudyContext>.CreateDbContext(string[] args) =>
        new(new DbContextOptionsBuilder<StudyContext>().UseSqlite().Options);

    PostgreSqlContext IDesignTimeDbContextFactory<PostgreSqlContext>.CreateDbContext(string[] args) =>
        new(new DbContextOptionsBuilder<PostgreSqlContext>().UseNpgsql().Options);
}
