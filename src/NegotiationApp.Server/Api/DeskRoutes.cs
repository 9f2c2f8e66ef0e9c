namespace NegotiationApp.Server.Api;

internal sealed record NewDeskCase(string? MediatorToken);

internal sealed record DeskCaseChange(bool Archived);

internal sealed record DeskCaseId(Guid Id);

/// <summary>The routes of a mediator's desk, whose own token travels as the bearer.</summary>
internal static class DeskRoutes
{
    public static void Map(RouteGroupBuilder api)
    {
        api.MapPost("/desks", async (IDesks desks, Caller caller) =>
            (await desks.CreateAsync(caller)).Map(token => new IssuedToken(token)).Created())
            .WithSummary("Create an empty desk.").ProducesProblem(403);

        var cases = api.MapGroup("/desk/cases").ProducesProblem(401);
        cases.MapGet("", async (bool? archived, HttpRequest request, IDesks desks) =>
            (await desks.CasesAsync(DeskOf(request), archived ?? false)).Ok())
            .WithSummary("The desk's current cases, or its archived ones.");

        cases.MapPost("", async (NewDeskCase added, HttpRequest request, IDesks desks) =>
                (await desks.AddAsync(DeskOf(request), added.MediatorToken)).Map(id => new DeskCaseId(id)).Created())
            .WithSummary("Put a case on the desk.").ProducesProblem(409);

        cases.MapPost("/{id:guid}", async (Guid id, DeskCaseChange change, HttpRequest request, IDesks desks) =>
                (await desks.ArchiveAsync(DeskOf(request), id, change.Archived)).Map(same => new DeskCaseId(same)).Ok())
            .WithSummary("Archive a case, or bring it back.").ProducesProblem(409);
    }

    private static string DeskOf(HttpRequest request) => TokenAuthentication.TokenOf(request) ?? "";
}
