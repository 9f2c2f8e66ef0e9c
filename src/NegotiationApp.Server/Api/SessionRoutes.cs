using System.Security.Claims;

namespace NegotiationApp.Server.Api;

/// <summary>The routes for looking and moving.</summary>
internal static class SessionRoutes
{
    public static void Map(RouteGroupBuilder session)
    {
        session.MapGet("", async (ClaimsPrincipal user, SessionService sessions) =>
            (await sessions.ViewAsync(user.Viewer())).Ok())
            .WithSummary("Your view of the session.");

        session.MapPost("/moves", async (Move move, ClaimsPrincipal user, SessionService sessions) =>
            (await sessions.MoveAsync(user.Viewer(), move)).Ok())
            .WithSummary("Make a move. Answers with your new view, once the move is on disk.")
            .ProducesProblem(403)
            .ProducesProblem(409);

        session.MapPost("/trials", async (Option option, ClaimsPrincipal user, SessionService sessions) =>
                (await sessions.TryAsync(user.Viewer(), option)).Ok())
            .WithSummary("What would be settled if this option were taken. Nothing is stored.")
            .ProducesProblem(403)
            .ProducesProblem(409);

        session.MapGet("/events", async (ClaimsPrincipal user, HistoryService history) =>
            (await history.EventsAsync(user.Viewer())).Ok())
            .WithSummary("The events that you may see, oldest first.");

        session.MapGet("/proof", async (ClaimsPrincipal user, HistoryService history) =>
            (await history.ProofAsync(user.Viewer())).Ok())
            .WithSummary("What the answers that you may see show: the minimal bundles, and what the result rests on.")
            .ProducesProblem(403);

        session.MapGet("/replay/{version:int}", async (int version, ClaimsPrincipal user, HistoryService history) =>
            (await history.ViewAtAsync(user.Viewer(), version)).Ok())
            .WithSummary("Your view as it was at an earlier version.");

        session.MapGet("/record", async (ClaimsPrincipal user, HistoryService history) =>
            (await history.RecordAsync(user.Viewer())).Ok())
            .WithSummary("The public record, as the verify command reads it.");
    }
}
