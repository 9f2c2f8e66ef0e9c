namespace NegotiationApp.Core.Past;

/// <summary>A session from an earlier release goes on under later rules. Its sums and signatures stay.</summary>
internal sealed record RulesUpdated : PublicEvent
{
    /// <summary>Null for format 3, which did not say.</summary>
    public int? To { get; init; }

    public override Rule When() => Rule.ByTheApp.InAnyPhase
        .If(_ => To is null or Releases.Present)
        .If(state => !state.IsOver && state.Rulebook is EarlierRules rules && rules.Format < (To ?? 3));

    public override PublicState Apply(PublicState state)
    {
        var signing = Releases.SigningOf(state);
        var format3 = Format2.Rules(state) ? Format2.AsFormat3(state) : state;
        return To is null
            ? format3 with { Rulebook = new EarlierRules(3) { Signing = signing } }
            : format3.WithFacts(FactsOf(format3)) with
            {
                Rulebook = signing is null ? null : new SignedBeforeUpdate(signing),
            };
    }

    public override Phrase Tell(PublicState before) => EventCode.RulesUpdated.With();

    // What bids gave is tied to their things already. Any other gap to the lumps becomes a side payment.
    private static CaseFacts FactsOf(PublicState state)
    {
        var chosen = (state.Parts.Money ?? []).Where(share => share.Amounts.Sum() == state.Items[share.Item].Value);
        var parts = state.Parts.All.Select(part => part.WithoutSums()).Where(part => !part.IsEmpty);
        var deals = state.Deals with { Differences = ChosenShares.DifferencesOf(chosen, state.Estate) };
        return new CaseFacts(state.Estate, new([.. parts]), deals.Only(state.Parts.Held))
            .Owing(LumpReckoning.Of(state.Parts, state.Estate).Owed);
    }
}
