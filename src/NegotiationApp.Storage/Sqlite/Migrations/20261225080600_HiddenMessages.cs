using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace NegotiationApp.Storage.Sqlite.Migrations
{
    /// <inheritdoc />
    internal partial class HiddenMessages : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<bool>(
                name: "IsHidden",
                table: "Messages",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "IsHidden",
                table: "Messages");
        }
    }
}
