namespace NegotiationApp.Server.Mail;

internal static class MailSetup
{
    public static IServiceCollection AddMail(this IServiceCollection services) => services
        .AddSingleton<MailSettings>()
        .AddSingleton<Outbox>()
        .AddSingleton<Subscriptions>()
        .AddSingleton<IMail, MailLinks>()
        .AddSingleton<Smtp>()
        .AddSingleton<Absences>()
        .AddSingleton<Postman>()
        .AddHostedService(provider => provider.GetRequiredService<Postman>());
}
