using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mortality.Storage.PostgreSql.Migrations
{
    /// <inheritdoc />
    internal partial class BurialsAndMerges : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "MergedCase",
                table: "Decisions",
                type: "text",
                nullable: true,
                collation: "C");

            migrationBuilder.AddColumn<string>(
                name: "BaptismDate",
                table: "Deaths",
                type: "text",
                nullable: false,
                defaultValue: "");

            migrationBuilder.AddColumn<string>(
                name: "BurialDate",
                table: "Deaths",
                type: "text",
                nullable: false,
                defaultValue: "");

            migrationBuilder.AddColumn<string>(
                name: "NotedDeathDate",
                table: "Births",
                type: "text",
                nullable: false,
                defaultValue: "");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "MergedCase",
                table: "Decisions");

            migrationBuilder.DropColumn(
                name: "BaptismDate",
                table: "Deaths");

            migrationBuilder.DropColumn(
                name: "BurialDate",
                table: "Deaths");

            migrationBuilder.DropColumn(
                name: "NotedDeathDate",
                table: "Births");
        }
    }
}
