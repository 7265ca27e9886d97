using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mortality.Storage.Migrations
{
    /// <inheritdoc />
    internal partial class DecisionsFollowPeople : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "IdSeed",
                table: "Populations",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "Replaces",
                table: "Decisions",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Subject",
                table: "Decisions",
                type: "TEXT",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "DecisionPlacements",
                columns: table => new
                {
                    DecisionId = table.Column<int>(type: "INTEGER", nullable: false),
                    CaseId = table.Column<string>(type: "TEXT", nullable: false),
                    IsInDoubt = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_DecisionPlacements", x => new { x.DecisionId, x.CaseId });
                });

            migrationBuilder.CreateTable(
                name: "StudyChanges",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    Description = table.Column<string>(type: "TEXT", nullable: false),
                    By = table.Column<string>(type: "TEXT", nullable: false),
                    At = table.Column<DateTime>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_StudyChanges", x => x.Id);
                });

            migrationBuilder.CreateIndex(
                name: "IX_DecisionPlacements_CaseId",
                table: "DecisionPlacements",
                column: "CaseId");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "DecisionPlacements");

            migrationBuilder.DropTable(
                name: "StudyChanges");

            migrationBuilder.DropColumn(
                name: "IdSeed",
                table: "Populations");

            migrationBuilder.DropColumn(
                name: "Replaces",
                table: "Decisions");

            migrationBuilder.DropColumn(
                name: "Subject",
                table: "Decisions");
        }
    }
}
