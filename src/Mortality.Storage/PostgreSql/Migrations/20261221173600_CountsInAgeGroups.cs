using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mortality.Storage.PostgreSql.Migrations
{
    /// <inheritdoc />
    internal sealed partial class CountsInAgeGroups : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AlterColumn<int>(
                name: "DeathYear",
                table: "Counts",
                type: "integer",
                nullable: true,
                oldClrType: typeof(int),
                oldType: "integer");

            migrationBuilder.AddColumn<int>(
                name: "AgeWidth",
                table: "Counts",
                type: "integer",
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
                type: "integer",
                nullable: false,
                defaultValue: 0,
                oldClrType: typeof(int),
                oldType: "integer",
                oldNullable: true);
        }
    }
}
