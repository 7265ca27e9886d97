using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mortality.Storage.Migrations
{
    /// <inheritdoc />
    internal sealed partial class CountsInAgeGroups : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            // AlterColumn would rebuild the table outside the transaction, and an upgrade killed there could not resume.
            migrationBuilder.Sql("""
                ALTER TABLE "Counts" RENAME COLUMN "DeathYear" TO "RequiredDeathYear";
                ALTER TABLE "Counts" ADD COLUMN "DeathYear" INTEGER NULL;
                UPDATE "Counts" SET "DeathYear" = "RequiredDeathYear";
                ALTER TABLE "Counts" DROP COLUMN "RequiredDeathYear";
                """);

            migrationBuilder.AddColumn<int>(
                name: "AgeWidth",
                table: "Counts",
                type: "INTEGER",
                nullable: false,
                defaultValue: 1);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "AgeWidth",
                table: "Counts");

            migrationBuilder.AlterColumn<int>(
                name: "DeathYear",
                table: "Counts",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0,
                oldClrType: typeof(int),
                oldType: "INTEGER",
                oldNullable: true);
        }
    }
}
