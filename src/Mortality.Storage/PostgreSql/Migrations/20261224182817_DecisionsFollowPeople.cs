using System;
using Microsoft.EntityFrameworkCore.Migrations;
using Npgsql.EntityFrameworkCore.PostgreSQL.Metadata;

#nullable disable

namespace Mortality.Storage.PostgreSql.Migrations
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
                type: "text",
                nullable: true,
                collation: "C");

            migrationBuilder.AddColumn<int>(
                name: "Replaces",
                table: "Decisions",
                type: "integer",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Subject",
                table: "Decisions",
                type: "text",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "DecisionPlacements",
                columns: table => new
                {
                    DecisionId = table.Column<int>(type: "integer", nullable: false),
                    CaseId = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    IsInDoubt = table.Column<bool>(type: "boolean", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_DecisionPlacements", x => new { x.DecisionId, x.CaseId });
                });

            migrationBuilder.CreateTable(
                name: "StudyChanges",
                columns: table => new
                {
                    Id = table.Column<int>(type: "integer", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    Description = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    By = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    At = table.Column<DateTime>(type: "timestamp with time zone", nullable: false)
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
