using System;
using Microsoft.EntityFrameworkCore.Migrations;
using Npgsql.EntityFrameworkCore.PostgreSQL.Metadata;

#nullable disable

namespace Mortality.Storage.PostgreSql.Migrations
{
    /// <inheritdoc />
    internal sealed partial class InitialSchema : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.Sql("""
                DO $$ BEGIN
                    IF current_setting('server_encoding') NOT IN ('UTF8', 'SQL_ASCII') THEN
                        RAISE 'its encoding cannot hold every name. Create it with --encoding UTF8';
                    END IF;
                END $$;
                """);

            migrationBuilder.CreateTable(
                name: "Accounts",
                columns: table => new
                {
                    Name = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    PasswordHash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    Role = table.Column<int>(type: "integer", nullable: false),
                    Stamp = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Accounts", x => x.Name);
                });

            migrationBuilder.CreateTable(
                name: "Births",
                columns: table => new
                {
                    Line = table.Column<int>(type: "integer", nullable: false),
                    Part = table.Column<int>(type: "integer", nullable: false),
                    ExtractId = table.Column<int>(type: "integer", nullable: false),
                    BaptismDate = table.Column<string>(type: "text", nullable: false),
                    RegistrationDate = table.Column<string>(type: "text", nullable: false),
                    SearchKey = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    SearchBlock = table.Column<int>(type: "integer", nullable: true, computedColumnSql: "\"Line\" / 65536", stored: true),
                    BirthPlace_Code = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    BirthPlace_Country = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    BirthPlace_Label = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    Id = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    Surname = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    GivenNames = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    Sex = table.Column<byte>(type: "smallint", nullable: false),
                    BirthDate = table.Column<string>(type: "text", nullable: false),
                    FatherName = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    MotherName = table.Column<string>(type: "text", nullable: true, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Births", x => new { x.ExtractId, x.Line, x.Part });
                });

            migrationBuilder.CreateTable(
                name: "CaseDetails",
                columns: table => new
                {
                    CaseId = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    Json = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_CaseDetails", x => x.CaseId);
                });

            migrationBuilder.CreateTable(
                name: "Cases",
                columns: table => new
                {
                    CaseId = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    Population = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    IsWaiting = table.Column<bool>(type: "boolean", nullable: false),
                    Priority = table.Column<double>(type: "double precision", nullable: false),
                    Verdict = table.Column<int>(type: "integer", nullable: false),
                    Flags = table.Column<int>(type: "integer", nullable: false),
                    HighestAge = table.Column<int>(type: "integer", nullable: false),
                    AppliedDecision = table.Column<int>(type: "integer", nullable: false),
                    SearchText = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    DeathId = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    Surname = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    GivenNames = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    Sex = table.Column<byte>(type: "smallint", nullable: false),
                    ClaimedBirthDate = table.Column<string>(type: "text", nullable: false),
                    BirthDate = table.Column<string>(type: "text", nullable: false),
                    DeathDate = table.Column<string>(type: "text", nullable: false),
                    ClaimedAge = table.Column<int>(type: "integer", nullable: true),
                    DocumentedAge = table.Column<int>(type: "integer", nullable: true),
                    BirthId = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    Probability = table.Column<double>(type: "double precision", nullable: true),
                    Grade = table.Column<int>(type: "integer", nullable: false),
                    OverstatementProbability = table.Column<double>(type: "double precision", nullable: false),
                    IsReopened = table.Column<bool>(type: "boolean", nullable: false),
                    IsOpposed = table.Column<bool>(type: "boolean", nullable: false),
                    Digest = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Cases", x => x.CaseId);
                });

            migrationBuilder.CreateTable(
                name: "Counts",
                columns: table => new
                {
                    Line = table.Column<int>(type: "integer", nullable: false),
                    Part = table.Column<int>(type: "integer", nullable: false),
                    ExtractId = table.Column<int>(type: "integer", nullable: false),
                    Sex = table.Column<byte>(type: "smallint", nullable: false),
                    Age = table.Column<int>(type: "integer", nullable: false),
                    IsOpenAge = table.Column<bool>(type: "boolean", nullable: false),
                    BirthYear = table.Column<int>(type: "integer", nullable: true),
                    DeathYear = table.Column<int>(type: "integer", nullable: false),
                    Deaths = table.Column<double>(type: "double precision", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Counts", x => new { x.ExtractId, x.Line, x.Part });
                });

            migrationBuilder.CreateTable(
                name: "Deaths",
                columns: table => new
                {
                    Line = table.Column<int>(type: "integer", nullable: false),
                    Part = table.Column<int>(type: "integer", nullable: false),
                    ExtractId = table.Column<int>(type: "integer", nullable: false),
                    SpouseName = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    DeathDate = table.Column<string>(type: "text", nullable: false),
                    ActNumber = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    NationalNumber = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    StatedAge = table.Column<int>(type: "integer", nullable: true),
                    ValidatedAtSource = table.Column<bool>(type: "boolean", nullable: false),
                    IsOpposition = table.Column<bool>(type: "boolean", nullable: false),
                    BirthPlace_Code = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    BirthPlace_Country = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    BirthPlace_Label = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    DeathPlace_Code = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    DeathPlace_Country = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    DeathPlace_Label = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    Id = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    Surname = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    GivenNames = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    Sex = table.Column<byte>(type: "smallint", nullable: false),
                    BirthDate = table.Column<string>(type: "text", nullable: false),
                    FatherName = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    MotherName = table.Column<string>(type: "text", nullable: true, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Deaths", x => new { x.ExtractId, x.Line, x.Part });
                });

            migrationBuilder.CreateTable(
                name: "Decisions",
                columns: table => new
                {
                    Id = table.Column<int>(type: "integer", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    Population = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    CaseId = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    CaseKeys = table.Column<string[]>(type: "text[]", nullable: false),
                    Follows = table.Column<int>(type: "integer", nullable: false),
                    Kind = table.Column<int>(type: "integer", nullable: false),
                    By = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    At = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    Note = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    Birth = table.Column<string>(type: "text", nullable: true),
                    BirthDate = table.Column<string>(type: "text", nullable: false),
                    SplitRecord = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    Document = table.Column<string>(type: "text", nullable: true),
                    Undoes = table.Column<int>(type: "integer", nullable: true),
                    Seen = table.Column<string[]>(type: "text[]", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Decisions", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "Evidence",
                columns: table => new
                {
                    Line = table.Column<int>(type: "integer", nullable: false),
                    Part = table.Column<int>(type: "integer", nullable: false),
                    ExtractId = table.Column<int>(type: "integer", nullable: false),
                    Kind = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    Date = table.Column<string>(type: "text", nullable: false),
                    Age = table.Column<int>(type: "integer", nullable: true),
                    SpouseName = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    BirthPlace_Code = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    BirthPlace_Country = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    BirthPlace_Label = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    Place_Code = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    Place_Country = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    Place_Label = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    Id = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    Surname = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    GivenNames = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    Sex = table.Column<byte>(type: "smallint", nullable: false),
                    BirthDate = table.Column<string>(type: "text", nullable: false),
                    FatherName = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    MotherName = table.Column<string>(type: "text", nullable: true, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Evidence", x => new { x.ExtractId, x.Line, x.Part });
                });

            migrationBuilder.CreateTable(
                name: "Extracts",
                columns: table => new
                {
                    Id = table.Column<int>(type: "integer", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    Population = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    Kind = table.Column<int>(type: "integer", nullable: false),
                    Sha256 = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    ReadWith = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    Bytes = table.Column<long>(type: "bigint", nullable: false),
                    ReadAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    Format = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    Encoding = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    IgnoredColumns = table.Column<string[]>(type: "text[]", nullable: false),
                    Rows = table.Column<int>(type: "integer", nullable: false),
                    RejectedRows = table.Column<int>(type: "integer", nullable: false),
                    SkippedRows = table.Column<int>(type: "integer", nullable: false),
                    IsComplete = table.Column<bool>(type: "boolean", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Extracts", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "LinkageModels",
                columns: table => new
                {
                    Population = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    Json = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    LearnedAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_LinkageModels", x => x.Population);
                });

            migrationBuilder.CreateTable(
                name: "Populations",
                columns: table => new
                {
                    Name = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    Settings = table.Column<string>(type: "text", nullable: true, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Populations", x => x.Name);
                });

            migrationBuilder.CreateTable(
                name: "RowProblems",
                columns: table => new
                {
                    Line = table.Column<int>(type: "integer", nullable: false),
                    Part = table.Column<int>(type: "integer", nullable: false),
                    ExtractId = table.Column<int>(type: "integer", nullable: false),
                    IsRejection = table.Column<bool>(type: "boolean", nullable: false),
                    IsSkipped = table.Column<bool>(type: "boolean", nullable: false),
                    Reason = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_RowProblems", x => new { x.ExtractId, x.Line, x.Part });
                });

            migrationBuilder.CreateTable(
                name: "Runs",
                columns: table => new
                {
                    Id = table.Column<int>(type: "integer", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    StartedAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    EndedAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    Outcome = table.Column<int>(type: "integer", nullable: false),
                    Release = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    Message = table.Column<string>(type: "text", nullable: true, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Runs", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "SeenFiles",
                columns: table => new
                {
                    Path = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    Stamp = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    Refusals = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_SeenFiles", x => x.Path);
                });

            migrationBuilder.CreateTable(
                name: "Deliveries",
                columns: table => new
                {
                    Id = table.Column<int>(type: "integer", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    Path = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    ExtractId = table.Column<int>(type: "integer", nullable: false),
                    ArrivedAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    EndedAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    IsWithdrawn = table.Column<bool>(type: "boolean", nullable: false)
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
                name: "ExtractActions",
                columns: table => new
                {
                    Id = table.Column<int>(type: "integer", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    ExtractId = table.Column<int>(type: "integer", nullable: false),
                    Path = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    Kind = table.Column<int>(type: "integer", nullable: false),
                    By = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    Note = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    At = table.Column<DateTime>(type: "timestamp with time zone", nullable: false)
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

            migrationBuilder.CreateIndex(
                name: "IX_Births_ExtractId_SearchBlock_SearchKey",
                table: "Births",
                columns: new[] { "ExtractId", "SearchBlock", "SearchKey" });

            migrationBuilder.CreateIndex(
                name: "IX_Cases_Digests",
                table: "Cases",
                columns: new[] { "CaseId", "Digest", "Population" });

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
                name: "IX_ExtractActions_ExtractId",
                table: "ExtractActions",
                column: "ExtractId");

            migrationBuilder.CreateIndex(
                name: "IX_Extracts_Population_Kind_Sha256_ReadWith",
                table: "Extracts",
                columns: new[] { "Population", "Kind", "Sha256", "ReadWith" },
                unique: true);

            // See PostgreSqlDatabase.Commit.
            migrationBuilder.Sql("""CREATE TABLE "Receipts" ("Id" uuid PRIMARY KEY, "At" timestamptz NOT NULL DEFAULT now());""");

            migrationBuilder.Sql("""
                CREATE FUNCTION keep_decisions() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'Decisions are append-only'; END $$;
                CREATE TRIGGER "Decisions_AppendOnly" BEFORE UPDATE OR DELETE OR TRUNCATE ON "Decisions" EXECUTE FUNCTION keep_decisions();
                """);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.Sql("""DROP TABLE "Receipts"; DROP FUNCTION keep_decisions CASCADE;""");

            migrationBuilder.DropTable(
                name: "Accounts");

            migrationBuilder.DropTable(
                name: "Births");

            migrationBuilder.DropTable(
                name: "CaseDetails");

            migrationBuilder.DropTable(
                name: "Cases");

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
                name: "ExtractActions");

            migrationBuilder.DropTable(
                name: "LinkageModels");

            migrationBuilder.DropTable(
                name: "Populations");

            migrationBuilder.DropTable(
                name: "RowProblems");

            migrationBuilder.DropTable(
                name: "Runs");

            migrationBuilder.DropTable(
                name: "SeenFiles");

            migrationBuilder.DropTable(
                name: "Extracts");
        }
    }
}
