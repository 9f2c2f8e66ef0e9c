namespace NegotiationApp.Contracts.Views;

/// <summary>A case as it is, beside the case as it would be. Every card that asks for agreement shows one.</summary>
internal sealed record NowAndThen(Balance Now, Balance Then)
{
    /// <summary>Whose signature would no longer count.</summary>
    public IReadOnlyList<Party> LapsingSignatures { get; init; } = [];

    /// <summary>The agreed terms, and what would be left of them, if any would lapse.</summary>
    public (AgreementTerms Now, AgreementTerms Then)? LapsingTerms { get; init; }

    /// <summary>Whether bids that are still sealed would be dropped. It does not show that any was made.</summary>
    public bool BidsLapse { get; init; }

    /// <summary>The instalments that the agreed terms give, now and then.</summary>
    public (IReadOnlyList<Instalment> Now, IReadOnlyList<Instalment> Then) Instalments { get; init; } = ([], []);

    public bool ProposalLapses { get; init; }

    /// <summary>Whether things that are being divided now would be asked about again.</summary>
    public bool AsksAgain { get; init; }

    public bool LosesFairName { get; init; }

    public ByParty<Bundle> Gained => ByParty.Each(party => Then.Bundles[party] - Now.Bundles[party]);

    public Bundle ToDivide => Then.Facts.Undivided - Now.Facts.Undivided;

    /// <summary>Things that opened bids have priced, and that would lose that price.</summary>
    public Bundle Unpriced => ByBids(Now) - ByBids(Then);

    /// <summary>Things that would change hands, while the one sum that bids gave for them and others stands.</summary>
    public Bundle MovedUnderOneSum => Gained.Together() & Bundle.Of(
        Now.Facts.Deals.BidSums
            .Where(sum => sum is { Buyer: null, Payment.Amount: > 0 })
            .SelectMany(sum => sum.Things));

    /// <summary>Things whose listed value would change, with no effect on what is owed.</summary>
    public Bundle RevaluedInVain => Bundle.Of(
        from party in Parties.Both
        from thing in Now.Bundles[party] & Then.Bundles[party]
        where Now.Estate.Items.ValueOf(thing) != Then.Estate.Items.ValueOf(thing)
        let charges = LedgerEntries.ChargesFor(Now.Facts, thing, party)
        where charges.SequenceEqual(LedgerEntries.ChargesFor(Then.Facts, thing, party))
        select thing);

    public bool ChangesSums => !Now.HasTheSumsOf(Then);

    /// <summary>Things to be sold whose sale would come at another time.</summary>
    public Bundle Rescheduled => Bundle.Of(Then.Sold.Where(id =>
        Then.Estate.Items[id].Deferred != Now.Estate.Items.Find(id)?.Deferred));

    private static Bundle ByBids(Balance balance) => balance.Facts.Deals.AtAPrice | balance.Facts.Deals.BoughtSingly;
}
