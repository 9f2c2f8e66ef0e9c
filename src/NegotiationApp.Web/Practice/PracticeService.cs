using System.Buffers.Text;

namespace NegotiationApp.Web.Practice;

/// <summary>Sessions for trying things out. They are ordinary sessions that delete themselves.</summary>
internal sealed class PracticeService(SeatService seats, Caller caller)
{
    private static readonly NewSession Flat = new()
    {
        Title = "Sample: a shared flat",
        Practice = true,
        Questions = Questions.Short,
        Items =
        [
            new("Sofa", 900), new("Record player", 450), new("Bicycle", 600), new("Coffee machine", 350),
            new("Bookshelf and books", 400), new("Dining table", 550), new("Harbour painting", 300), new("Tent", 200),
        ],
    };

    /// <summary>In a teaching session the seats' tokens follow from the mediator's, so that one link opens all three.</summary>
    public static string SeatToken(string mediatorToken, Party party) => Base64Url.EncodeToString(Secrets.Derive(mediatorToken, $"teaching/{(int)party}"));

    /// <summary>Returns the token of the person's seat.</summary>
    public async Task<Result<string>> AgainstComputerAsync()
    {
        var created = await seats.CreateAsync(Flat with { Parties = ["Guest", "Robin (computer)"], Mediator = false, Computer = Party.Second }, caller);
        return created.Refused ? created.Refusal : (await seats.ClaimAsync(created.Value.Invitations.Second)).Refusal ?? await seats.ClaimAsync(created.Value.Invitations.First);
    }

    /// <summary>Returns the mediator's token.</summary>
    public async Task<Result<string>> SideBySideAsync()
    {
        var created = await seats.CreateAsync(Flat with { Parties = ["Alex", "Sam"] }, caller);
        if (created.Value is not { MediatorToken: { } token } session)
        {
            return created.Refusal!;
        }

        return (await seats.ClaimAsync(session.Invitations.First, SeatToken(token, Party.First))).Refusal
            ?? (await seats.ClaimAsync(session.Invitations.Second, SeatToken(token, Party.Second))).Map(_ => token);
    }
}
