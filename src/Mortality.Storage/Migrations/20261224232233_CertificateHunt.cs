using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mortality.Storage.Migrations
{
    /// <inheritdoc />
    internal partial class CertificateHunt : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "Certificate",
                table: "Decisions",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Scans",
                table: "Decisions",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "BirthPlaceCode",
                table: "Cases",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "BirthPlaceLabel",
                table: "Cases",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "DocumentStatus",
                table: "Cases",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<int>(
                name: "Need",
                table: "Cases",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<bool>(
                name: "NeedsAgreement",
                table: "Cases",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.CreateTable(
                name: "RequestMarks",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    Population = table.Column<string>(type: "TEXT", nullable: false),
                    CaseId = table.Column<string>(type: "TEXT", nullable: false),
                    State = table.Column<int>(type: "INTEGER", nullable: false),
                    By = table.Column<string>(type: "TEXT", nullable: false),
                    At = table.Column<DateTime>(type: "TEXT", nullable: false),
                    Note = table.Column<string>(type: "TEXT", nullable: true),
                    DecisionId = table.Column<int>(type: "INTEGER", nullable: true),
                    Subject = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_RequestMarks", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "Scans",
                columns: table => new
                {
                    Sha256 = table.Column<string>(type: "TEXT", nullable: false),
                    Content = table.Column<byte[]>(type: "BLOB", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Scans", x => x.Sha256);
                });

            migrationBuilder.CreateIndex(
                name: "IX_Decisions_Undoes",
                table: "Decisions",
                column: "Undoes",
                filter: "\"Undoes\" IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_Cases_Sought",
                table: "Cases",
                columns: new[] { "Need", "DocumentStatus", "Population", "HighestAge", "CaseId", "Priority", "BirthPlaceCode", "BirthPlaceLabel" },
                filter: "\"Need\" > 0");

            migrationBuilder.CreateIndex(
                name: "IX_RequestMarks_CaseId_Id_State_At_DecisionId",
                table: "RequestMarks",
                columns: new[] { "CaseId", "Id", "State", "At", "DecisionId" });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "RequestMarks");

            migrationBuilder.DropTable(
                name: "Scans");

            migrationBuilder.DropIndex(
                name: "IX_Decisions_Undoes",
                table: "Decisions");

            migrationBuilder.DropIndex(
                name: "IX_Cases_Sought",
                table: "Cases");

            migrationBuilder.DropColumn(
                name: "Certificate",
                table: "Decisions");

            migrationBuilder.DropColumn(
                name: "Scans",
                table: "Decisions");

            migrationBuilder.DropColumn(
                name: "BirthPlaceCode",
                table: "Cases");

            migrationBuilder.DropColumn(
                name: "BirthPlaceLabel",
                table: "Cases");

            migrationBuilder.DropColumn(
                name: "DocumentStatus",
                table: "Cases");

            migrationBuilder.DropColumn(
                name: "Need",
                table: "Cases");

            migrationBuilder.DropColumn(
                name: "NeedsAgreement",
                table: "Cases");
        }
    }
}
