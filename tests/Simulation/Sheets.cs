using static NegotiationApp.Ledger.Bundles.Party;

namespace Simulation;

/// <summary>Sessions about a house and money, with parties who go by the listed values.</summary>
internal static class Sheets
{
    public static readonly ItemDraft[] House = [new("House", 420_000), new("Mortgage", -230_000, PartOf: 1)];

    public static readonly ItemDraft[] Contents =
        [.. "Sofa Piano Table Bed Desk Rug".Split(' ').Select(name => new ItemDraft(name, 1000))];

    public static readonly ItemDraft[] Marriage =
    [
        .. House,
        new("Car", 14_000) { AwardedTo = Second },
        new("Savings", 64_000) { Money = true, Holder = First },
        new("Pension", 120_000) { Money = true, Pension = true, Holder = Second },
        new("Deposit", 20_000) { CreditTo = First },
    ];

    public static readonly AgreementTerms FullTerms = new()
    {
        Document = DocumentKind.Memorandum,
        FullNames = ["Ada Ames", "Ben Birch"],
        HandOverBy = new(2060, 2, 1),
        TitleBy = new(2060, 3, 1),
        DebtsBy = new(2060, 3, 15),
        AllListed = true,
        ShareLaterFinds = true,
        PayBy = new(2060, 1, 31),
        Instalments = new(12, 3.5m),
        TransferBy = new(2060, 2, 15),
        RefinanceBy = new(2060, 6, 30),
        SellIfNotReleased = true,
        Clauses = ["Ben may keep his boat in the garage until May."],
    };

    /// <summary>A session whose list both have confirmed.</summary>
    public static Table Open(ItemDraft[] items, Func<NewSession, NewSession> change = null) =>
        Unconfirmed(items, change).Confirm();

    public static Table Unconfirmed(ItemDraft[] items, Func<NewSession, NewSession> change = null, Guid id = default)
    {
        var request = new NewSession { Parties = ["Ada", "Ben"], Items = items, Questions = Questions.Short };
        var table = new Table(change?.Invoke(request) ?? request, id: id);
        var listed = new Taste(
            items.Length, things => things.Sum(id => (long)Math.Max(0, table.State.Items.ValueOf(id) ?? 100)));
        var claims = table.State.Setup.Claims;
        table.Players =
            ByParty.Each(party => new SimulatedParty(new Case(listed, listed, claims.First, claims.Second), party));
        return table;
    }

    /// <summary>The house by these bids, net of its mortgage, and its contents by questions.</summary>
    public static Table HouseSoldFor(decimal first, decimal second) =>
        Open([.. House, .. Contents]).Agree(WayOut.PaymentForItems).Bid(First, first).Bid(Second, second).Settle();

    /// <summary>Bids on the things in their order. Null is "I cannot buy this".</summary>
    public static Table Bid(this Table table, Party party, params decimal?[] amounts)
    {
        var bids = table.Prompt(party).Items.Zip(amounts).ToLookup(bid => bid.Second is not null);
        return table.Do(party, table.Reply(party) with
        {
            Amounts = [.. bids[true].Select(bid => new ItemAmount(bid.First, bid.Second.Value))],
            CannotBuy = [.. bids[false].Select(bid => bid.First)],
        });
    }

    /// <summary>One suggests, and the other agrees.</summary>
    public static Table Agreed(this Table table, Party by, Move suggestion) =>
        table.Do(by, suggestion).Take(by.Other());

    public static Table Change(this Table table, Party by, Bundle side, Payment payment = null) =>
        table.Agreed(by, new Move { Kind = MoveKind.SuggestChange, Bundle = [.. side], Payment = payment });

    /// <summary>Saves an option as the mediator, and gives its id.</summary>
    public static int Save(this Table table, Option option, Party? by = null) =>
        table.Do(by, new Move { Kind = MoveKind.SaveOption, Option = option with { Name = option.Name ?? "An option" } }).State.Version;

    public static Table Mark(this Table table, Party party, params int[] options) =>
        table.Do(party, new Move { Kind = MoveKind.MarkOptions, OptionIds = options });

    public static Table Take(this Table table, Option option) =>
        table.Agreed(First, new Move { Kind = MoveKind.SuggestOption, Option = option });

    public static Table Vouch(this Table table, Party party, bool enough = true) =>
        table.Do(party, new Move { Kind = MoveKind.ConfirmEnough, Enough = enough, Revision = table.View().Revision });
}
