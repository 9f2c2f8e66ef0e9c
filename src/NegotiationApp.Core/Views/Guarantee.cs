namespace NegotiationApp.Core.Views;

/// <summary>What an outcome does and does not promise, in the same words on every screen and in the agreement.</summary>
internal static class Guarantee
{
    public static string Title(Outcome outcome) => outcome.Kind switch
    {
        OutcomeKind.EnvyFree => "A fair split",
        OutcomeKind.EnvyFreeWithPayment => "A fair split, with a payment",
        OutcomeKind.CoinToss => "Divided by coin toss",
        OutcomeKind.Adjusted => "Adjusted by agreement",
        OutcomeKind.Deadlock => "No fair split",
        _ => "Ended without agreement",
    };

    public static string Of(Outcome outcome, ByParty<int> claims)
    {
        var fair = claims.First == claims.Second ? "neither would rather have the other's side" : "each gets at least their agreed share";
        var promise = (outcome.Kind, outcome.Basis) switch
        {
            (OutcomeKind.CoinToss, _) => "Chance decided who proposed. There is no guarantee: one may prefer the other's side.",
            (OutcomeKind.Adjusted, _) => "This split stands only by agreement. The two have not both confirmed that their side is enough.",
            (OutcomeKind.Ended, _) => "Nothing was agreed.",
            (OutcomeKind.Deadlock, Basis.WholeSplit) => "Taken as a whole, the split was not enough for both. Another may be.",
            (OutcomeKind.Deadlock, _) => "The answers rule out every way of dividing the items.",
            (_, Basis.Bids) => $"By each person's own sealed bids, and counting the payment, {fair}.",
            (_, Basis.WholeSplit) => $"Both confirmed, after agreeing this split, that {fair}.",
            _ => $"By each person's own answers, {fair}.",
        };
        var bought = outcome is { Basis: Basis.Answers, Payment: not null } ? " The payment balances what was settled by sealed bids." : "";
        var scope = outcome.Concerns is { Count: > 0 } pile ? $" That concerns only the {Wording.Count(pile.Count, "contested item")}, not the whole list." : "";
        return promise + scope + bought;
    }

    public static string Payment(Payment payment, SessionView view) => payment.Amount == 0
        ? "The bids balance exactly, so no payment is needed."
        : $"{view.Parties[payment.From].Name} pays {view.Parties[payment.From.Other()].Name} {view.Money(payment.Amount)}.";

    public static string Name(WayOut way) => way switch
    {
        WayOut.Continue => "Keep going",
        WayOut.Reopen => "Reopen the whole list",
        WayOut.PaymentForItem => "Bid on the one item",
        WayOut.Payment => "Balance it with a payment",
        WayOut.SetAside => "Set something aside, or break it into parts",
        WayOut.CoinToss => "Toss a coin",
        _ => "End without agreement",
    };
}
