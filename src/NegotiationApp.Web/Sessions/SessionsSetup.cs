namespace NegotiationApp.Web.Sessions;

internal static class SessionsSetup
{
    public static IServiceCollection AddSessions(this IServiceCollection services) => services
        .AddSingleton(TimeProvider.System)
        .AddSingleton<Outages>()
        .AddSingleton<Notifier>()
        .AddSingleton<Presence>()
        .AddSingleton<Ledger>()
        .AddSingleton<SeatService>()
        .AddSingleton<PhotoService>()
        .AddSingleton<SessionService>();
}
