using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mortality.Storage.Migrations
{
    /// <inheritdoc />
    internal sealed partial class WithdrawalsAndLargeLoads : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "IX_Births_SearchKey",
                table: "Births");

            migrationBuilder.AddColumn<bool>(
                name: "IsWithdrawn",
                table: "Deliveries",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<int>(
                name: "SearchBlock",
                table: "Births",
                type: "INTEGER",
                nullable: true,
                computedColumnSql: "\"Line\" / 65536");

            migrationBuilder.CreateTable(
                name: "DeferredIndexes",
                columns: table => new
                {
                    Name = table.Column<string>(type: "TEXT", nullable: false),
                    Definition = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_DeferredIndexes", x => x.Name);
                });

            migrationBuilder.CreateTable(
                name: "ExtractActions",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    ExtractId = table.Column<int>(type: "INTEGER", nullable: false),
                    Path = table.Column<string>(type: "TEXT", nullable: false),
                    Kind = table.Column<int>(type: "INTEGER", nullable: false),
                    By = table.Column<string>(type: "TEXT", nullable: false),
                    Note = table.Column<string>(type: "TEXT", nullable: true),
                    At = table.Column<DateTime>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_ExtractActions", x => x.Id);
                    table.ForeignKey(
                        name: "FK_ExtractActions_Extracts_ExtractId",
                        column: x => x.ExtractId,
                        principalTable: "Extracts",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "SeenFiles",
                columns: table => new
                {
                    Path = table.Column<string>(type: "TEXT", nullable: false),
                    Stamp = table.Column<string>(type: "TEXT", nullable: false),
                    Refusals = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_SeenFiles", x => x.Path);
                });

            migrationBuilder.CreateIndex(
                name: "IX_Cases_Digests",
                table: "Cases",
                columns: new[] { "CaseId", "Digest", "Population" });

            migrationBuilder.CreateIndex(
                name: "IX_Births_ExtractId_SearchBlock_SearchKey",
                table: "Births",
                columns: new[] { "ExtractId", "SearchBlock", "SearchKey" });

            migrationBuilder.CreateIndex(
                name: "IX_ExtractActions_ExtractId",
                table: "ExtractActions",
                column: "ExtractId");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "DeferredIndexes");

            migrationBuilder.DropTable(
                name: "ExtractActions");

            migrationBuilder.DropTable(
                name: "SeenFiles");

            migrationBuilder.DropIndex(
                name: "IX_Cases_Digests",
                table: "Cases");

            migrationBuilder.DropIndex(
                name: "IX_Births_ExtractId_SearchBlock_SearchKey",
                table: "Births");

            migrationBuilder.DropColumn(
                name: "SearchBlock",
                table: "Births");

            migrationBuilder.DropColumn(
                name: "IsWithdrawn",
                table: "Deliveries");

            migrationBuilder.CreateIndex(
                name: "IX_Births_SearchKey",
                table: "Births",
                column: "SearchKey");
        }
    }
}
