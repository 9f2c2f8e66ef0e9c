using NegotiationApp.Documents.Agreements;
using NegotiationApp.Importer;
using NegotiationApp.Importer.Workers;
using NegotiationApp.Server.Desks;
using NegotiationApp.Server.Messages;
using NegotiationApp.Server.Practice;

namespace NegotiationApp.Server.Sessions;

internal static class SessionsSetup
{
    public static IServiceCollection AddSessions(this IServiceCollection services) => services
        .AddSingleton(TimeProvider.System)
        .AddSingleton<Chance>(_ => new Random())
        .AddSingleton<Outages>()
        .AddSingleton<Notifier>()
        .AddSingleton<Presence>()
        .AddSingleton<Journal>()
        .AddSingleton<SeatService>()
        .AddSingleton<PhotoService>()
        .AddSingleton<FollowUpService>()
        .AddSingleton<SessionService>()
        .AddSingleton<HistoryService>()
        .AddSingleton<IAgreements, SignedWords>()
        .AddSingleton<ISeats, Reception>()
        .AddSingleton<IRecords, RecordService>()
        .AddSingleton<AdviserService>()
        .AddSingleton<MessageService>()
        .AddSingleton<DeskListing>()
        .AddSingleton<DeskChanges>()
        .AddSingleton<DeskService>()
        .AddSingleton<IDesks>(provider => provider.GetRequiredService<DeskService>())
        .AddSingleton<HeldUploads>()
        .AddSingleton<IUploads>(provider => provider.GetRequiredService<HeldUploads>())
        .AddSingleton<WorkerPool>()
        .AddScoped<ImportService>()
        .AddScoped<IPractice, PracticeService>()
        .AddHostedService<ComputerParty>()
        .AddSingleton<Scrubber>()
        .AddHostedService(provider => provider.GetRequiredService<Scrubber>())
        .AddSingleton<Eraser>()
        .AddHostedService(provider => provider.GetRequiredService<Eraser>())
        .AddSingleton<Janitor>()
        .AddHostedService(provider => provider.GetRequiredService<Janitor>());
}
