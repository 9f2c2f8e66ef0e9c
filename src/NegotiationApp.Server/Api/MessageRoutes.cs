using System.Security.Claims;
using NegotiationApp.Server.Messages;

namespace NegotiationApp.Server.Api;

internal sealed record NewMessage(string? Text, Party? Party = null);

internal sealed record NewNote(string? Text);

/// <summary>Private words between one party and the mediator, and the mediator's notes.</summary>
internal static class MessageRoutes
{
    public static void Map(RouteGroupBuilder session)
    {
        session.MapGet("/messages", async (ClaimsPrincipal user, MessageService messages) =>
                (await messages.ReadAsync(user.Viewer())).Map(all => all.FindAll(each => each.Party is not null)).Ok())
            .WithSummary("The private messages that you may see, oldest first.").ProducesProblem(403);

        session.MapPost("/messages", async (NewMessage message, ClaimsPrincipal user, MessageService messages) =>
                (user.Viewer().IsMediator && message.Party is null
                    ? Refusal.Invalid(RefusalCode.BadParty)
                    : await messages.SendAsync(user.Viewer(), message.Party, message.Text)).Created())
            .WithSummary("Write to the mediator or, as the mediator, to one party.")
            .ProducesProblem(403)
            .ProducesProblem(409);

        session.MapDelete("/messages", async (ClaimsPrincipal user, MessageService messages) =>
                (await messages.HideAsync(user.Viewer())).Map(_ => new List<Message>()).Ok())
            .WithSummary("Take your messages off your own screens, as a party. The mediator keeps them.")
            .ProducesProblem(403);

        var notes = session.MapGroup("/notes").ProducesProblem(403).AddEndpointFilter((call, next) =>
            call.HttpContext.User.Viewer().IsMediator
                ? next(call)
                : ValueTask.FromResult<object?>(Problems.Of(Refusal.Forbidden(RefusalCode.OnlyTheMediator))));

        notes.MapGet("", async (ClaimsPrincipal user, MessageService messages) =>
                (await messages.ReadAsync(user.Viewer())).Map(all => all.FindAll(each => each.Party is null)).Ok())
            .WithSummary("The mediator's private notes, oldest first.");

        notes.MapPost("", async (NewNote note, ClaimsPrincipal user, MessageService messages) =>
                (await messages.SendAsync(user.Viewer(), null, note.Text)).Created())
            .WithSummary("Keep a private note.").ProducesProblem(409);
    }
}
