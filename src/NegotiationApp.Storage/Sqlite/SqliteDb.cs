using Microsoft.EntityFrameworkCore.Design;

namespace NegotiationApp.Storage.Sqlite;

internal sealed class SqliteDb(DbContextOptions<SqliteDb> options) : NegotiationDb(options)
{
    internal sealed class ForMigrations : IDesignTimeDbContextFactory<SqliteDb>
    {
        public SqliteDb CreateDbContext(string[] args) =>
            new(new DbContextOptionsBuilder<SqliteDb>().UseSqlite().Options);
    }
}
