namespace NegotiationApp.Server.Mail;

internal static class MailSetup
{
    public static IServiceCollection AddMail(this IServiceCollection services) => services
        .AddSingleton(provider => provider.GetRequiredService<IOptions<MailOptions>>().Value)
        .AddSingleton<Outbox>()
        .AddSingleton<Subscriptions>()
        .AddSingleton<IMail, MailLinks>()
        .AddSingleton<DeskMail>()
        .AddSingleton<IDeskMail>(provider => provider.GetRequiredService<DeskMail>())
        .AddSingleton<Smtp>()
        .AddSingleton<Courier>()
        .AddSingleton<Absences>()
        .AddSingleton<Postman>()
        .AddHostedService(provider => provider.GetRequiredService<Postman>());
}
