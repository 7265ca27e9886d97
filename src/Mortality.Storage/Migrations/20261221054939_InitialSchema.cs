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
                name: "Accounts",
                columns: table => new
                {
                    Name = table.Column<string>(type: "TEXT", nullable: false),
                    PasswordHash = table.Column<string>(type: "TEXT", nullable: false),
                    Role = table.Column<int>(type: "INTEGER", nullable: false),
                    Stamp = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Accounts", x => x.Name);
                });

            migrationBuilder.CreateTable(
                name: "Cases",
                columns: table => new
                {
                    CaseId = table.Column<string>(type: "TEXT", nullable: false),
                    Population = table.Column<string>(type: "TEXT", nullable: false),
                    IsWaiting = table.Column<bool>(type: "INTEGER", nullable: false),
                    Priority = table.Column<double>(type: "REAL", nullable: false),
                    Verdict = table.Column<int>(type: "INTEGER", nullable: false),
                    Flags = table.Column<int>(type: "INTEGER", nullable: false),
                    HighestAge = table.Column<int>(type: "INTEGER", nullable: false),
                    AppliedDecision = table.Column<int>(type: "INTEGER", nullable: false),
                    SearchText = table.Column<string>(type: "TEXT", nullable: false),
                    DeathId = table.Column<string>(type: "TEXT", nullable: false),
                    Surname = table.Column<string>(type: "TEXT", nullable: true),
                    GivenNames = table.Column<string>(type: "TEXT", nullable: true),
                    Sex = table.Column<byte>(type: "INTEGER", nullable: false),
                    ClaimedBirthDate = table.Column<string>(type: "TEXT", nullable: false),
                    BirthDate = table.Column<string>(type: "TEXT", nullable: false),
                    DeathDate = table.Column<string>(type: "TEXT", nullable: false),
                    ClaimedAge = table.Column<int>(type: "INTEGER", nullable: true),
                    DocumentedAge = table.Column<int>(type: "INTEGER", nullable: true),
                    BirthId = table.Column<string>(type: "TEXT", nullable: true),
                    Probability = table.Column<double>(type: "REAL", nullable: true),
                    Grade = table.Column<int>(type: "INTEGER", nullable: false),
                    OverstatementProbability = table.Column<double>(type: "REAL", nullable: false),
                    IsReopened = table.Column<bool>(type: "INTEGER", nullable: false),
                    IsOpposed = table.Column<bool>(type: "INTEGER", nullable: false),
                    Digest = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Cases", x => x.CaseId);
                });

            migrationBuilder.CreateTable(
                name: "Decisions",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    Population = table.Column<string>(type: "TEXT", nullable: false),
                    CaseId = table.Column<string>(type: "TEXT", nullable: false),
                    CaseKeys = table.Column<string>(type: "TEXT", nullable: false),
                    Follows = table.Column<int>(type: "INTEGER", nullable: false),
                    Kind = table.Column<int>(type: "INTEGER", nullable: false),
                    By = table.Column<string>(type: "TEXT", nullable: false),
                    At = table.Column<DateTime>(type: "TEXT", nullable: false),
                    Note = table.Column<string>(type: "TEXT", nullable: true),
                    Birth = table.Column<string>(type: "TEXT", nullable: true),
                    BirthDate = table.Column<string>(type: "TEXT", nullable: false),
                    SplitRecord = table.Column<string>(type: "TEXT", nullable: true),
                    Document = table.Column<string>(type: "TEXT", nullable: true),
                    Undoes = table.Column<int>(type: "INTEGER", nullable: true),
                    Seen = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Decisions", x => x.Id);
                });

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
                    SkippedRows = table.Column<int>(type: "INTEGER", nullable: false),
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
                name: "CaseDetails",
                columns: table => new
                {
                    CaseId = table.Column<string>(type: "TEXT", nullable: false),
                    Json = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_CaseDetails", x => x.CaseId);
                    table.ForeignKey(
                        name: "FK_CaseDetails_Cases_CaseId",
                        column: x => x.CaseId,
                        principalTable: "Cases",
                        principalColumn: "CaseId",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "Births",
                columns: table => new
                {
                    Line = table.Column<int>(type: "INTEGER", nullable: false),
                    Part = table.Column<int>(type: "INTEGER", nullable: false),
                    ExtractId = table.Column<int>(type: "INTEGER", nullable: false),
                    BaptismDate = table.Column<string>(type: "TEXT", nullable: false),
                    RegistrationDate = table.Column<string>(type: "TEXT", nullable: false),
                    SearchKey = table.Column<string>(type: "TEXT", nullable: true),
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
                    table.PrimaryKey("PK_Births", x => new { x.ExtractId, x.Line, x.Part });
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
                    Part = table.Column<int>(type: "INTEGER", nullable: false),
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
                    table.PrimaryKey("PK_Counts", x => new { x.ExtractId, x.Line, x.Part });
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
                    Part = table.Column<int>(type: "INTEGER", nullable: false),
                    ExtractId = table.Column<int>(type: "INTEGER", nullable: false),
                    SpouseName = table.Column<string>(type: "TEXT", nullable: true),
                    DeathDate = table.Column<string>(type: "TEXT", nullable: false),
                    ActNumber = table.Column<string>(type: "TEXT", nullable: true),
                    NationalNumber = table.Column<string>(type: "TEXT", nullable: true),
                    StatedAge = table.Column<int>(type: "INTEGER", nullable: true),
                    ValidatedAtSource = table.Column<bool>(type: "INTEGER", nullable: false),
                    IsOpposition = table.Column<bool>(type: "INTEGER", nullable: false),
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
                    table.PrimaryKey("PK_Deaths", x => new { x.ExtractId, x.Line, x.Part });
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
                    Part = table.Column<int>(type: "INTEGER", nullable: false),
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
                    table.PrimaryKey("PK_Evidence", x => new { x.ExtractId, x.Line, x.Part });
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
                    Part = table.Column<int>(type: "INTEGER", nullable: false),
                    ExtractId = table.Column<int>(type: "INTEGER", nullable: false),
                    IsRejection = table.Column<bool>(type: "INTEGER", nullable: false),
                    IsSkipped = table.Column<bool>(type: "INTEGER", nullable: false),
                    Reason = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_RowProblems", x => new { x.ExtractId, x.Line, x.Part });
                    table.ForeignKey(
                        name: "FK_RowProblems_Extracts_ExtractId",
                        column: x => x.ExtractId,
                        principalTable: "Extracts",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "IX_Births_SearchKey",
                table: "Births",
                column: "SearchKey");

            migrationBuilder.CreateIndex(
                name: "IX_Cases_IsOpposed",
                table: "Cases",
                column: "IsOpposed",
                filter: "\"IsOpposed\"");

            migrationBuilder.CreateIndex(
                name: "IX_Cases_Queue",
                table: "Cases",
                columns: new[] { "Priority", "CaseId", "HighestAge", "Verdict", "Flags", "AppliedDecision", "Population" },
                descending: new[] { true, false, false, false, false, false, false });

            migrationBuilder.CreateIndex(
                name: "IX_Cases_Waiting",
                table: "Cases",
                columns: new[] { "Priority", "CaseId" },
                descending: new[] { true, false },
                filter: "\"IsWaiting\"");

            migrationBuilder.CreateIndex(
                name: "IX_Deaths_IsOpposition",
                table: "Deaths",
                column: "IsOpposition",
                filter: "\"IsOpposition\"");

            migrationBuilder.CreateIndex(
                name: "IX_Decisions_CaseId_Follows",
                table: "Decisions",
                columns: new[] { "CaseId", "Follows" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_Deliveries_ExtractId",
                table: "Deliveries",
                column: "ExtractId");

            migrationBuilder.CreateIndex(
                name: "IX_Extracts_Population_Kind_Sha256_ReadWith",
                table: "Extracts",
                columns: new[] { "Population", "Kind", "Sha256", "ReadWith" },
                unique: true);

            foreach (string change in new[] { "UPDATE", "DELETE" })
            {
                migrationBuilder.Sql(
                    $"CREATE TRIGGER Decisions_No_{change} BEFORE {change} ON Decisions BEGIN SELECT RAISE(ABORT, 'Decisions are append-only'); END");
            }
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "Accounts");

            migrationBuilder.DropTable(
                name: "Births");

            migrationBuilder.DropTable(
                name: "CaseDetails");

            migrationBuilder.DropTable(
                name: "Counts");

            migrationBuilder.DropTable(
                name: "Deaths");

            migrationBuilder.DropTable(
                name: "Decisions");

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
                name: "Cases");

            migrationBuilder.DropTable(
                name: "Extracts");
        }
    }
}
