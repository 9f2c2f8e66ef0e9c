using Microsoft.AspNetCore.DataProtection.EntityFrameworkCore;

namespace NegotiationApp.Storage;

/// <summary>The tables. Each provider has a subclass, because each needs its own migrations.</summary>
internal abstract class NegotiationDb(DbContextOptions options) : DbContext(options), IDataProtectionKeyContext
{
    public DbSet<SessionRow> Sessions => Set<SessionRow>();

    public DbSet<StepRow> Steps => Set<StepRow>();

    public DbSet<KeyRow> Keys => Set<KeyRow>();

    public DbSet<PhotoRow> Photos => Set<PhotoRow>();

    public DbSet<WordsRow> SignedWords => Set<WordsRow>();

    public DbSet<DeskRow> Desks => Set<DeskRow>();

    public DbSet<DeskCaseRow> DeskCases => Set<DeskCaseRow>();

    public DbSet<DeskAddressRow> DeskAddresses => Set<DeskAddressRow>();

    public DbSet<MessageRow> Messages => Set<MessageRow>();

    public DbSet<ErasureRow> Erasures => Set<ErasureRow>();

    public DbSet<PresenceRow> Presence => Set<PresenceRow>();

    public DbSet<AddressRow> Addresses => Set<AddressRow>();

    public DbSet<MailRow> Mails => Set<MailRow>();

    public DbSet<TallyRow> Tallies => Set<TallyRow>();

    public DbSet<CopiedRow> Copied => Set<CopiedRow>();

    public DbSet<DataProtectionKey> DataProtectionKeys => Set<DataProtectionKey>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        // Two moves that race for one version cannot both be stored.
        modelBuilder.Entity<StepRow>().HasKey(step => new { step.SessionId, step.Version });
        modelBuilder.Entity<KeyRow>().HasKey(key => key.Hash);
        modelBuilder.Entity<PhotoRow>().HasKey(photo => new { photo.SessionId, photo.Id });
        modelBuilder.Entity<WordsRow>()
            .HasKey(row => new { row.SessionId, row.Revision, row.Signatures, row.Language });
        modelBuilder.Entity<DeskRow>().HasKey(desk => desk.Hash);
        modelBuilder.Entity<DeskCaseRow>().HasKey(row => new { row.DeskHash, row.SessionId });
        modelBuilder.Entity<SessionRow>().HasIndex(session => session.ExpiresAt);
        modelBuilder.Entity<PresenceRow>().HasKey(row => new { row.SessionId, row.Party, row.Node });
        modelBuilder.Entity<AddressRow>().HasKey(row => new { row.SessionId, row.Holder });
        modelBuilder.Entity<MailRow>().HasIndex(row => row.DueAt);
        modelBuilder.Entity<TallyRow>().HasIndex(row => row.Key);
        modelBuilder.Entity<DeskAddressRow>().HasKey(row => row.DeskHash);
        modelBuilder.Entity<DeskAddressRow>().HasOne<DeskRow>().WithMany().HasForeignKey(row => row.DeskHash);
        modelBuilder.Entity<MessageRow>().HasIndex(row => new { row.SessionId, row.Number }).IsUnique();
        modelBuilder.Entity<MessageRow>().HasIndex(row => row.At);
        modelBuilder.Entity<ErasureRow>().HasKey(row => new { row.SessionId, row.Party, row.Version });
        foreach (var owned in new[]
        {
            typeof(StepRow),
            typeof(KeyRow),
            typeof(PhotoRow),
            typeof(DeskCaseRow),
            typeof(PresenceRow),
            typeof(AddressRow),
            typeof(MailRow),
            typeof(MessageRow),
            typeof(ErasureRow), typeof(WordsRow),
        })
        {
            modelBuilder.Entity(owned).HasOne(typeof(SessionRow)).WithMany().HasForeignKey(nameof(StepRow.SessionId));
        }
    }
}
