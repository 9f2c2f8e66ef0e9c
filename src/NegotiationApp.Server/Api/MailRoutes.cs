using System.Security.Claims;
using NegotiationApp.Server.Mail;

namespace NegotiationApp.Server.Api;

internal sealed record MailSecret(string? Secret);

internal sealed record RecoveryRequest(string? Address);

/// <summary>Turning mail on and off, and what its links do.</summary>
internal static class MailRoutes
{
    public static void Map(RouteGroupBuilder api, RouteGroupBuilder session)
    {
        session.MapGet("/email", async (ClaimsPrincipal user, Subscriptions mail) =>
            (await mail.ChoiceAsync(user.Viewer())).Ok())
            .WithSummary("Your own address, if you gave one.");

        session.MapPut("/email", async (MailRequest request, ClaimsPrincipal user, Subscriptions mail) =>
                (await mail.ChooseAsync(user.Viewer(), request)).Ok())
            .WithSummary("Ask for mail. It starts once the link that this sends has been confirmed.")
            .ProducesProblem(409);

        session.MapDelete("/email", async (ClaimsPrincipal user, Subscriptions mail) =>
            (await mail.ChooseAsync(user.Viewer(), null)).Ok())
            .WithSummary("Stop mail, and forget your address.");

        api.MapPost("/confirmations", async (MailSecret link, IMail mail) => Done(await mail.ConfirmAsync(link.Secret)))
            .WithSummary("Turn mail on, with the secret after the # of a confirmation link.").ProducesProblem(401);

        api.MapPost("/recoveries", async (RecoveryRequest request, IMail mail, Caller caller) =>
                Done(await mail.AskToRecoverAsync(request.Address, caller)))
            .WithSummary("Mail a recovery link for each seat that chose that with this address.").ProducesProblem(409);

        api.MapPost("/recovered-seats", async (MailSecret link, IMail mail) =>
                (await mail.RecoverAsync(link.Secret, LinkSecrets.New())).Map(token => new IssuedToken(token)).Created())
            .WithSummary("Swap the secret of a recovery link for a new token, once.").ProducesProblem(401);

        // RFC 8058: a mail program posts to this. One that only opens it gets the page with the button.
        api.MapPost("/unsubscriptions/{secret}", async (string secret, IMail mail) =>
            Done(await mail.StopAsync(secret)))
            .WithSummary("Stop mail, with the secret in any mail.");
        api.MapGet("/unsubscriptions/{secret}", (string secret) =>
            Results.LocalRedirect($"/stop#{Uri.EscapeDataString(secret)}"))
            .ExcludeFromDescription();
    }

    private static IResult Done(Result<bool> result) =>
        result.Refused ? Problems.Of(result.Refusal) : Results.Ok(new { });
}
