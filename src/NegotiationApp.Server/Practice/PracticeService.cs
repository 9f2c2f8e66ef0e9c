using System.Buffers.Text;
using NegotiationApp.Contracts.Teaching;
using NegotiationApp.Core.Teaching;
using NegotiationApp.Server.Guards;

namespace NegotiationApp.Server.Practice;

internal sealed class PracticeService(SeatService seats, Throttle throttle, Caller caller) : IPractice
{
    private static NewSession Flat(Words words) => new()
    {
        Title = words.Say("Sample: a shared flat"),
        Practice = true,
        HeadStart = true,
        Questions = Questions.Short,
        Items =
        [
            new(words.Say("Sofa"), 900),
            new(words.Say("Record player"), 450),
            new(words.Say("Bicycle"), 600),
            new(words.Say("Coffee machine"), 350),
            new(words.Say("Bookshelf and books"), 400),
            new(words.Say("Dining table"), 550),
            new(words.Say("Harbour painting"), 300),
            new(words.Say("Tent"), 200),
        ],
    };

    private static NewSession Separation(Words words) => Flat(words) with
    {
        Title = words.Say("Sample: a separation with a house"),
        Reserves = true,
        Items =
        [
            new(words.Say("House"), 420_000),
            new(words.Say("Mortgage"), -230_000, PartOf: 1),
            new(words.Say("Savings"), 64_000) { Money = true, Holder = Party.First },
            new(words.Say("Pension"), 120_000) { Money = true, Pension = true, Holder = Party.Second },
            new(words.Say("Car"), 14_000),
            new(words.Say("Camper van"), 22_000),
            new(words.Say("Piano"), 2_500),
            new(words.Say("Card debt"), -4_200) { Money = true },
        ],
    };

    private static NewSession Inheritance(Words words) => Flat(words) with
    {
        Title = words.Say("Sample: a mother's things"),
        Occasion = Occasion.Inheritance,
        Items =
        [
            new(words.Say("Piano"), 900) { Notes = words.Say("She taught us both on it") },
            new(words.Say("Wedding ring"), 700),
            new(words.Say("Wall clock"), 450),
            new(words.Say("Harbour painting"), 600),
            new(words.Say("Sewing machine"), 200),
            new(words.Say("Photo albums"), 50),
            new(words.Say("Armchair"), 300),
            new(words.Say("Savings"), 18_000) { Money = true },
        ],
    };

    public string SeatToken(string mediatorToken, Party party) =>
        Base64Url.EncodeToString(LinkSecrets.Derive(mediatorToken, $"teaching/{(int)party}"));

    public async Task<Result<string>> AgainstComputerAsync(Sample sample, string language)
    {
        var words = Words.For(language);
        var request = sample switch
        {
            Sample.Separation => Separation(words),
            Sample.Inheritance => Inheritance(words),
            _ => Flat(words),
        } with
        {
            Parties = [words.Say("Guest"), words.Say("Robin (computer)")],
            Mediator = false,
            Computer = Party.Second,
        };
        var created = await seats.CreateAsync(request, caller);
        return created.Refused
            ? created.Refusal
            : (await seats.ClaimAsync(created.Value.Invitations.Second)).Refusal
                ?? await seats.ClaimAsync(created.Value.Invitations.First);
    }

    public Task<Result<string>> SideBySideAsync(string language) => SeatBothAsync(Flat(Words.For(language)));

    public async Task<Result<string>> SideBySideAsync(Example example, Procedure procedure, string language) =>
        example.Objection() ?? await SeatBothAsync(new NewSession
        {
            Title = Words.For(language).Say("An example"),
            Practice = true,
            Procedure = procedure,
            Claims = [.. example.Claims],
            Items = [.. example.Things.Select(name => new ItemDraft(name))],
        });

    public Task<Result<WorkedExample>> WorkOutAsync(Example example) =>
        Task.Run(() => throttle.Spend(Allowance.Examples, caller.Network) ?? WorkingOut.Of(example));

    private async Task<Result<string>> SeatBothAsync(NewSession request)
    {
        var created = await seats.CreateAsync(request with { Parties = [.. Example.Names] }, caller);
        if (created.Value is not { MediatorToken: { } token } session)
        {
            return created.Refusal!;
        }

        return (await seats.ClaimAsync(session.Invitations.First, SeatToken(token, Party.First))).Refusal
            ?? (await seats.ClaimAsync(session.Invitations.Second, SeatToken(token, Party.Second))).Map(_ => token);
    }
}
