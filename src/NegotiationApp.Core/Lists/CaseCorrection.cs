using NegotiationApp.Core.Items;
using NegotiationApp.Core.Procedures;

namespace NegotiationApp.Core.Lists;

/// <summary>The title, names, shares and currency, with every check that they need at creation and afterwards.</summary>
internal sealed record Particulars(string Title, ByParty<string> Names, ByParty<int> Claims, string Currency)
{
    public static Particulars Of(Setup setup) => new(setup.Title, setup.Names, setup.Claims, setup.Currency);

    /// <param name="kept">A currency that passes whatever it is, since a case has it already.</param>
    public static Result<Particulars> Read(
        string? title, IReadOnlyList<string?>? parties, IReadOnlyList<int>? claims, string? currency, string? kept)
    {
        if (parties is not [var first, var second])
        {
            return Refusal.Invalid(RefusalCode.NotTwoParties);
        }

        var code = TextChecks.OrNull(currency)?.ToUpperInvariant() ?? Ledger.Money.Currency.Default;
        var shares = claims ?? [1, 1];
        return TextChecks.Required(first, PhraseCode.FirstName, Limits.PartyName)
            ?? TextChecks.Required(second, PhraseCode.SecondName, Limits.PartyName)
            ?? TextChecks.Optional(title, PhraseCode.Title, Limits.Title)
            ?? (first!.Trim().Equals(second!.Trim(), StringComparison.OrdinalIgnoreCase) ? Refusal.Invalid(RefusalCode.SameNames) : null)
            ?? (shares is [> 0 and <= Limits.Claim, > 0 and <= Limits.Claim] ? null : Refusal.Invalid(RefusalCode.BadClaims))
            ?? (code == kept || new Currency(code).Exists ? null : Refusal.Invalid(RefusalCode.BadCurrency))
            ?? (Result<Particulars>)new Particulars(
                TextChecks.OrNull(title) ?? $"{first!.Trim()} and {second!.Trim()}",
                new(first!.Trim(), second!.Trim()),
                new(shares[0], shares[1]),
                code);
    }
}

/// <summary>Until the list is confirmed, these can be corrected like any line. Null leaves one as it is.</summary>
internal sealed record CorrectCase(string? Title, IReadOnlyList<string?>? Parties, IReadOnlyList<int>? Claims, string? Currency)
    : IListEdit
{
    public Refusal? Decide(Decision decision, Mover mover)
    {
        var was = decision.State.Setup;
        var now = Particulars.Read(
            Title, Parties ?? [.. was.Names], Claims ?? [.. was.Claims], Currency ?? was.Currency, kept: was.Currency)
            .Map(read => TextChecks.OrNull(Title) is null ? read with { Title = was.Title } : read);
        if (now.Refused || now.Value == Particulars.Of(was))
        {
            return now.Refusal;
        }

        // What was shared out by the old shares is shared out again by the new.
        bool GoesByTheShares(Count count) => count.Awarded == decision.State.Estate.WholeByClaims(count.Quantity);
        var sharedOut = Count.In(decision.State.Items).FindAll(count => count.Counting == Counting.ByClaims && GoesByTheShares(count));
        return decision.Accept(new CaseCorrected(mover.By, now.Value)) ?? sharedOut
            .Where(count => !GoesByTheShares(count))
            .Select(count => new DivideCount(new(count.Lines[0].Id, null), Counting.ByClaims).Decide(decision, mover))
            .FirstOrDefault(refusal => refusal is not null);
    }
}

internal sealed record CaseCorrected(Party? By, Particulars Now) : ListEdited(By)
{
    public override Rule When() => WhileOpen()
        .Unless(state => Particulars.Read(null, [.. Now.Names], [.. Now.Claims], Now.Currency, state.Setup.Currency).Refusal)
        .Unless(state => ProcedureCatalogue.Of(state.Setup.Procedure).Objection(Now.Claims))
        .Unless(state => ItemChecks.CheckAmounts(state.Items, Now.Currency))
        .If(state => !state.Options.AreClaimsAgreed || state.Estate.HasTheShares(Now.Claims), RefusalCode.SharesAgreedByOption)
        .If(state => !state.Options.HasSettled || Now.Currency == state.Setup.Currency, RefusalCode.CurrencyAgreedByOption);

    // An early bid was made by the old shares, or in the old currency.
    public override PublicState Apply(PublicState state)
    {
        var told = Parties.Both.Where(party => party != By && state.Seats[party].TakenAt is not null)
            .Aggregate(state, (next, party) => next.WithSecrets(party, own => own with
            {
                Unseen = own.Unseen with { OfTheCase = own.Unseen.OfTheCase.Add(state.Timeline[^1]) },
            }));
        return Edited(told, state.Items, []).WithBothSecrets(own => own with { ListWhenBidding = null }) with
        {
            Setup = state.Setup with { Title = Now.Title, Names = Now.Names, Claims = Now.Claims, Currency = Now.Currency },
        };
    }

    public override Phrase Tell(PublicState before)
    {
        var was = before.Setup;
        Phrase?[] changes =
        [
            .. Parties.Both.Select(party =>
                was.Names[party] == Now.Names[party] ? null : PhraseCode.NameChanged.With(was.Names[party], Now.Names[party])),
            before.Estate.HasTheShares(Now.Claims) ? null : PhraseCode.SharesChanged.With(
                Claims.Told(was.Claims, was.Names), Claims.Told(Now.Claims, Now.Names)),
            was.Currency == Now.Currency ? null : PhraseCode.CurrencyChanged.With(was.Currency, Now.Currency),
            was.Title == Now.Title ? null : PhraseCode.TitleChanged.With(Now.Title),
        ];
        return EventCode.CaseCorrected.With(before.NameOf(By), new Series([.. changes.OfType<Phrase>()]));
    }
}
