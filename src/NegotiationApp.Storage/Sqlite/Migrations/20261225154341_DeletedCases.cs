using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace NegotiationApp.Storage.Sqlite.Migrations
{
    /// <inheritdoc />
    internal partial class DeletedCases : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<int>(
                name: "DeletedCases",
                table: "Desks",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "DeletedCases",
                table: "Desks");
        }
    }
}
