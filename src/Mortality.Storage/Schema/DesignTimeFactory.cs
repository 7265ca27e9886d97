using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;

namespace Mortality.Storage.Schema;

/// <summary>Lets <c>dotnet ef migrations add</c> build the model. It opens no database.</summary>
internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<StudyContext>
{
    public StudyContext CreateDbContext(string[] args) => new(new DbContextOptionsBuilder<StudyContext>().UseSqlite().Options);
}
