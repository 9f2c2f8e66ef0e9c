namespace NegotiationApp.Web.Deadlocks;

/// <summary>What each way out does, and what it does and does not guarantee.</summary>
internal static class WayOutTexts
{
    public static (string Does, string Promises) Of(Words words, WayOut way, SessionView view) => way switch
    {
        WayOut.Continue when view.Bids.Reserved.Overlaps(view.Pile) => (
            words.Say("Rate the things and answer the questions anyway."),
            words.Say("This takes away the reserve: one of you could get it with nothing paid for it.")),
        WayOut.PaymentForItems when view.Bids.Reserved.Overlaps(view.Pile) && view.Bids.ToBeBidOn is { } things => (
            words.Say(
                "You each say in secret what you would pay for {0}.", new Names(things, view.Items, things.Count)),
            words.Say("Nobody has to buy, and nobody gets a thing with a reserve for less than its listed value.")),
        WayOut.Continue when view.Blocker is not null => (
            words.Say("Rate the things and answer the questions anyway."),
            words.Say("Worth trying if one of you does not want it. If you both do, you will come back here.")),
        WayOut.PaymentForItems => (
            words.Say("You each say, in secret, what the large things are worth to you. Each goes to the higher bidder, and any small ones are divided by questions."),
            WithBidsShown(
                words,
                words.Say("Fair by your own bids. What is owed comes out of any shared money first, and you can say that you cannot buy."))),
        WayOut.Continue => (
            words.Say("Go on with proposals for a few more rounds."),
            words.Say("Any split found is fair by your own answers. There may be none.")),
        WayOut.Reopen => (
            words.Say("Everything goes back into one pile, and you answer questions about that."),
            words.Say("If the whole list has a fair split, it can be found. You may not keep what you have so far.")),
        WayOut.PaymentForItem => (
            words.Say(
                "You each say, in secret, what {0} is worth to you. The higher bidder gets it and pays the other. The rest is divided by questions.",
                view.Items[view.Outcome!.StickingItem!.Value].Name),
            WithBidsShown(
                words,
                words.Say("That item and its payment are fair by your own bids, and the rest by your answers, each taken on its own. Someone must be able to pay."))),
        WayOut.Payment => (
            words.Say("The items are put into two sides. You each say, in secret, what each side is worth to you, and one of you pays the other to even it out."),
            WithBidsShown(words, words.Say("Always fair by your own bids. Someone must be able to pay."))),
        WayOut.SetAside => (
            words.Say("Take items out to be sold or shared, or break one into parts, then divide what is left. Your ratings are kept; the questions start again."),
            words.Say("The guarantee covers what is left. What is set aside is for you to settle, and there may be another deadlock.")),
        WayOut.CoinToss => (
            words.Say("A coin picks one of you to keep a side that they said is enough. The other takes the rest, or takes that side less at least one item."),
            words.Say("Quick, and your chances are equal. There is no guarantee: one of you may well prefer the other's side.")),
        _ => (words.Say("Stop here, with nothing agreed. Either of you can do this alone."), words.Say(
            "It cannot be undone.")),
    };

    public static Sign SignOf(WayOut way) => way switch
    {
        WayOut.Continue => Sign.HelpCircleOutline,
        WayOut.Reopen => Sign.Undo,
        WayOut.Payment => Sign.ScaleBalance,
        WayOut.PaymentForItem or WayOut.PaymentForItems => Sign.CashMultiple,
        WayOut.SetAside => Sign.PackageVariantClosed,
        WayOut.CoinToss => Sign.DiceMultipleOutline,
        _ => Sign.StopCircleOutline,
    };

    private static string WithBidsShown(Words words, string promises) =>
        promises
            + " "
            + words.Say(
                "The payment lets each of you work out what the other bid, even if one of you then walks away.");
}
