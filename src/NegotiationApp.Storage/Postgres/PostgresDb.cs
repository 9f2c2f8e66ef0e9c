using Microsoft.EntityFrameworkCore.Design;

namespace NegotiationApp.Storage.Postgres;

internal sealed class PostgresDb(DbContextOptions<PostgresDb> options) : NegotiationDb(options)
{
    internal sealed class ForMigrations : IDesignTimeDbContextFactory<PostgresDb>
    {
        public PostgresDb CreateDbContext(string[] args) =>
            new(new DbContextOptionsBuilder<PostgresDb>().UseNpgsql().Options);
    }
}
