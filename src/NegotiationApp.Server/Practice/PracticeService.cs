using System.Buffers.Text;

namespace NegotiationApp.Server.Practice;

internal sealed class PracticeService(SeatService seats, Caller caller) : IPractice
{
    private static readonly NewSession Flat = new()
    {
        Title = "Sample: a shared flat",
        Practice = true,
        OnThePages = true,
        Questions = Questions.Short,
        Items =
        [
            new("Sofa", 900), new("Record player", 450), new("Bicycle", 600), new("Coffee machine", 350),
            new("Bookshelf and books", 400), new("Dining table", 550), new("Harbour painting", 300), new("Tent", 200),
        ],
    };

    private static readonly NewSession Separation = Flat with
    {
        Title = "Sample: a separation with a house",
        Reserves = true,
        Items =
        [
            new("House", 420_000),
            new("Mortgage", -230_000, PartOf: 1),
            new("Savings", 64_000) { Money = true, Holder = Party.First },
            new("Pension", 120_000) { Money = true, Pension = true, Holder = Party.Second },
            new("Car", 14_000),
            new("Camper van", 22_000),
            new("Piano", 2_500),
            new("Card debt", -4_200) { Money = true },
        ],
    };

    public string SeatToken(string mediatorToken, Party party) =>
        Base64Url.EncodeToString(Secrets.Derive(mediatorToken, $"teaching/{(int)party}"));

    public async Task<Result<string>> AgainstComputerAsync(bool withAHouse)
    {
        var created = await seats.CreateAsync(
            (withAHouse
                ? Separation
                : Flat) with
            {
                Parties = ["Guest", "Robin (computer)"],
                Mediator = false,
                Computer = Party.Second,
            }, caller);
        return created.Refused
            ? created.Refusal
            : (await seats.ClaimAsync(created.Value.Invitations.Second)).Refusal
                ?? await seats.ClaimAsync(created.Value.Invitations.First);
    }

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
