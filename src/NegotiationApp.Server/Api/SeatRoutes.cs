using System.Security.Claims;

namespace NegotiationApp.Server.Api;

internal sealed record SeatRequest(string? Invitation);

internal sealed record InvitationRequest(Party? Party);

internal sealed record IssuedToken(string Token);

internal sealed record IssuedInvitation(string Invitation);

/// <summary>The routes that hand out secrets.</summary>
internal static class SeatRoutes
{
    public static void Map(RouteGroupBuilder api, RouteGroupBuilder session)
    {
        api.MapPost("/sessions", async (NewSession request, SeatService seats, Caller caller) =>
            (await seats.CreateAsync(request, caller)).Created())
            .WithSummary("Create a session. A server may ask for its key in the header X-Creation-Key.")
            .ProducesProblem(403)
            .ProducesProblem(413);

        api.MapPost("/seats", async (SeatRequest request, SeatService seats) =>
            {
                var token = TextChecks.OrNull(request.Invitation) is { } invitation
                    ? await seats.ClaimAsync(invitation)
                    : Refusal.Invalid(RefusalCode.InvitationMissing);
                return token.Map(value => new IssuedToken(value)).Created();
            })
            .WithSummary("Claim an invitation, once.").ProducesProblem(401).ProducesProblem(409);

        session.MapPost("/follow-up", async (ClaimsPrincipal user, FollowUpService followUps, Caller caller) =>
                (await followUps.OpenAsync(user.Viewer(), user.Token(), caller)).Created())
            .WithSummary("Create a session from what this one left unsettled or, if it ended, from its whole list.")
            .ProducesProblem(403)
            .ProducesProblem(409);

        session.MapPost("/link", async (ClaimsPrincipal user, SeatService seats) =>
                (await seats.ReplaceLinkAsync(user.Viewer())).Map(token => new IssuedToken(token)).Created())
            .WithSummary("Replace your own token. The old one stops working at once.").ProducesProblem(403);

        session.MapPost("/advisers", async (ClaimsPrincipal user, AdviserService advisers) =>
                (await advisers.AddAsync(user.Viewer())).Map(token => new IssuedToken(token)).Created())
            .WithSummary("Make a token for your adviser. It sees the public view, and makes no move.")
            .ProducesProblem(403)
            .ProducesProblem(409);

        session.MapDelete("/advisers", async (ClaimsPrincipal user, AdviserService advisers) =>
                (await advisers.RemoveAllAsync(user.Viewer())).Ok())
            .WithSummary("Take back all your advisers' tokens.").ProducesProblem(403).ProducesProblem(409);

        session.MapPost("/invitations", async (InvitationRequest request, ClaimsPrincipal user, SeatService seats) =>
            {
                var invitation = request.Party is { } party && Enum.IsDefined(party)
                    ? await seats.InviteAsync(user.Viewer(), user.Token(), party)
                    : Refusal.Invalid(RefusalCode.BadParty);
                return invitation.Map(value => new IssuedInvitation(value)).Created();
            })
            .WithSummary("Make a new invitation to a seat. For a seat already taken, this is the mediator's reissue.")
            .ProducesProblem(403);
    }
}
