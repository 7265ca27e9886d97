using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Mortality.Storage.Migrations
{
    /// <inheritdoc />
    internal sealed partial class InitialSchema : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "Extracts",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    Population = table.Column<string>(type: "TEXT", nullable: false),
                    Kind = table.Column<int>(type: "INTEGER", nullable: false),
                    Sha256 = table.Column<string>(type: "TEXT", nullable: false),
                    ReadWith = table.Column<string>(type: "TEXT", nullable: false),
                    Bytes = table.Column<long>(type: "INTEGER", nullable: false),
                    ReadAt = table.Column<DateTime>(type: "TEXT", nullable: false),
                    Format = table.Column<string>(type: "TEXT", nullable: false),
                    Encoding = table.Column<string>(type: "TEXT", nullable: false),
                    IgnoredColumns = table.Column<string>(type: "TEXT", nullable: false),
                    Rows = table.Column<int>(type: "INTEGER", nullable: false),
                    RejectedRows = table.Column<int>(type: "INTEGER", nullable: false),
                    IsComplete = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Extracts", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "LinkageModels",
                columns: table => new
                {
                    Population = table.Column<string>(type: "TEXT", nullable: false),
                    Json = table.Column<string>(type: "TEXT", nullable: false),
                    LearnedAt = table.Column<DateTime>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_LinkageModels", x => x.Population);
                });

            migrationBuilder.CreateTable(
                name: "Populations",
                columns: table => new
                {
                    Name = table.Column<string>(type: "TEXT", nullable: false),
                    Settings = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Populations", x => x.Name);
                });

            migrationBuilder.CreateTable(
                name: "Runs",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    StartedAt = table.Column<DateTime>(type: "TEXT", nullable: false),
                    EndedAt = table.Column<DateTime>(type: "TEXT", nullable: true),
                    Outcome = table.Column<int>(type: "INTEGER", nullable: false),
                    Release = table.Column<string>(type: "TEXT", nullable: true),
                    Message = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Runs", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "Births",
                columns: table => new
                {
                    Line = table.Column<int>(type: "INTEGER", nullable: false),
                    ExtractId = table.Column<int>(type: "INTEGER", nullable: false),
                    BaptismDate = table.Column<string>(type: "TEXT", nullable: false),
                    RegistrationDate = table.Column<string>(type: "TEXT", nullable: false),
                    BirthPlace_Code = table.Column<string>(type: "TEXT", nullable: true),
                    BirthPlace_Country = table.Column<string>(type: "TEXT", nullable: true),
                    BirthPlace_Label = table.Column<string>(type: "TEXT", nullable: true),
                    Id = table.Column<string>(type: "TEXT", nullable: true),
                    Surname = table.Column<string>(type: "TEXT", nullable: true),
                    GivenNames = table.Column<string>(type: "TEXT", nullable: true),
                    Sex = table.Column<byte>(type: "INTEGER", nullable: false),
                    BirthDate = table.Column<string>(type: "TEXT", nullable: false),
                    FatherName = table.Column<string>(type: "TEXT", nullable: true),
                    MotherName = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Births", x => new { x.ExtractId, x.Line });
                    table.ForeignKey(
                        name: "FK_Births_Extracts_ExtractId",
                        column: x => x.ExtractId,
                        principalTable: "Extracts",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "Counts",
                columns: table => new
                {
                    Line = table.Column<int>(type: "INTEGER", nullable: false),
                    ExtractId = table.Column<int>(type: "INTEGER", nullable: false),
                    Sex = table.Column<byte>(type: "INTEGER", nullable: false),
                    Age = table.Column<int>(type: "INTEGER", nullable: false),
                    IsOpenAge = table.Column<bool>(type: "INTEGER", nullable: false),
                    BirthYear = table.Column<int>(type: "INTEGER", nullable: true),
                    DeathYear = table.Column<int>(type: "INTEGER", nullable: false),
                    Deaths = table.Column<double>(type: "REAL", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Counts", x => new { x.ExtractId, x.Line, x.Sex });
                    table.ForeignKey(
                        name: "FK_Counts_Extracts_ExtractId",
                        column: x => x.ExtractId,
                        principalTable: "Extracts",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "Deaths",
                columns: table => new
                {
                    Line = table.Column<int>(type: "INTEGER", nullable: false),
                    ExtractId = table.Column<int>(type: "INTEGER", nullable: false),
                    SpouseName = table.Column<string>(type: "TEXT", nullable: true),
                    DeathDate = table.Column<string>(type: "TEXT", nullable: false),
                    ActNumber = table.Column<string>(type: "TEXT", nullable: true),
                    NationalNumber = table.Column<string>(type: "TEXT", nullable: true),
                    StatedAge = table.Column<int>(type: "INTEGER", nullable: true),
                    ValidatedAtSource = table.Column<bool>(type: "INTEGER", nullable: false),
                    BirthPlace_Code = table.Column<string>(type: "TEXT", nullable: true),
                    BirthPlace_Country = table.Column<string>(type: "TEXT", nullable: true),
                    BirthPlace_Label = table.Column<string>(type: "TEXT", nullable: true),
                    DeathPlace_Code = table.Column<string>(type: "TEXT", nullable: true),
                    DeathPlace_Country = table.Column<string>(type: "TEXT", nullable: true),
                    DeathPlace_Label = table.Column<string>(type: "TEXT", nullable: true),
                    Id = table.Column<string>(type: "TEXT", nullable: true),
                    Surname = table.Column<string>(type: "TEXT", nullable: true),
                    GivenNames = table.Column<string>(type: "TEXT", nullable: true),
                    Sex = table.Column<byte>(type: "INTEGER", nullable: false),
                    BirthDate = table.Column<string>(type: "TEXT", nullable: false),
                    FatherName = table.Column<string>(type: "TEXT", nullable: true),
                    MotherName = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Deaths", x => new { x.ExtractId, x.Line });
                    table.ForeignKey(
                        name: "FK_Deaths_Extracts_ExtractId",
                        column: x => x.ExtractId,
                        principalTable: "Extracts",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "Deliveries",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    Path = table.Column<string>(type: "TEXT", nullable: false),
                    ExtractId = table.Column<int>(type: "INTEGER", nullable: false),
                    ArrivedAt = table.Column<DateTime>(type: "TEXT", nullable: false),
                    EndedAt = table.Column<DateTime>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Deliveries", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Deliveries_Extracts_ExtractId",
                        column: x => x.ExtractId,
                        principalTable: "Extracts",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "Evidence",
                columns: table => new
                {
                    Line = table.Column<int>(type: "INTEGER", nullable: false),
                    ExtractId = table.Column<int>(type: "INTEGER", nullable: false),
                    Kind = table.Column<string>(type: "TEXT", nullable: true),
                    Date = table.Column<string>(type: "TEXT", nullable: false),
                    Age = table.Column<int>(type: "INTEGER", nullable: true),
                    SpouseName = table.Column<string>(type: "TEXT", nullable: true),
                    BirthPlace_Code = table.Column<string>(type: "TEXT", nullable: true),
                    BirthPlace_Country = table.Column<string>(type: "TEXT", nullable: true),
                    BirthPlace_Label = table.Column<string>(type: "TEXT", nullable: true),
                    Place_Code = table.Column<string>(type: "TEXT", nullable: true),
                    Place_Country = table.Column<string>(type: "TEXT", nullable: true),
                    Place_Label = table.Column<string>(type: "TEXT", nullable: true),
                    Id = table.Column<string>(type: "TEXT", nullable: true),
                    Surname = table.Column<string>(type: "TEXT", nullable: true),
                    GivenNames = table.Column<string>(type: "TEXT", nullable: true),
                    Sex = table.Column<byte>(type: "INTEGER", nullable: false),
                    BirthDate = table.Column<string>(type: "TEXT", nullable: false),
                    FatherName = table.Column<string>(type: "TEXT", nullable: true),
                    MotherName = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Evidence", x => new { x.ExtractId, x.Line });
                    table.ForeignKey(
                        name: "FK_Evidence_Extracts_ExtractId",
                        column: x => x.ExtractId,
                        principalTable: "Extracts",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "RowProblems",
                columns: table => new
                {
                    Line = table.Column<int>(type: "INTEGER", nullable: false),
                    ExtractId = table.Column<int>(type: "INTEGER", nullable: false),
                    IsRejection = table.Column<bool>(type: "INTEGER", nullable: false),
                    Reason = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_RowProblems", x => new { x.ExtractId, x.Line });
                    table.ForeignKey(
                        name: "FK_RowProblems_Extracts_ExtractId",
                        column: x => x.ExtractId,
                        principalTable: "Extracts",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "IX_Deliveries_ExtractId",
                table: "Deliveries",
                column: "ExtractId");

            migrationBuilder.CreateIndex(
                name: "IX_Extracts_Population_Kind_Sha256_ReadWith",
                table: "Extracts",
                columns: new[] { "Population", "Kind", "Sha256", "ReadWith" },
                unique: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "Births");

            migrationBuilder.DropTable(
                name: "Counts");

            migrationBuilder.DropTable(
                name: "Deaths");

            migrationBuilder.DropTable(
                name: "Deliveries");

            migrationBuilder.DropTable(
                name: "Evidence");

            migrationBuilder.DropTable(
                name: "LinkageModels");

            migrationBuilder.DropTable(
                name: "Populations");

            migrationBuilder.DropTable(
                name: "RowProblems");

            migrationBuilder.DropTable(
                name: "Runs");

            migrationBuilder.DropTable(
                name: "Extracts");
        }
    }
}
