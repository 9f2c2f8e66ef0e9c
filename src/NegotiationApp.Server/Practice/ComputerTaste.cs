namespace NegotiationApp.Server.Practice;

/// <summary>
/// The computer's truthful replies. It likes each item at half to one and a half times its price, and goes along with
/// the person's choice of way out.
/// </summary>
internal sealed class ComputerTaste(SessionView view)
{
    private readonly Party me = view.You!.Value;

    public Move? NextMove()
    {
        var (mine, theirs) = (view.Parties[me], view.Parties[me.Other()]);
        return view switch
        {
            { Suggestion: { } offer } when offer.By != me =>
                new() { Kind = MoveKind.AnswerSuggestion, Suggestion = offer.Id, Agree = Likes(offer) },
            _ when mine.IsAskedToMark && view.MarkingsLeft > 0 => new() { Kind = MoveKind.MarkOptions, OptionIds = Bearable() },
            { WaysOut: not null } when theirs.WayOut is { } way && mine.WayOut?.Matches(way) is not true =>
                new() { Kind = MoveKind.ChangeWayOut, Choice = way.Choice },

            // The computer confirms only after the person has. Each of their edits would otherwise make it confirm
            // again.
            { Prompt.Kind: MoveKind.ConfirmList } when theirs.Confirmed => Reply(view.Prompt),
            { Prompt.Kind: not (MoveKind.WayOut or MoveKind.ConfirmList) } => Reply(view.Prompt),
            { CanOpenAnswers: true } when theirs.AgreesToOpen => new() { Kind = MoveKind.OpenAnswers, Agree = true },
            _ when theirs.AgreesToDelete => new() { Kind = MoveKind.Delete, Agree = true },
            { Phase: Phase.Settled } when theirs.Signature is not null =>
                new()
                {
                    Kind = MoveKind.Sign,
                    Name = view.Terms?.FullNames?[(int)me] ?? mine.Name,
                    Revision = view.Revision,
                },
            _ => null,
        };
    }

    private decimal Worth(IEnumerable<int> items) => items.Sum(WorthOf);

    private decimal WorthOf(int id)
    {
        var price = Math.Clamp(view.Items.ValueOf(id) ?? 200, 1, 1_000_000);
        var whim = new Random(view.Id.GetHashCode() ^ (id * 7919)).NextDouble() - 0.5;

        // The dearer a thing is, the closer the computer's liking stays to its price.
        var liking = 1 + (whim * (price > 10_000 ? 0.2 : 1));
        return Math.Round(price * (decimal)liking);
    }

    // It would always keep a thing at its reserve, so that a person can try losing the house as well as keeping it.
    private decimal BidOn(int id)
    {
        var listed = Math.Ceiling(view.Items.ValueOf(id) ?? 0);
        var worth = Math.Min(0, listed) + WorthOf(id);
        return view.Bids.Reserved.Contains(id) ? Math.Max(listed, worth) : worth;
    }

    private bool Likes(Suggestion offer)
    {
        decimal With(Balance balance) =>
            Worth(balance.Bundles[me])
                + balance.Money.Sum(share => share.Amounts[me])
                + (balance.Payment?.For(me) ?? 0);
        return offer switch
        {
            { Option: not null } => view.IfTaken is { } sums && IsBearable(sums),
            { Bundles: not null } => view.IfTaken is { } after && With(after) >= With(view.SoFar!),
            _ => true,
        };
    }

    private List<int> Bearable() =>
    [
        .. view.Options.Where(offer => offer.Sums is { } sums && IsBearable(sums))
            .OrderByDescending(offer => offer.Sums!.Positions[me].Net)
            .Select(offer => offer.Id),
    ];

    // It gives way by up to a fifth of what it has now, so that a person can try other shares.
    private bool IsBearable(Balance sums)
    {
        var now = Reckoning.Of(view.Facts).Positions[me].Net;
        return sums.Positions[me].Net >= now - (Math.Abs(now) / 5);
    }

    private Move Reply(Prompt prompt)
    {
        var move = new Move { Kind = prompt.Kind, PromptId = prompt.Id };
        var lead = Worth(prompt.Bundle ?? prompt.Proposal ?? Bundle.Empty) - Worth(prompt.Rest ?? Bundle.Empty);
        return prompt.Kind switch
        {
            MoveKind.MarkWanted => move with { Items = [.. prompt.Items!.Take(Limits.Pile)] },
            MoveKind.RateItems =>
                move with { Amounts = [.. prompt.Items!.Select(id => new ItemAmount(id, Worth([id])))] },
            MoveKind.Compare =>
                move with { Answer = lead > 0 ? Preferred.Bundle : lead < 0 ? Preferred.Rest : Preferred.Equal },
            MoveKind.BidItems => move with { Amounts = [.. prompt.Items!.Select(id => new ItemAmount(id, BidOn(id)))] },
            MoveKind.Bid => move with { BundleAmount = Worth(prompt.Bundle!), RestAmount = Worth(prompt.Rest!) },
            MoveKind.Trade =>
                move with
                {
                    Trade = Worth(prompt.Get!) > Worth(prompt.Give!) ? TradeVerdict.Better : TradeVerdict.Worse,
                    Enough = lead >= 0,
                },
            MoveKind.Respond when lead > 0 && BestUndercut(prompt) is { } take =>
                move with { Response = Response.Undercut, Take = [.. take] },
            MoveKind.Respond =>
                move with { Response = lead <= 0 || view.Phase == Phase.CoinToss ? Response.Accept : Response.Pass },
            _ => move,
        };
    }

    private Bundle? BestUndercut(Prompt prompt) =>
        prompt.Undercuts!.Where(take => 2 * Worth(take) >= Worth(view.Pile)).MaxBy(Worth);
}
