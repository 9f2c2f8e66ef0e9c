using NegotiationApp.Web.Desk;
using NegotiationApp.Web.Lists;
using NegotiationApp.Web.Practice;

namespace NegotiationApp.Web.Sessions;

internal static class SessionsSetup
{
    public static IServiceCollection AddSessions(this IServiceCollection services) => services
        .AddSingleton(TimeProvider.System)
        .AddSingleton<Chance>(_ => new Random())
        .AddSingleton<Outages>()
        .AddSingleton<Notifier>()
        .AddSingleton<Presence>()
        .AddSingleton<Ledger>()
        .AddSingleton<SeatService>()
        .AddSingleton<PhotoService>()
        .AddSingleton<SessionService>()
        .AddSingleton<HistoryService>()
        .AddSingleton<DeskService>()
        .AddScoped<ImportService>()
        .AddScoped<PracticeService>()
        .AddHostedService<ComputerParty>()
        .AddSingleton<Janitor>()
        .AddHostedService(provider => provider.GetRequiredService<Janitor>());
}
