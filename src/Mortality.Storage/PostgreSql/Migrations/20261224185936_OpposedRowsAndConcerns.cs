using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mortality.Storage.PostgreSql.Migrations
{
    /// <inheritdoc />
    internal partial class OpposedRowsAndConcerns : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "Concerns",
                table: "Extracts",
                type: "text",
                nullable: false,
                defaultValue: "",
                collation: "C");

            migrationBuilder.AddColumn<bool>(
                name: "IsOpposed",
                table: "Deaths",
                type: "boolean",
                nullable: false,
                defaultValue: false);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "Concerns",
                table: "Extracts");

            migrationBuilder.DropColumn(
                name: "IsOpposed",
                table: "Deaths");
        }
    }
}
